// The controls. Every change of state ends in `refresh`, which calls off all that was asked before.

import { readAddress, writeAddress } from "./address.js";
import { byId, element, fill } from "./dom.js";
import { Editor } from "./editor.js";
import { listExamples } from "./examples.js";
import { showPalette } from "./palette.js";
import { Panels } from "./panels.js";
import { loadCatalog } from "./server.js";
import { Shortcuts } from "./shortcuts.js";

const typingPause = 100; // in milliseconds

const catalog = await loadCatalog().catch((failure) => {
  fill(byId("result", HTMLElement), ["The server does not answer. Start it again, and reload this page."]);
  throw failure;
});
const { dialects } = catalog;
const nativeSwitch = byId("native", HTMLInputElement);
const menu = byId("examples", HTMLSelectElement);
const examples = listExamples(menu, catalog);
const radios = dialects.map(({ name }) => element("input", { type: "radio", name: "dialect", value: name }));
const editor = new Editor(onEdit);
const shortcuts = new Shortcuts(editor);
const panels = new Panels(editor, dialects, (state) => {
  goTo(state);
  editor.area.focus();
});

let asking = new AbortController();
let tabExpands = false;

function chosenDialect() {
  return dialects[radios.findIndex(({ checked }) => checked)];
}

/** @returns {State} */
function currentState() {
  return { dialect: chosenDialect().name, native: nativeSwitch.checked, text: editor.text };
}

/**
 * @param {number} delay
 * @param {"all" | "finished" | "none"} expands which shortcuts
 */
function refresh(delay = 0, expands = "all") {
  asking.abort();
  asking = new AbortController();
  const { signal } = asking;
  const state = currentState();
  panels.markStale(state.dialect);
  menu.value = String(examples.findIndex(({ dialect, text }) => dialect === state.dialect && text === state.text));
  menu.selectedIndex = Math.max(menu.selectedIndex, 0);

  const timer = setTimeout(async () => {
    writeAddress(state, "replaceState");
    try {
      if (expands !== "none") {
        await shortcuts.expand(chosenDialect(), expands === "finished", signal);
      }
      await panels.update(state, signal);
    } catch (failure) {
      if (!signal.aborted) {
        throw failure;
      }
    }
  }, delay);
  signal.addEventListener("abort", () => clearTimeout(timer));
}

/** @param {InputEvent} [input] */
function onEdit(input) {
  if (input?.inputType.startsWith("history")) {
    shortcuts.forget(); // an undo may have brought one back on purpose
  } else {
    shortcuts.follow(/^insert(Text|CompositionText|FromComposition)$/.test(input?.inputType ?? ""));
  }
  if (input) {
    tabExpands = shortcuts.isWhole(chosenDialect());
  }
  refresh(typingPause, input?.isComposing ? "none" : "finished"); // an input method must not be disturbed
}

/** @param {State} state */
function show({ dialect, native, text }) {
  radios.forEach((radio) => (radio.checked = radio.value === dialect));
  nativeSwitch.checked = native;
  editor.text = text;
  shortcuts.forget();
  showPalette(editor, chosenDialect());
  refresh();
}

/**
 * Replaces the user's text, which the browser's Back button then brings back.
 * @param {State} state
 */
function goTo(state) {
  writeAddress(currentState(), "replaceState");
  writeAddress(state, "pushState");
  show(state);
}

function showAddress() {
  const { dialect, native, text } = readAddress(dialects);
  if (text === undefined) {
    show({ ...(examples.find((example) => example.dialect === dialect) ?? examples[0]), native });
  } else {
    show({ dialect: dialect ?? dialects[0].name, native, text });
  }
}

byId("dialects", HTMLElement).append(
  ...radios.map((radio, index) => element("label", {}, radio, dialects[index].title)),
);
for (const radio of radios) {
  radio.addEventListener("change", () => {
    shortcuts.forget();
    showPalette(editor, chosenDialect());
    refresh();
  });
}
nativeSwitch.addEventListener("change", () => refresh());
menu.addEventListener("change", () => goTo({ ...examples[Number(menu.value)], native: nativeSwitch.checked }));
// On a closed menu these keys would choose an example unseen. Those that open it, and those inside it, are left alone.
menu.addEventListener("keydown", (event) => {
  if (/^(Arrow.*|Page.*|Home|End|\S)$/.test(event.key) && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
  }
});

// Right after a shortcut, Tab expands it, as at the prompt. At any other time it moves on.
editor.area.addEventListener("keydown", (event) => {
  if (event.key === "Tab" && !event.shiftKey && tabExpands) {
    event.preventDefault();
    refresh();
  }
  tabExpands = false;
});
editor.area.addEventListener("compositionend", () => refresh(typingPause, "finished"));
editor.area.addEventListener("blur", () => shortcuts.isOpen(chosenDialect()) && refresh());
addEventListener("hashchange", showAddress);

showAddress();
editor.area.focus({ preventScroll: true });
