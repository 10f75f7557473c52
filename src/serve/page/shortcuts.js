// The prompt's backslash shortcuts. The server has the rule; this file decides when to apply it.

/** @import { Editor } from "./editor.js" */
import { ask } from "./server.js";

/**
 * What follows the last backslash before the caret.
 * @param {Editor} editor
 */
function keysAtCaret(editor) {
  return /\\([^\\]*)$/.exec(editor.text.slice(0, editor.selection.end))?.[1];
}

/**
 * @param {Editor} editor
 * @param {Dialect} dialect
 */
export function followsShortcut(editor, dialect) {
  const typed = keysAtCaret(editor);
  return dialect.shortcuts.some(({ keys }) => keys === typed);
}

/**
 * Whether the next key could still make the shortcut at the caret a longer one, as `=` does after `\<`.
 * @param {Editor} editor
 * @param {Dialect} dialect
 */
export function isShortcutOpen(editor, dialect) {
  const typed = keysAtCaret(editor);
  return typed !== undefined && dialect.shortcuts.some(({ keys }) => keys !== typed && keys.startsWith(typed));
}

/**
 * @param {Editor} editor
 * @param {Dialect} dialect
 * @param {boolean} waitsForKey leaves an open shortcut as it is
 * @param {AbortSignal} signal
 */
export async function expandShortcuts(editor, dialect, waitsForKey, signal) {
  const { text, selection } = editor;
  if (dialect.shortcuts.length === 0 || !text.includes("\\")) {
    return;
  }
  const waits = waitsForKey && isShortcutOpen(editor, dialect);
  const end = waits ? text.lastIndexOf("\\", selection.end - 1) : text.length;
  /** @type {(offset: number) => Promise<string>} */
  const expandedUpTo = async (offset) => {
    const head = text.slice(0, Math.min(offset, end));
    const answer = await ask("expand", { dialect: dialect.name }, head, signal);
    return (answer.text ?? head) + text.slice(head.length, offset);
  };
  const expanded = await expandedUpTo(text.length);
  if (expanded === text) {
    return;
  }
  const caret = editor.selection.end;
  const { length: newCaret } = caret === text.length ? expanded : await expandedUpTo(caret);
  editor.changeTo(expanded);
  editor.area.setSelectionRange(newCaret, newCaret);
}
