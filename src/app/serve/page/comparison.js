// One row of the table that `polyexpr compare` prints.

import { element, fill, shortened } from "./dom.js";
import { isInvalid } from "./problems.js";
import { differ, failureText } from "./result.js";

const longestCell = 160;

/** @param {string} text */
function code(text) {
  return element("code", {}, shortened(text.replaceAll("\n", "\\n"), longestCell));
}

/**
 * Drops the start of a long text, so that what sets it apart from the other one fits into a cell.
 * @param {string} text
 * @param {string} other
 */
function fromDifference(text, other) {
  const first = text.split("").findIndex((unit, index) => unit !== other[index]);
  const start = text.lastIndexOf(" ", first - 30);
  return text.length > longestCell && start > 0 ? `…${shortened(text.slice(start), 60)}` : text;
}

/** @param {Outcome} outcome */
function contentOf({ error, stdout = "", text }) {
  return error
    ? element("span", { class: "failure" }, shortened(failureText(error), longestCell))
    : code(text === undefined ? stdout.replace(/\n$/, "") : stdout + text);
}

/**
 * @param {HTMLElement} row
 * @param {Dialect} dialect
 * @param {Answers["compare"]} readings
 */
export function showComparison(row, { title }, readings) {
  const { grouping = "", nativeGrouping = "", default: documented, native: upstream } = readings;
  const heading = element("th", { scope: "row" }, title);
  if (!documented || !upstream || (isInvalid(documented) && isInvalid(upstream))) {
    const reason = documented ? `not valid: ${documented.error?.message}` : (readings.error?.message ?? "");
    fill(row, [heading, element("td", { colspan: "3", class: "quiet" }, shortened(reason, longestCell))]);
    return;
  }
  const regroups = nativeGrouping && nativeGrouping !== grouping;
  fill(row, [
    heading,
    element("td", { "data-label": "Grouping" }, code(grouping)),
    element("td", { "data-label": "As documented" }, contentOf(documented)),
    element(
      "td",
      { "data-label": "Upstream", class: differ(documented, upstream) ? "differs" : "" },
      contentOf(upstream),
      regroups && element("p", { class: "quiet" }, "groups as ", code(fromDifference(nativeGrouping, grouping))),
    ),
  ]);
}
