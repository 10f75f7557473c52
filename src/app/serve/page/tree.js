// The nodes are siblings in the document, and a grid puts them in place, since a tree may be deeper than a browser can
// nest elements. A tree that is too wide for its panel is shown as an outline.

/** @import { Editor } from "./editor.js" */
import { element, fill, rove, shortened } from "./dom.js";
import { locatorOf } from "./places.js";
import { isInvalid } from "./problems.js";

const mostNodes = 2000;
const mostDrawn = 100;

/**
 * @typedef {object} Row
 * @property {TreeNode} node
 * @property {number} depth
 * @property {number} parent
 * @property {number} position among its siblings
 * @property {number} firstColumn each leaf has a column, and a node spans those of its leaves
 * @property {number} columns
 */

/**
 * Parents first.
 * @param {TreeNode} root
 */
function rowsOf(root) {
  /** @type {Row[]} */
  const rows = [];
  const pending = [{ node: root, depth: 0, parent: -1, position: 0 }];
  let leaves = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, depth } = next;
    for (let position = node.operands.length - 1; position >= 0; --position) {
      pending.push({ node: node.operands[position], depth: depth + 1, parent: rows.length, position });
    }
    const columns = node.operands.length === 0 ? 1 : 0;
    rows.push({ ...next, firstColumn: leaves, columns });
    leaves += columns;
  }
  for (let index = rows.length - 1; index > 0; --index) {
    rows[rows[index].parent].columns += rows[index].columns;
  }
  return rows;
}

/**
 * @param {Row} row
 * @param {number} siblings with itself
 */
function itemFor({ node, depth, position, firstColumn, columns }, siblings) {
  const { label, meaning, value, skipped, operands } = node;
  const remark = skipped ? "skipped" : value !== undefined && value !== label ? `= ${value}` : "";
  const item = element(
    "div",
    {
      role: "treeitem",
      "aria-label": `${label}${remark && ` ${remark}`} (${meaning})`,
      "aria-level": String(depth + 1),
      "aria-posinset": String(position + 1),
      "aria-setsize": String(siblings),
    },
    element("span", { class: "node" }, element("code", {}, label), remark && element("small", {}, ` ${remark}`)),
  );
  const classes = { first: position === 0, last: position === siblings - 1, parent: operands.length > 0, skipped };
  for (const [name, holds] of Object.entries(classes)) {
    item.classList.toggle(name, Boolean(holds));
  }
  item.style.gridArea = `${depth + 1} / ${firstColumn + 1} / auto / span ${columns}`;
  item.style.setProperty("--depth", String(Math.min(depth, 24)));
  return item;
}

/** @param {HTMLElement} panel */
export function fitTree(panel) {
  const tree = panel.querySelector("[role=tree]");
  if (tree && tree.childElementCount <= mostDrawn) {
    tree.className = "drawn";
    tree.className = tree.scrollWidth > tree.clientWidth ? "outline" : "drawn";
  }
}

/**
 * @param {HTMLElement} panel
 * @param {Editor} editor
 * @param {Answers["explain"]} answer
 */
export function showTree(panel, editor, answer) {
  const { tree: root, error } = answer;
  const source = editor.text;
  if (!root || !source.trim()) {
    const reason = error && !isInvalid(answer) ? `No tree: ${error.message}` : "A valid source shows its tree here";
    fill(panel, [element("p", { class: "quiet empty" }, shortened(reason, 300))]);
    return;
  }
  const spanOf = locatorOf(source);
  const rows = rowsOf(root);
  const remarks = [
    "Point at a node to see its source.",
    error && (isInvalid(answer) ? "An error kept it from running." : "The run stopped early, so values are missing."),
    rows.length > mostNodes && `These are the first ${mostNodes} of ${rows.length} nodes.`,
  ];
  const hint = remarks.filter(Boolean).join(" ");
  const caption = element("p", { class: "quiet caption" }, hint);

  /** @type {(node?: TreeNode) => void} */
  const pointAt = (node) => {
    const span = node && editor.text === source ? spanOf(node) : undefined;
    editor.pointAt(span);
    // In a narrow window the editor is out of sight.
    fill(caption, [span ? element("code", {}, shortened(source.slice(span.start, span.end), 200)) : hint]);
  };
  const items = rows.slice(0, mostNodes).map((row) => {
    const item = itemFor(row, rows[row.parent]?.node.operands.length ?? 1);
    item.addEventListener("pointerenter", () => pointAt(row.node));
    item.addEventListener("focus", () => pointAt(row.node));
    item.addEventListener("pointerleave", () => pointAt(rows[items.findIndex((one) => one.matches(":focus"))]?.node));
    item.addEventListener("blur", () => pointAt());
    return item;
  });
  rove(items, (key, index) => {
    const child = rows[index].node.operands.length > 0 ? index + 1 : index;
    return { ArrowDown: index + 1, ArrowUp: index - 1, ArrowLeft: rows[index].parent, ArrowRight: child }[key];
  });
  fill(panel, [element("div", { role: "tree", class: "outline", "aria-labelledby": "tree-title" }, ...items), caption]);
  fitTree(panel);
}
