// The prompt's backslash shortcuts. The server has the rule; this file decides where and when to apply it.

/** @import { Editor } from "./editor.js" */
import { ask } from "./server.js";

/** Only a backslash that was typed starts a shortcut. Pasted or linked text, and that of another dialect, stays. */
export class Shortcuts {
  #editor;
  /** @type {number[]} the offsets of those backslashes */
  #typed = [];
  #text = "";

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
  }

  forget() {
    this.#typed = [];
    this.#text = this.#editor.text;
  }

  /**
   * Call this after each change of the text.
   * @param {boolean} isTyped
   */
  follow(isTyped) {
    const [before, after] = [this.#text, this.#editor.text];
    const shorter = Math.min(before.length, after.length);
    let head = 0;
    let tail = 0;
    const mostTail = Math.min(shorter, after.length - this.#editor.selection.end); // the change ends at the caret
    while (tail < mostTail && before.at(-1 - tail) === after.at(-1 - tail)) {
      ++tail;
    }
    while (head + tail < shorter && before[head] === after[head]) {
      ++head;
    }
    const added = isTyped ? [...after.slice(head, after.length - tail).matchAll(/\\/g)] : [];
    this.#typed = [
      ...this.#typed.filter((offset) => offset < head),
      ...added.map(({ index }) => head + index),
      ...this.#typed
        .filter((offset) => offset >= before.length - tail)
        .map((old) => old + after.length - before.length),
    ];
    this.#text = after;
  }

  /** What follows the typed backslash before the caret, if no space has ended that. */
  #keysAtCaret() {
    const found = /\\([^\\\s]*)$/.exec(this.#editor.text.slice(0, this.#editor.selection.end));
    return found && this.#typed.includes(found.index) ? found[1] : undefined;
  }

  /** @param {Dialect} dialect */
  isWhole({ shortcuts }) {
    const typed = this.#keysAtCaret();
    return shortcuts.some(({ keys }) => keys === typed);
  }

  /**
   * Whether the next key could still make the shortcut at the caret a longer one, as `=` does after `\<`.
   * @param {Dialect} dialect
   */
  isOpen({ shortcuts }) {
    const typed = this.#keysAtCaret();
    return typed !== undefined && shortcuts.some(({ keys }) => keys !== typed && keys.startsWith(typed));
  }

  /**
   * @param {Dialect} dialect
   * @param {boolean} waitsForKey leaves an open shortcut as it is
   * @param {AbortSignal} signal
   */
  async expand(dialect, waitsForKey, signal) {
    const editor = this.#editor;
    const { text, selection } = editor;
    const last = this.#keysAtCaret() === undefined ? -1 : text.lastIndexOf("\\", selection.end - 1);
    const due = new Set(this.#typed.filter((offset) => offset !== last || !(waitsForKey && this.isOpen(dialect))));
    const mask = ["\0", "\uFDD0", "\uFDD1"].find((unused) => !text.includes(unused));
    if (dialect.shortcuts.length === 0 || due.size === 0 || !mask) {
      return;
    }
    // The server needs the rest too, to know where strings and comments are.
    const masked = text.replaceAll("\\", (backslash, offset) => (due.has(offset) ? backslash : mask));
    /** @type {(offset: number) => Promise<string>} */
    const expandedUpTo = async (offset) => {
      const answer = await ask("expand", { dialect: dialect.name }, masked.slice(0, offset), signal);
      return answer.text?.replaceAll(mask, "\\") ?? text.slice(0, offset);
    };
    const expanded = await expandedUpTo(text.length);
    const { length: caret } = selection.end === text.length ? expanded : await expandedUpTo(selection.end);
    if (expanded !== text) {
      editor.changeTo(expanded);
      editor.area.setSelectionRange(caret, caret);
    }
    // What has not been expanded now is text for good, unless it is still being typed.
    const keys = last < 0 ? undefined : text.slice(last, selection.end);
    this.#typed = keys && expanded.endsWith(keys, caret) ? [caret - keys.length] : [];
  }
}
