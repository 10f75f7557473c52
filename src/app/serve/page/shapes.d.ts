// The server's answers, as far as the page reads them. src/app/json/shapes.cpp writes them.

/** From 1, in code points. Without an end it is one character. */
interface Place {
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
}

interface Diagnostic extends Place {
  kind: string;
  message: string;
  deviation?: string;
  replacement?: string;
  operands?: (Place & { type: string })[];
  cure?: (Place & { text: string })[];
  notes?: string[];
}

/** Any request can fail, and then this is all that there is. */
interface Answer {
  error?: Diagnostic;
}

interface Outcome extends Answer {
  type?: string;
  text?: string;
  fraction?: string;
  exact?: boolean;
  stdout?: string;
  stderr?: string;
  exitStatus?: string;
  notes?: string[];
}

interface TreeNode extends Place {
  meaning: string;
  label: string;
  value?: string;
  skipped?: boolean;
  operands: TreeNode[];
}

interface Answers {
  eval: Outcome;
  check: Answer & { warnings?: Diagnostic[]; notes?: string[]; curableNotes?: Diagnostic[] };
  explain: Answer & { tree?: TreeNode };
  translate: Answer & {
    text?: string;
    variables?: { name: string; targetName: string; type: string; assumed: boolean }[];
  };
  compare: Answer & { grouping?: string; nativeGrouping?: string; default?: Outcome; native?: Outcome };
  expand: Answer & { text?: string };
}

interface Dialect {
  name: string;
  title: string;
  operators: { spelling: string; meaning: string; form: string; closing?: string }[];
  shortcuts: { keys: string; text: string }[];
}

interface Example {
  name: string;
  dialect: string;
  text: string;
}

interface Catalog {
  dialects: Dialect[];
  samples: Example[];
}

/** All that the user has chosen. */
interface State {
  dialect: string;
  native: boolean;
  text: string;
}

/** In the units of a JavaScript string. */
interface Span {
  start: number;
  end: number;
}
