import { element, fill, listing, shortened } from "./dom.js";
import { isUnanswered } from "./server.js";

/**
 * An error counts by its kind and place, since the modes word it differently. Two runs that reach a limit count as alike.
 * @param {Outcome} one
 * @param {Outcome} other
 */
export function differ(one, other) {
  /** @type {(outcome: Outcome) => string} */
  const essence = ({ error, text, stdout, stderr, exitStatus }) =>
    JSON.stringify(
      error?.kind === "limit" ? [] : [error?.kind, error?.line, error?.column, text, stdout || "", stderr, exitStatus],
    );
  return essence(one) !== essence(other);
}

/** @param {Diagnostic} error */
export function failureText({ kind, message }) {
  return `${kind} error: ${message}`;
}

/**
 * @param {Outcome} outcome
 * @param {boolean} native
 * @param {boolean} isChosen the error of the chosen mode stands under the editor already
 */
function columnFor({ error, type, text, fraction, exact, stdout, stderr, exitStatus }, native, isChosen) {
  const exactness = exact ? "exact" : "inexact";
  return element(
    "div",
    { class: isChosen ? "outcome" : "outcome other" },
    element(
      "div",
      { class: "bar" },
      element("h3", {}, native ? "Upstream" : "As documented"),
      type && element("span", { class: "badge" }, type),
      !error && element("span", { class: `badge ${exactness}` }, exactness),
    ),
    stdout && listing("Printed output", stdout),
    stderr && element("div", { class: "failure" }, listing("Standard error", stderr)),
    text !== undefined && element("div", { class: text.length < 24 ? "value short" : "value" }, listing("Value", text)),
    fraction?.includes("/") && element("p", { class: "quiet" }, `= ${shortened(fraction, 120)}`),
    text === "" && element("p", { class: "quiet" }, "The empty string"),
    !error && text === undefined && !stdout && element("p", { class: "quiet" }, "No value, and nothing printed"),
    exitStatus && element("p", { class: "quiet" }, `Exit status ${exitStatus}`),
    error &&
      element(
        "p",
        { class: "failure" },
        isChosen
          ? `No value: ${isUnanswered({ error }) ? "the server does not answer" : `${error.kind} error`}`
          : shortened(failureText(error), 300),
      ),
  );
}

/**
 * @param {HTMLElement} panel
 * @param {Outcome} outcome
 * @param {boolean} native
 */
export function showResult(panel, outcome, native) {
  fill(panel, [columnFor(outcome, native, true)]);
}

/**
 * Puts the other mode's outcome beside the one that is shown, if they differ.
 * @param {HTMLElement} panel
 * @param {Answers["compare"]} readings
 * @param {boolean} native
 */
export function showOtherMode(panel, readings, native) {
  const [chosen, other] = native ? [readings.native, readings.default] : [readings.default, readings.native];
  if (chosen && other && differ(chosen, other)) {
    panel.append(columnFor(other, !native, false));
  }
}
