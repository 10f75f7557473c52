// A plain text area, so that typing, undo and screen readers work as they do everywhere. The marks are drawn on an
// invisible copy of the text behind it.

import { byId, element, fill } from "./dom.js";

/** @typedef {Span & { kind: "error" | "warning" | "operand" | "pointed" }} Mark */

export class Editor {
  area = byId("source", HTMLTextAreaElement);
  #copy = byId("marks", HTMLElement);
  #lines = byId("lines", HTMLElement);
  /** @type {Mark[]} */
  #underlines = [];
  #changesItself = false;

  /** @param {(typed?: InputEvent) => void} onChange has no event for a change that the user did not type */
  constructor(onChange) {
    this.area.addEventListener("input", (event) => {
      this.#redraw();
      onChange(event instanceof InputEvent && !this.#changesItself ? event : undefined);
    });
  }

  get text() {
    return this.area.value;
  }

  set text(text) {
    this.area.value = text;
    this.#redraw();
  }

  /** @returns {Span} */
  get selection() {
    return { start: this.area.selectionStart, end: this.area.selectionEnd };
  }

  get hasFocus() {
    return document.activeElement === this.area;
  }

  /** @param {Span} span */
  select({ start, end }) {
    this.area.setSelectionRange(start, end);
    this.area.focus();
  }

  /**
   * Selects it, and scrolls to it.
   * @param {Span} span
   */
  reveal(span) {
    this.select(span);
    this.#draw([{ ...span, kind: "pointed" }]);
    this.#copy.querySelector(".pointed")?.scrollIntoView({ block: "nearest" });
    this.#draw(this.#underlines);
  }

  /**
   * Changes only the part that differs. With the focus in the editor, that is one step for undo.
   * @param {string} text
   */
  changeTo(text) {
    const [before, after] = [[...this.text], [...text]];
    const shorter = Math.min(before.length, after.length);
    let head = 0;
    let tail = 0;
    while (head < shorter && before[head] === after[head]) {
      ++head;
    }
    while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) {
      ++tail;
    }
    const start = before.slice(0, head).join("").length;
    const end = before.slice(0, before.length - tail).join("").length;
    this.area.setSelectionRange(start, end);
    this.#changesItself = true;
    // Nothing but this old command keeps the browser's undo history.
    if (this.hasFocus) {
      const inserted = after.slice(head, after.length - tail).join("");
      document.execCommand(inserted || start === end ? "insertText" : "delete", false, inserted);
    }
    if (this.text !== text) {
      this.area.value = text;
      this.area.dispatchEvent(new Event("input"));
    }
    this.#changesItself = false;
  }

  /** @param {Mark[]} marks */
  underline(marks) {
    this.#underlines = marks;
    this.area.setAttribute("aria-invalid", String(marks.some(({ kind }) => kind === "error")));
    this.#draw(marks);
  }

  /** @param {Span | undefined} span */
  pointAt(span) {
    this.#draw(span ? [...this.#underlines, { ...span, kind: "pointed" }] : this.#underlines);
    const first = this.#copy.querySelector(".pointed");
    const frame = this.#copy.closest(".editor");
    if (first instanceof HTMLElement && frame) {
      const below = first.offsetTop - frame.scrollTop;
      if (below < 0 || below > frame.clientHeight - 32) {
        frame.scrollTop = first.offsetTop - 32;
      }
    }
  }

  /** Each line is laid out once more, unseen, so that the numbers stay in step where lines wrap. */
  #redraw() {
    const lines = this.text.split("\n");
    this.#lines.parentElement?.style.setProperty("--digits", String(String(lines.length).length));
    fill(
      this.#lines,
      lines.map((line, index) => element("div", { "data-text": line }, element("span", {}, String(index + 1)))),
    );
    this.underline([]);
  }

  /** @param {Mark[]} given */
  #draw(given) {
    const text = this.text;
    /** @type {(offset: number) => number} */
    const pastSelector = (offset) => offset + Number(text[offset] === "\uFE0F"); // an emoji cut there changes its width
    const marks = given.map(({ start, end, kind }) => ({ start: pastSelector(start), end: pastSelector(end), kind }));
    const cuts = [...new Set([0, text.length, ...marks.flatMap(({ start, end }) => [start, end])])];
    cuts.sort((one, other) => one - other);
    const pieces = cuts.flatMap((cut, index) => {
      const points = marks.filter(({ start, end }) => start === cut && end === cut);
      const kinds = marks.filter(({ start, end }) => start <= cut && cut < end).map(({ kind }) => kind);
      const piece = text.slice(cut, cuts[index + 1]);
      return [
        ...points.map(({ kind }) => element("mark", { class: `point ${kind}` })),
        kinds.length > 0 ? element("mark", { class: [...new Set(kinds)].join(" ") }, piece) : piece,
      ];
    });
    fill(this.#copy, [...pieces, "\n"]); // or an empty last line would have no height
  }
}
