// Asks the server about one state, and fills each panel as its answer comes.

/** @import { Editor } from "./editor.js" */
import { showComparison } from "./comparison.js";
import { byId, element, fill, markStale } from "./dom.js";
import { showProblems } from "./problems.js";
import { showOtherMode, showResult } from "./result.js";
import { ask, isUnanswered } from "./server.js";
import { showTranslation } from "./translations.js";
import { fitTree, showTree } from "./tree.js";

export class Panels {
  #result = byId("result", HTMLElement);
  #problems = byId("problems", HTMLElement);
  #tree = byId("tree", HTMLElement);
  #editor;
  #editThere;
  #parts;

  /**
   * @param {Editor} editor
   * @param {Dialect[]} dialects
   * @param {(state: State) => void} editThere
   */
  constructor(editor, dialects, editThere) {
    this.#editor = editor;
    this.#editThere = editThere;
    this.#parts = dialects.map((dialect) => ({
      dialect,
      card: element("section", { class: "card", "aria-label": dialect.title }),
      row: element("tr", {}),
    }));
    byId("translations", HTMLElement).append(...this.#parts.map(({ card }) => card));
    byId("comparison", HTMLElement).append(...this.#parts.map(({ row }) => row));
    addEventListener("resize", () => fitTree(this.#tree));
  }

  /** @param {string} chosen the dialect that the next answers will be for */
  markStale(chosen) {
    [this.#result, this.#problems, this.#tree].forEach(markStale);
    for (const { dialect, card, row } of this.#parts) {
      card.hidden = dialect.name === chosen;
      row.classList.toggle("chosen", card.hidden);
      markStale(row);
      if (card.hidden) {
        fill(card, []);
      } else {
        markStale(card);
      }
    }
  }

  /**
   * @param {State} state
   * @param {AbortSignal} signal aborted as soon as the state changes
   */
  async update({ dialect, native, text }, signal) {
    const mode = { dialect, native: String(native) };
    const evaluation = ask("eval", mode, text, signal).then((outcome) => {
      showResult(this.#result, outcome, native);
      return outcome;
    });
    const findings = Promise.all([evaluation, ask("check", mode, text, signal)]).then(([outcome, report]) =>
      showProblems(this.#problems, this.#editor, outcome, report),
    );
    const translations = this.#parts.map(async ({ dialect: target, card }) => {
      if (target.name !== dialect) {
        const answer = await ask("translate", { ...mode, to: target.name }, text, signal);
        showTranslation(card, target, answer, native, (translated) =>
          this.#editThere({ dialect: target.name, native, text: translated }),
        );
      }
    });
    // These run the source again, so they wait, and leave the processor to the run that the user is waiting for.
    const tree = evaluation.then(async (outcome) =>
      showTree(this.#tree, this.#editor, isUnanswered(outcome) ? outcome : await ask("explain", mode, text, signal)),
    );
    const comparisons = this.#parts.map(async ({ dialect: other, row }) => {
      const outcome = await evaluation;
      const readings = isUnanswered(outcome) ? outcome : await ask("compare", { dialect: other.name }, text, signal);
      showComparison(row, other, readings);
      if (other.name === dialect) {
        showOtherMode(this.#result, readings, native);
      }
    });
    await Promise.all([findings, tree, ...translations, ...comparisons]);
  }
}
