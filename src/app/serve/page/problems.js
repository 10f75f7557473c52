// Errors, warnings and notes: underlined in the editor, and listed below it with their cures.

/** @import { Editor, Mark } from "./editor.js" */
import { button, element, fill, shortened } from "./dom.js";
import { locatorOf } from "./places.js";

const mostListed = 20;
const mostUnderlined = 500;
const longestMessage = 500;

/** @typedef {Diagnostic & { severity: "error" | "warning" | "note" }} Problem */

/**
 * Whether the source was refused before it ran.
 * @param {Answer} answer
 */
export function isInvalid({ error }) {
  return error?.kind === "syntax" || error?.kind === "type";
}

/**
 * @param {Outcome} outcome
 * @param {Answers["check"]} report
 * @returns {Problem[]}
 */
function problemsOf(outcome, report) {
  // `check` is stricter than a run, which takes pasted examples.
  const strict = report.error && isInvalid(report) && !isInvalid(outcome) ? [report.error] : [];
  /** @type {Problem[]} */
  const warnings = [...strict, ...(report.warnings ?? [])].map((one) => ({ ...one, severity: "warning" }));
  return outcome.error ? [{ ...outcome.error, severity: "error" }, ...warnings] : warnings;
}

/** @param {Problem} problem */
function notesOf({ kind, message, notes = [] }) {
  const namesOption = kind === "limit" && message.includes(" --");
  return namesOption ? ["that option is for the command line; the playground's limits are fixed", ...notes] : notes;
}

/** @param {string} text */
function noteItem(text) {
  return element("li", { class: "note" }, element("strong", {}, "Note"), element("p", {}, text));
}

/**
 * @param {HTMLElement} panel
 * @param {Editor} editor
 * @param {Outcome} outcome
 * @param {Answers["check"]} report
 */
export function showProblems(panel, editor, outcome, report) {
  const source = editor.text;
  const spanOf = locatorOf(source);

  /** @type {(edits: (Place & { text: string })[]) => void} */
  const apply = (edits) => {
    if (editor.text !== source) {
      return; // the places mean nothing now
    }
    const cured = edits.reduceRight((text, edit) => {
      const span = spanOf(edit);
      return span ? text.slice(0, span.start) + edit.text + text.slice(span.end) : text;
    }, source);
    editor.area.focus();
    editor.changeTo(cured);
  };

  /** @type {(problem: Problem) => HTMLElement} */
  const itemFor = (problem) => {
    const { severity, line, column, replacement, operands } = problem;
    const span = spanOf(problem);
    const edits = problem.cure ?? (replacement && span ? [{ ...problem, text: replacement }] : undefined);
    const place = `${line}:${column}`;
    return element(
      "li",
      { class: severity },
      element("strong", {}, { error: "Error", warning: "Warning", note: "Note" }[severity]),
      element(
        "div",
        {},
        element("p", {}, shortened(problem.message, longestMessage)),
        operands && element("p", { class: "quiet" }, `operands: ${operands.map(({ type }) => type).join(" and ")}`),
        replacement && element("p", {}, "safe in both modes: ", element("code", {}, shortened(replacement, 200))),
        ...notesOf(problem).map((note) => element("p", { class: "quiet" }, shortened(note, longestMessage))),
      ),
      element(
        "div",
        { class: "actions" },
        edits && button("Fix", `Fix the ${severity} at ${place}`, () => apply(edits)),
        span && button(place, `${place}: go to this line and column`, () => editor.reveal(span)),
      ),
    );
  };

  /** @type {(place: Place, kind: Mark["kind"]) => Mark[]} */
  const marksAt = (place, kind) => {
    const span = spanOf(place);
    return span ? [{ ...span, kind }] : [];
  };

  const problems = problemsOf(outcome, report);
  const curable = report.curableNotes ?? [];
  const notes = [...new Set([...(outcome.notes ?? []), ...(report.notes ?? [])])];
  const all = problems.length + notes.length;
  /** @type {(text: string) => HTMLElement} */
  const itemForNote = (text) => {
    const note = curable.find(({ message }) => message === text);
    return note ? itemFor({ ...note, severity: "note" }) : noteItem(text);
  };
  const items = [...problems.slice(0, mostListed).map(itemFor), ...notes.map(itemForNote)].slice(0, mostListed);
  if (all > mostListed) {
    items.push(noteItem(`and ${all - mostListed} more, which 'polyexpr check' lists`));
  }
  fill(panel, [all > 0 && element("ul", { "aria-label": "Problems" }, ...items)]);
  editor.underline([
    ...problems
      .slice(0, mostUnderlined)
      .flatMap((problem) => marksAt(problem, problem.severity === "error" ? "error" : "warning")),
    ...(outcome.error?.operands ?? []).flatMap((operand) => marksAt(operand, "operand")),
  ]);
}
