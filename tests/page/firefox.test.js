// What depends most on the browser: undo, Back and Fix.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { eventually, startFirefox } from "./firefox.js";
import { startServer } from "./playground.js";

const [server, firefox] = await Promise.all([startServer(), startFirefox()]);
after(() => Promise.all([firefox.close(), server.stop()]));

const undo = "\uE009z\uE000"; // WebDriver's Ctrl, and its release
const arrowDown = "\uE015";

/** Waits until the editor has this text and every panel has its answer, and gives the output and the value. */
async function resultOf(text) {
  await eventually(async () => (await firefox.evaluate("document.getElementById('source').value")) === text);
  await eventually(() => firefox.evaluate("!document.querySelector('[aria-busy]')"));
  return firefox.evaluate("[...document.querySelectorAll('.outcome:not(.other) pre')].map((one) => one.textContent)");
}

async function open(dialect, text) {
  await firefox.open("about:blank");
  await firefox.open(`${server.address}#${new URLSearchParams({ dialect, text })}`);
  await eventually(() => firefox.evaluate("!!document.querySelector('.outcome')"));
  return resultOf(text);
}

test("Fix keeps the values, and is one step for undo", async () => {
  const pasted = "let a = 10\n-3 * a\nprint a";
  assert.deepEqual(await open("bleach", pasted), ["-30\n10\n"]);
  await firefox.click("[aria-label^='Fix']");
  assert.deepEqual(await resultOf("let a = 10;\nprint -3 * a;\nprint a"), ["-30\n10\n"]);
  await firefox.type("#source", undo);
  assert.deepEqual(await resultOf(pasted), ["-30\n10\n"]);
});

test("a Fix that only deletes is undone too", async () => {
  await open("bleach", "1_000");
  await firefox.click("[aria-label^='Fix']");
  assert.deepEqual(await resultOf("1000"), ["1000"]);
  await firefox.type("#source", undo);
  assert.deepEqual(await resultOf("1_000"), []);
});

test("undo brings a shortcut back for good", async () => {
  await open("emojicode", "");
  await firefox.type("#source", "6 \\*");
  await resultOf("6 ✖️");
  await firefox.type("#source", undo);
  assert.deepEqual(await resultOf("6 \\*"), []);
});

test("Back brings the text back, and the closed menu replaces none", async () => {
  await open("objecttalk", "6 ^ 3");
  await firefox.type("#examples", arrowDown);
  await firefox.click("[aria-label='Edit in Melon']");
  assert.deepEqual(await resultOf("6 ^^ 3"), ["5"]);
  await firefox.back();
  assert.deepEqual(await resultOf("6 ^ 3"), ["5"]);
});
