import { button, byId, element, fill, listing, shortened } from "./dom.js";
import { isInvalid } from "./problems.js";

/**
 * @param {HTMLButtonElement} pressed
 * @param {HTMLElement} code
 */
async function copy(pressed, code) {
  try {
    await navigator.clipboard.writeText(code.textContent);
    pressed.textContent = "Copied";
  } catch {
    getSelection()?.selectAllChildren(code); // the browser has refused, and leaves it to the user's own key
    pressed.textContent = "Selected";
  }
  fill(byId("announcements", HTMLElement), [pressed.textContent]);
  setTimeout(() => (pressed.textContent = "Copy"), 1500);
}

/** @param {Answers["translate"]} answer */
function remarksOn({ variables = [] }) {
  const assumed = variables.filter((one) => one.assumed).map(({ name, type }) => `'${name}' is ${type}`);
  const renamed = variables.filter(({ name, targetName }) => name !== targetName);
  return [
    ...(assumed.length > 0 ? [`Assuming that ${assumed.join(", ")}`] : []),
    ...renamed.map(({ name, targetName }) => `'${name}' is called '${targetName}' here`),
  ];
}

/**
 * @param {HTMLElement} card
 * @param {Dialect} target
 * @param {Answers["translate"]} answer
 * @param {boolean} native
 * @param {(text: string) => void} editThere
 */
export function showTranslation(card, { title }, answer, native, editThere) {
  const { error, text = "" } = answer;
  const heading = element("h3", {}, title);
  if (error) {
    const place = error.line ? ` at ${error.line}:${error.column}` : "";
    const failure = error.kind === "untranslatable" ? "Refused" : "Not translated";
    const verdict = `${isInvalid(answer) ? "The source has an error" : failure}${place}`;
    fill(card, [
      element("div", { class: "bar" }, heading),
      element("p", { class: isInvalid(answer) ? "quiet" : "failure" }, `${verdict}: ${shortened(error.message, 400)}`),
    ]);
    return;
  }
  const code = listing(`${title} translation`, text);
  const actions = element(
    "div",
    { class: "actions" },
    button("Copy", `Copy the ${title} translation`, (pressed) => copy(pressed, code)),
    button("Edit", `Edit in ${title}`, () => editThere(text)),
  );
  fill(card, [
    element("div", { class: "bar" }, heading, actions),
    code,
    native && element("p", { class: "quiet" }, `Keeps the documented meaning, in code that upstream ${title} runs`),
    ...remarksOn(answer).map((remark) => element("p", { class: "quiet" }, shortened(remark, 400))),
  ]);
}
