#!/usr/bin/env python3
"""Proves the shipped tables against their languages' own implementations.

usage: prove.py POLYEXPR [--record] [LANGUAGE...]

For each case of a table's generated suite, the bare text and our bracketing must agree there, and what the table forbids
must be a syntax error. Most implementations are asked for values, with many operands. The packages of Go and Java are
large, so their own parsers' bracketings are recorded beside this file; --record asks those parsers again.
"""

import itertools
import json
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).parent
ERROR = "error"


def run(*words, text=None, check=True):
    return subprocess.run(words, input=text, capture_output=True, text=True, errors="replace", check=check)


def operands(values, count):
    """The same rows on every run: values for a, b, c, d and e."""
    chooser = random.Random(1)
    return [[chooser.choice(values) for _ in range(5)] for _ in range(count)]


# Each of these gives a text's results for all rows of operands, as one string, or ERROR if it does not compile.

def ask_python(texts, folder):
    (folder / "main.py").write_text('''
import sys, warnings
warnings.simplefilter("ignore")
class Term:
    def __init__(self, text): self.text = text
    def __repr__(self): return self.text
for name in "add sub mul truediv floordiv mod matmul pow lshift rshift and or xor eq ne lt le gt ge".split():
    setattr(Term, f"__{name}__", lambda x, y, name=name: Term(f"({x} {name} {y})"))
for name in "neg pos invert".split():
    setattr(Term, f"__{name}__", lambda x, name=name: Term(f"({name} {x})"))
rows = ROWS + [[Term(name) for name in "abcde"]]
def value(code, row):
    try:
        return repr(eval(code, dict(zip("abcde", row))))
    except Exception as error:
        return type(error).__name__
for line in sys.stdin:
    try:
        code = compile(line, "case", "eval")
        print([value(code, row) for row in rows])
    except SyntaxError:
        print("error")
'''.replace("ROWS", repr(operands([0, 1, 2, 3, -2, True, False, (0, 1), (True, (0, 1))], 60))))
    return run(sys.executable, folder / "main.py", text="\n".join(texts) + "\n").stdout.splitlines()


def ask_lua(texts, folder):
    rows = operands(["0", "1", "2", "3", "7", "-2", "true", "false", "'2'", "'13'"], 150)
    (folder / "main.lua").write_text('''
local rows = {ROWS}
for line in io.lines() do
  local case, results = load("local a, b, c, d, e = ...; return " .. line), {}
  for index, row in ipairs(case and rows or {}) do
    local ok, value = pcall(case, table.unpack(row))
    results[index] = ok and tostring(value) or "failed"
  end
  print(case and table.concat(results, " ") or "error")
end'''.replace("ROWS", ",".join("{%s}" % ",".join(row) for row in rows)))
    return run("lua5.4", folder / "main.lua", text="\n".join(texts) + "\n").stdout.splitlines()


def ask_javascript(texts, folder):
    rows = operands(["0", "1", "2", "3", "7", "-2", "null", "true", "'1'", "[1, 2]", "Object"], 100)
    (folder / "main.js").write_text('''
Error.stackTraceLimit = 0;
const rows = [ROWS];
for (const line of require("fs").readFileSync(0, "utf8").trimEnd().split("\\n")) {
  try {
    const run = Function("a", "b", "c", "d", "e", `try { return [(${line}), a, b, c, d, e] } catch { return "failed" }`);
    console.log(JSON.stringify(rows.map((row) => run(...row))));
  } catch {
    console.log("error");
  }
}'''.replace("ROWS", ",".join("[%s]" % ",".join(row) for row in rows)))
    return run("node", folder / "main.js", text="\n".join(texts) + "\n").stdout.splitlines()


def ask_sqlite(texts, folder):
    rows = operands(["0", "1", "2", "3", "7", "-2", "NULL", "'[1,[2,0]]'"], 60)
    script = "CREATE TABLE t(a, b, c, d, e); INSERT INTO t VALUES %s;\n" % ",".join("(%s)" % ",".join(row) for row in rows)
    for text in texts:  # a statement that fails prints nothing
        script += f"SELECT group_concat(quote(({text}))) FROM t;\n.print =\nEXPLAIN QUERY PLAN SELECT ({text}) FROM t;\n.print ;\n"
    answers = run("sqlite3", text=script, check=False).stdout.split(";\n")[:-1]
    return [answer if "SCAN" in answer else ERROR for answer in answers]


