/** @import { Editor } from "./editor.js" */
import { button, byId, element, fill, rove } from "./dom.js";

/**
 * @typedef {object} Key
 * @property {string} open
 * @property {string} close goes after the caret, or after the selection
 * @property {string} form
 * @property {string[]} meanings
 * @property {string} [shortcut]
 */

/** @param {{ form: string }} entry */
function isInfix({ form }) {
  return ["binary", "ternary", "assignment", "statement"].includes(form);
}

/**
 * The infix operators, tightest first, then the rest of them, and then the other tokens that a keyboard lacks.
 * @param {Dialect} dialect
 */
function keysOf({ operators, shortcuts }) {
  /** @type {Key[]} */
  const keys = [];
  for (const { spelling, meaning, form, closing } of [
    ...operators.filter(isInfix),
    ...operators.filter((one) => !isInfix(one)),
  ]) {
    const close = closing ?? (form === "suffix" ? spelling.slice(1) : "");
    const open = spelling.slice(0, spelling.length - close.length).trim();
    const twin = keys.find((key) => key.open === open && key.form === form);
    if (twin) {
      twin.meanings.push(meaning);
    } else {
      keys.push({ open, close, form, meanings: [meaning] });
    }
  }
  for (const { keys: typed, text } of shortcuts) {
    const known = keys.find(({ open }) => open === text);
    if (known) {
      known.shortcut = `\\${typed}`;
    } else {
      keys.push({ open: text, close: "", form: "token", meanings: [typed], shortcut: `\\${typed}` });
    }
  }
  return keys;
}

/**
 * @param {Editor} editor
 * @param {Key} key
 */
function insert(editor, { open, close, form }) {
  const { text, selection } = editor;
  const isSpaced = isInfix({ form });
  let before = text.slice(0, selection.start);
  let after = text.slice(selection.end);
  const inside = close ? text.slice(selection.start, selection.end) : "";
  if (isSpaced) {
    before += `${/\S$/.test(before) ? " " : ""}${open} `;
    after = close ? ` ${close} ${after}` : after.replace(/^ /, "");
  } else {
    before += form === "enclosing" ? `${open} ` : open;
    after = close + after;
  }
  editor.area.focus();
  editor.changeTo(before + inside + after);
  const caret = before.length + (inside ? inside.length + close.length + (isSpaced ? 2 : 0) : 0);
  editor.select({ start: caret, end: caret });
}

/**
 * @param {Editor} editor
 * @param {Key} key
 */
function buttonFor(editor, key) {
  const { open, close, form, meanings, shortcut } = key;
  const made = button("", `${open}${close} ${meanings.join(" or ")}`, () => insert(editor, key));
  made.title = `${meanings.join(" or ")}${shortcut ? `: type ${shortcut}` : ""}`;
  // An ASCII sign has many uses, so a unary one shows which side its operand is on.
  const side = shortcut ? "" : form;
  fill(made, [element("span", { class: side }, open + close), shortcut && element("kbd", {}, shortcut)]);
  return made;
}

/**
 * @param {Editor} editor
 * @param {Dialect} dialect
 */
export function showPalette(editor, dialect) {
  const buttons = keysOf(dialect).map((key) => buttonFor(editor, key));
  /** @type {Record<string, number | undefined>} */
  const steps = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };
  rove(buttons, (key, index) => steps[key] && (index + steps[key] + buttons.length) % buttons.length);
  fill(byId("palette", HTMLElement), buttons);
}
