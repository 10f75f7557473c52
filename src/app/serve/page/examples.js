import { element } from "./dom.js";

/**
 * Texts on which the languages, or a language and its upstream, disagree. The page opens on the first.
 * @type {Example[]}
 */
export const disagreements = [
  { name: "One formula, three values", dialect: "melon", text: "7 / 2 * (0.1 + 0.2)" },
  { name: "^ is a power, or exclusive or", dialect: "melon", text: "2 * 3 ^ 2" },
  { name: "Whole numbers divide differently", dialect: "bleach", text: "7 / 2" },
  { name: "A string plus a number", dialect: "objecttalk", text: '"total: " + 12' },
  { name: "Is 1 equal to 1.0?", dialect: "bleach", text: "1 == 1.0" },
  { name: "Is 0 false?", dialect: "bleach", text: "!0" },
  { name: "Exact tenths, and upstream's doubles", dialect: "bleach", text: "0.1 + 0.2 == 0.3" },
  { name: "Upstream groups != too tightly", dialect: "melon", text: "let a = 1;\na + 1 != 2" },
  { name: "Upstream cannot raise to a power", dialect: "objecttalk", text: "2 * 3 ** 2 > 30 || 1 / 0 > 1" },
  { name: "Upstream overflows at 64 bits", dialect: "emojicode", text: "🤜 9223372036854775807 ➕ 1 🤛 ✖️ 3" },
  { name: "The sign of a remainder", dialect: "python", text: "-7 % 2" },
  { name: "A sign before a power", dialect: "spreadsheet", text: "-2^2" },
  { name: "A chain, or a truth compared with 1", dialect: "python", text: "3 > 2 > 1" },
  { name: "& is looser than == in some", dialect: "c", text: "6 & 2 == 2" },
  { name: "How wide is an integer?", dialect: "javascript", text: "1 << 32" },
  { name: "Does 0 count as false for or?", dialect: "lua", text: "0 or 5" },
];

/**
 * Fills the menu. An option's value is its example's index in the result.
 * @param {HTMLSelectElement} menu
 * @param {Catalog} catalog
 */
export function listExamples(menu, { dialects, samples }) {
  const all = [...disagreements, ...samples];
  /** @type {(example: Example) => HTMLOptionElement} */
  const optionFor = (example) => {
    const title = dialects.find(({ name }) => name === example.dialect)?.title;
    return element("option", { value: String(all.indexOf(example)) }, `${example.name} (${title})`);
  };
  menu.append(
    element("optgroup", { label: "Where they disagree" }, ...disagreements.map(optionFor)),
    element("optgroup", { label: "Samples" }, ...samples.map(optionFor)),
  );
  return all;
}