def ask_awk(texts, folder):
    rows = operands([0, 1, 2, 3, 2, 1, 5], 40)
    table = " ".join(str(value) for row in rows for value in row)
    results = []
    for text in texts:  # an error ends the program, and both sides must end at the same row
        program = f'''BEGIN {{ n = split("{table}", v); for (i = 1; i < n; i += 5) {{
            $0 = "2 3 1 5 4"; a = v[i] + 0; b = v[i + 1] + 0; c = v[i + 2] + 0; d = v[i + 3] + 0; e = v[i + 4] + 0
            x = ({text}); printf "%s %s %s %s %s %s %s,", x, a, b, c, d, e, $0 }} }}'''
        ran = run("gawk", "--posix", program, check=False)
        results.append(ERROR if "syntax error" in ran.stderr else ran.stdout)
    return results


def ask_c(texts, folder):
    rows = operands([0, 1, 2, 3, 5, 7], 30)
    # The operand of a prefix * has to be a pointer. A line that does not compile is left out on both sides.
    variants = [(number, re.sub(rf"\b{name}\b", "p", text) if name else text) for number, text in enumerate(texts)
                for name in (["", "a", "b"] if re.search(r"\*[-+*(a-e ]*[a-e]", text) else [""])]
    head = '#include <setjmp.h>\n#include <signal.h>\n#include <stdio.h>\nlong a, b, c, d, e, cells[999], *p; sigjmp_buf back;\n'
    lines = [f"long f{index}(void) {{ return (long)({text}); }}" for index, (_, text) in enumerate(variants)]
    source = folder / "main.c"
    source.write_text(head + "\n".join(lines) + "\n")
    complaints = run("gcc", "-w", "-fsyntax-only", "-fno-diagnostics-show-caret", source, check=False).stderr
    invalid = {int(line) - 1 - head.count("\n") for line in re.findall(r"main\.c:(\d+):\d+: error", complaints)}
    valid = [index for index in range(len(lines)) if index not in invalid]
    source.write_text(head + "\n".join(lines[index] for index in valid) + '''
long (*cases[])(void) = {%s}, rows[][5] = {%s};
void fail(int number) { siglongjmp(back, 1); }
int main(void) {
  signal(SIGFPE, fail);
  signal(SIGSEGV, fail);
  for (volatile int i = 0; i < sizeof cases / sizeof *cases; ++i, puts(""))
    for (volatile int r = 0; r < sizeof rows / sizeof *rows; ++r) {
      a = rows[r][0], b = rows[r][1], c = rows[r][2], d = rows[r][3], e = rows[r][4], p = cells + 500;
      for (int k = 0; k < 999; ++k) cells[k] = k %% 7 + 1;
      if (sigsetjmp(back, 1)) { printf("failed,"); continue; }
      long value = cases[i]();
      printf("%%ld %%ld %%ld %%ld %%ld %%ld %%p %%ld,", value, a, b, c, d, e, p, cells[500]);
    }
}''' % (",".join(f"f{index}" for index in valid), ",".join("{%s}" % ",".join(map(str, row)) for row in rows)))
    run("gcc", "-w", source, "-o", folder / "main")
    results = [""] * len(texts)
    for index, output in zip(valid, run(folder / "main").stdout.splitlines(), strict=True):
        results[variants[index][0]] += output
    return results


# These two give a text with brackets round every operation.

def parse_go(texts, folder):
    (folder / "main.go").write_text('''package main
import ("bufio"; "fmt"; "go/ast"; "go/parser"; "go/types"; "os")
func show(node ast.Expr) string {
  switch n := node.(type) {
  case *ast.ParenExpr: return show(n.X)
  case *ast.StarExpr: return "(*" + show(n.X) + ")"
  case *ast.UnaryExpr: return "(" + n.Op.String() + show(n.X) + ")"
  case *ast.BinaryExpr: return "(" + show(n.X) + n.Op.String() + show(n.Y) + ")"
  }
  return types.ExprString(node)
}
func main() {
  for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
    if tree, err := parser.ParseExpr(lines.Text()); err != nil { fmt.Println("error") } else { fmt.Println(show(tree)) }
  }
}''')
    return run("go", "run", folder / "main.go", text="\n".join(texts) + "\n").stdout.splitlines()


def parse_java(texts, folder):
    (folder / "Main.java").write_text('''
import com.sun.source.tree.*; import com.sun.source.util.*; import java.io.*; import java.util.*; import javax.tools.*;
class Main {
  static String source; static SourcePositions places; static CompilationUnitTree unit;
  static String show(Tree node) {
    if (node instanceof ParenthesizedTree group) return show(group.getExpression());
    var operands = new ArrayList<Tree>();
    node.accept(new TreeScanner<Void, Void>() { public Void scan(Tree part, Void none) { operands.add(part); return none; } }, null);
    int at = (int) places.getStartPosition(unit, node);
    String text = "";
    for (Tree operand : operands) {
      text += source.substring(at, (int) places.getStartPosition(unit, operand)) + show(operand);
      at = (int) places.getEndPosition(unit, operand);
    }
    text += source.substring(at, (int) places.getEndPosition(unit, node));
    return operands.isEmpty() ? text : "(" + text + ")";
  }
  public static void main(String[] arguments) throws Exception {
    for (String line : new BufferedReader(new InputStreamReader(System.in)).lines().toList()) {
      source = "class C { Object x = " + line + "; }";
      var file = new SimpleJavaFileObject(java.net.URI.create("C.java"), JavaFileObject.Kind.SOURCE) {
        public CharSequence getCharContent(boolean lenient) { return source; }
      };
      var errors = new DiagnosticCollector<JavaFileObject>();
      var task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, errors, null, null, List.of(file));
      unit = task.parse().iterator().next();
      places = Trees.instance(task).getSourcePositions();
      var field = (VariableTree) ((ClassTree) unit.getTypeDecls().get(0)).getMembers().get(0);
      System.out.println(errors.getDiagnostics().isEmpty() ? show(field.getInitializer()).replace(" ", "") : "error");
    }
  }
}''')
    return run("java", folder / "Main.java", text="\n".join(texts) + "\n").stdout.splitlines()


BY_VALUE = {"awk": ask_awk, "c": ask_c, "javascript": ask_javascript, "lua": ask_lua, "python": ask_python, "sqlite": ask_sqlite}
BY_PARSE = {"go": parse_go, "java": parse_java}


def other_grouping(bracketed):
    """Of two binary operators; otherwise None."""
    if found := re.fullmatch(r"\(a ([^()?]+) b\) ([^()?]+) c", bracketed):
        return f"a {found[1]} (b {found[2]} c)"
    found = re.fullmatch(r"a ([^()?]+) \(b ([^()?]+) c\)", bracketed)
    return found and f"(a {found[1]} b) {found[2]} c"


def prove_by_value(language, cases, folder):
    others = {text: other_grouping(ours) for text, ours in cases.items() if ours and other_grouping(ours) and "(" not in text}
    texts = sorted(set(itertools.chain(cases, filter(None, cases.values()), others.values())))
    results = dict(zip(texts, BY_VALUE[language](texts, folder), strict=True))
    wrong = [text for text, ours in cases.items()
             if (results[text] == ERROR or results[text] != results[ours] if ours else results[text] != ERROR)]
    shown = sum(results[text] != results[other] for text, other in others.items())
    assert shown > len(others) * 0.7, f"the operands tell apart only {shown} of {len(others)} groupings"
    return wrong, f"; the other grouping shows in {shown} of {len(others)} pairs of binary operators"


def prove_by_parse(language, cases, folder, records):
    record = HERE / f"{language}.txt"
    if records:
        parses = BY_PARSE[language](list(cases), folder)
        record.write_text("".join(f"{text}\t{parse}\n" for text, parse in zip(cases, parses, strict=True)))
    theirs = dict(line.split("\t") for line in record.read_text().splitlines())
    return [text for text, ours in cases.items() if theirs.get(text) != (f"({ours})".replace(" ", "") if ours else ERROR)], ""


def main():
    program, *arguments = sys.argv[1:]
    failed = False
    for language in [word for word in arguments if word != "--record"] or sorted(BY_VALUE | BY_PARSE):
        suite = map(json.loads, run(program, "generate", "--dialect", language).stdout.splitlines())
        cases = {case["expression"]: case["default"].get("parens") for case in suite if "expression" in case}
        with tempfile.TemporaryDirectory() as folder:
            wrong, remark = (prove_by_value(language, cases, Path(folder)) if language in BY_VALUE
                             else prove_by_parse(language, cases, Path(folder), "--record" in arguments))
        print(f"{language}: {len(cases) - len(wrong)} of {len(cases)} cases agree{remark}")
        for text in wrong[:20]:
            print(f"  {text}  is not  {cases[text] or 'rejected'}")
        failed = failed or bool(wrong)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
