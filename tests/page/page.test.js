import assert from "node:assert/strict";
import { after, test } from "node:test";
import axe from "axe-core";
import { settled, startBrowser, startServer } from "./playground.js";

const [server, browser] = await Promise.all([startServer(), startBrowser()]);
after(() => Promise.all([browser.close(), server.stop()]));

/** Runs `body` on a fresh page, which must throw nothing, break no policy and load nothing from elsewhere. */
function pageTest(name, state, body, settings = {}) {
  test(name, async () => {
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...settings });
    const page = await context.newPage();
    const faults = [];
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /Policy|Trusted/.test(message.text()) && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith("http://127.0.0.1:") || faults.push(request.url()));
    try {
      await page.goto(`${server.address}${state ? `#${new URLSearchParams(state)}` : ""}`);
      await settled(page);
      await body(page);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

const editor = (page) => page.getByRole("textbox", { name: "Source" });
const values = (page) => page.getByRole("group", { name: "Value" }).allTextContents();
const marked = (page, kind) => page.locator(`#marks .${kind}`).allTextContents();
const problems = (page) => page.locator("#problems").textContent();
const translation = (page, title) => page.getByRole("region", { name: title, exact: true });

async function type(page, text) {
  await page.keyboard.type(text);
  await settled(page);
}

async function enter(page, text) {
  await editor(page).fill(text);
  await settled(page);
}

async function click(page, name, role = "button") {
  await page.getByRole(role, { name }).click();
  await settled(page);
}

pageTest("it opens on an example that fills every panel", undefined, async (page) => {
  assert.deepEqual(await values(page), ["0.9", "0.900000000"]);
  assert.deepEqual(await page.locator(".badge").allTextContents(), ["real", "exact", "real", "inexact"]);
  assert.equal(await page.getByRole("treeitem").count(), 7);
  assert.equal(await page.getByRole("button", { name: "Copy" }).count(), 8);
  const documented = await page.locator("[data-label='As documented']").allTextContents();
  assert.deepEqual(documented, ["0", "0.9", "1.05", "0.9", "1.05", "1.05", "1.05", "1.05"]);
  assert.match(await page.getByRole("row", { name: /^Emojicode/ }).textContent(), /not valid: .*➕/);
});

pageTest(
  "it offers the five tables after the built-in dialects",
  { dialect: "python", text: "-7 % 2" },
  async (page) => {
    const offered = await page.locator("#dialects label").allTextContents();
    assert.equal(offered.join(" "), "Emojicode ObjectTalk Melon Bleach C JavaScript Lua Python Spreadsheet");
    assert.deepEqual(await values(page), ["1"]);
    assert.match(await page.getByRole("row", { name: /^JavaScript/ }).textContent(), /% 2-1-1$/);
    assert.match(await page.getByRole("region", { name: "Spreadsheet" }).textContent(), /MOD\(-7, 2\)/);
  },
);

pageTest("typing gives the value and the output, in either mode", { dialect: "bleach", text: "" }, async (page) => {
  await type(page, "print 6 * 7; 1 + 1");
  assert.equal(await page.getByRole("group", { name: "Printed output" }).textContent(), "42\n");
  assert.deepEqual(await values(page), ["2"]);
  await enter(page, "0.1 + 0.2 == 0.3");
  assert.deepEqual(await values(page), ["true", "false"]);
  await click(page, "--native", "switch");
  assert.deepEqual(await values(page), ["false", "true"]);
  await enter(page, "1 + 1");
  await click(page, "--native", "switch");
  await enter(page, "std::math::sqrt(2)");
  assert.match(await page.locator(".outcome").first().textContent(), /inexact/);
});

pageTest("errors and warnings are underlined in place, and cured", { dialect: "melon", text: "" }, async (page) => {
  await type(page, 'let a = 1; // 😀\nlet b = a + 1 != 2;\n"🍇🍇" + 12');
  assert.deepEqual(await marked(page, "error"), ["+"]);
  assert.deepEqual(await marked(page, "operand"), ['"🍇🍇"', "12"]);
  assert.deepEqual(await marked(page, "warning"), ["a + 1 != 2"]);
  assert.equal(await editor(page).getAttribute("aria-invalid"), "true");
  assert.match(await problems(page), /'\.\.' joins them.*safe in both modes: \(a \+ 1\) != 2/);
  await click(page, "Fix the error");
  await click(page, "Fix the warning");
  assert.match(await editor(page).inputValue(), /\(a \+ 1\) != 2;\n"🍇🍇" \.\. string.toString\(12\)$/);
  assert.deepEqual(await values(page), ["🍇🍇12"]);
  assert.equal(await problems(page), "");
  await page.keyboard.press("Control+z");
  assert.match(await editor(page).inputValue(), /b = a \+ 1 != 2;\n"🍇🍇" \.\./);

  await enter(page, "True");
  assert.match(await problems(page), /^Note'True'/);
  await enter(page, "(1 +");
  assert.equal((await marked(page, "error")).length, 1);
});

pageTest("a node marks its source", { dialect: "emojicode", text: "👍 👐 3 ✖️ 2 ▶️ 1" }, async (page) => {
  await page.getByRole("treeitem", { name: "skipped (multiply)" }).locator(".node").hover();
  assert.deepEqual(await marked(page, "pointed"), ["3 ✖️ 2"]);
  await page.mouse.move(0, 0);
  assert.deepEqual(await marked(page, "pointed"), []);
  await page.getByRole("treeitem", { name: "= 👍 (or)" }).focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  assert.deepEqual(await marked(page, "pointed"), ["3 ✖️ 2 ▶️ 1"]);
});

pageTest("a translation is copied, edited or refused", { dialect: "objecttalk", text: "6 ^ 3" }, async (page) => {
  await click(page, "Copy the Emojicode translation");
  await page.getByText("Copied").first().waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "6 ❌ 3");
  await click(page, "Edit in Melon");
  await type(page, " + 1");
  assert.equal(await editor(page).inputValue(), "6 ^^ 3 + 1");
  assert.deepEqual(await values(page), ["6"]);
  await page.goBack();
  await page.getByRole("radio", { name: "ObjectTalk", checked: true }).waitFor();
  assert.equal(await editor(page).inputValue(), "6 ^ 3");

  await enter(page, "a + 1");
  assert.match(await translation(page, "Melon").textContent(), /a \+ 1Assuming that 'a' is integer/);
  await click(page, "Melon", "radio");
  await enter(page, "#(>[1, 2])");
  assert.match(await translation(page, "Emojicode").textContent(), /Refused at 1:\d+: \w/);
  assert.equal(await translation(page, "Emojicode").getByRole("button").count(), 0);
});

pageTest(
  "the palette inserts at the caret, or round a selection",
  { dialect: "emojicode", text: "6" },
  async (page) => {
    await click(page, "✖️ multiply");
    await type(page, "7");
    assert.equal(await editor(page).inputValue(), "6 ✖️ 7");
    await page.keyboard.press("Control+a");
    await click(page, "negate");
    await click(page, "➕ add");
    await type(page, "2");
    assert.equal(await editor(page).inputValue(), "🔋 6 ✖️ 7❗️ ➕ 2");
    assert.deepEqual(await values(page), ["-40"]);

    await click(page, "Bleach", "radio");
    await enter(page, "true");
    await click(page, "conditional");
    await type(page, "1");
    assert.equal(await editor(page).inputValue(), "true ? 1 : ");
  },
);

pageTest("backslash shortcuts become emoji", { dialect: "emojicode", text: "" }, async (page) => {
  await type(page, "\\( 1 \\+ 2 \\) \\<");
  assert.equal(await editor(page).inputValue(), "🤜 1 ➕ 2 🤛 \\<", "'\\<' may become '\\<='");
  await type(page, "= 3");
  assert.equal(await editor(page).inputValue(), "🤜 1 ➕ 2 🤛 ◀️🙌 3");
  assert.deepEqual(await values(page), ["👍"]);

  await enter(page, "1  3");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("\\-");
  await page.keyboard.press("Tab");
  await settled(page);
  await type(page, " 2 \\*");
  assert.equal(await editor(page).inputValue(), "1 ➖ 2 ✖️ 3");
  await page.keyboard.press("Control+z");
  await settled(page);
  assert.equal(await editor(page).inputValue(), "1 ➖ 2 \\* 3");

  await enter(page, '\\"a \\+ b\\"');
  assert.deepEqual(await values(page), ["a \\+ b"]);
});

pageTest("only a typed backslash starts a shortcut", { dialect: "objecttalk", text: "" }, async (page) => {
  const quoted = 'print("a \\"b\\"");';
  await type(page, quoted);
  await click(page, "Emojicode", "radio");
  await click(page, "ObjectTalk", "radio");
  assert.equal(await editor(page).inputValue(), quoted);

  const price = "🔤cost \\$5🔤";
  await enter(page, '"cost \\\\$5"');
  await click(page, "Edit in Emojicode");
  assert.deepEqual(await values(page), ["cost \\$5"]);
  await page.goto("about:blank");
  await page.goto(`${server.address}#${new URLSearchParams({ dialect: "emojicode", text: price })}`);
  await settled(page);
  await type(page, " \\== ");
  await page.evaluate((text) => navigator.clipboard.writeText(text), price);
  await page.keyboard.press("Control+v");
  await type(page, " ");
  assert.equal(await editor(page).inputValue(), `${price} 🙌 ${price} `);
  assert.deepEqual(await values(page), ["👍"]);

  await enter(page, "1 \\plus 2");
  assert.match(await problems(page), /no shortcut '\\plus'/);
});

const pasted = { dialect: "bleach", text: "let a = 10\n-3 * a\nprint a" };
pageTest("Fix and the translations keep what pasted examples show", pasted, async (page) => {
  const output = page.getByRole("group", { name: "Printed output" }).first();
  assert.equal(await output.textContent(), "-30\n10\n");
  assert.match(await translation(page, "Melon").textContent(), /io.print\(-3 \* a\)/);
  await click(page, "Fix");
  assert.equal(await output.textContent(), "-30\n10\n");
  assert.equal(await problems(page), "");

  await click(page, "Melon", "radio");
  await enter(page, "True");
  await click(page, "Fix the note");
  assert.deepEqual(await values(page), ["true"]);
});

const long = {
  dialect: "bleach",
  text: `// ${"wide ".repeat(60)}\n${"print 1;\n".repeat(98)}print 1 +;\n${"print 2;\n".repeat(50)}`,
};
pageTest("an error's place scrolls into view, beside its line's number", long, async (page) => {
  await page.locator(".editor").evaluate((frame) => (frame.scrollTop = 0));
  await click(page, "100:10: go to");
  const [frame, mark, number] = await Promise.all(
    [".editor", "#marks .error", "#lines :text-is('100')"].map((selector) => page.locator(selector).boundingBox()),
  );
  assert.ok(mark.y >= Math.max(frame.y, 0) && mark.y + mark.height <= frame.y + frame.height);
  assert.ok(Math.abs(mark.y + mark.height / 2 - number.y - number.height / 2) < 4);
});

const operand = { dialect: "bleach", native: "true", text: "5 and 2" };
pageTest("under --native the cards say which meaning they keep", operand, async (page) => {
  assert.match(await translation(page, "Melon").textContent(), /trueKeeps the documented meaning/);
});

pageTest(
  "a link without text keeps its dialect, and the closed menu the text",
  { dialect: "objecttalk" },
  async (page) => {
    assert.ok(await page.getByRole("radio", { name: "ObjectTalk" }).isChecked());
    await enter(page, "6 * 7");
    for (const key of ["ArrowDown", "ArrowRight", "End", "PageDown", "o"]) {
      await page.getByRole("combobox").press(key);
    }
    await settled(page);
    assert.equal(await editor(page).inputValue(), "6 * 7");
  },
);

pageTest("a silent server is named as that", { dialect: "bleach", text: "" }, async (page) => {
  await page.route(/\?dialect/, () => {});
  await enter(page, "6 * 7");
  assert.match(await problems(page), /silent for 12 s/);
  assert.doesNotMatch(await page.locator("main").textContent(), /Refused/);
});

const markup = "<img src=x onerror=alert(1)></pre><script>alert(2)</script>&amp;";
pageTest(
  "markup in a string stays text",
  { dialect: "bleach", text: `print "${markup}"; "${markup}"` },
  async (page) => {
    const foreign = page.locator("main img, main script");
    assert.deepEqual(await values(page), [markup]);
    assert.ok((await translation(page, "Melon").textContent()).includes(markup));
    await page.getByRole("treeitem", { name: "<img src=x" }).last().focus();
    assert.deepEqual(await marked(page, "pointed"), [`"${markup}"`]);
    assert.equal(await foreign.count(), 0);
    await enter(page, `1 "<img src=x>"`);
    assert.match(await problems(page), /<img src=x>/);
    assert.equal(await foreign.count(), 0);
  },
);

pageTest("an endless loop ends, and the page recovers", { dialect: "objecttalk", text: "" }, async (page) => {
  await editor(page).fill('print("first"); while true {}');
  await page.locator("#problems").getByText("the time limit of 2 s").waitFor();
  assert.equal(await page.getByRole("group", { name: "Printed output" }).textContent(), "first\n");
  await enter(page, "9 ** (9 ** 9)");
  assert.match(await problems(page), /number size limit/);

  const running = page.waitForRequest(/eval/);
  await editor(page).fill("while true {}");
  const calledOff = page.waitForEvent("requestfailed", (request) => request.url().includes("eval"));
  await running;
  await enter(page, "6 * 7");
  await calledOff;
  assert.deepEqual(await values(page), ["42"]);
});

pageTest("a late answer never replaces a newer one", { dialect: "bleach", text: "" }, async (page) => {
  // These answers are whole and cannot be called off. They come when the test says so.
  await page.evaluate(() => {
    const realFetch = fetch;
    window.held = [];
    window.fetch = async (address, { method, body }) => {
      const answer = await (await realFetch(address, { method, body })).json();
      if (body === "111 + 111" && address.startsWith(window.heldTopics)) {
        await new Promise((release) => window.held.push(release));
      }
      return { json: () => answer };
    };
  });
  for (const [topics, count] of [
    ["", 5],
    ["explain", 1],
    ["compare", 4],
  ]) {
    await page.evaluate((start) => (window.heldTopics = start), topics);
    await editor(page).fill("111 + 111");
    while ((await page.evaluate(() => window.held.length)) < count) {
      await page.waitForTimeout(10);
    }
    await enter(page, "3 + 4");
    await page.evaluate(
      () => (window.held.splice(0).forEach((release) => release()), new Promise((done) => setTimeout(done))),
    );
    assert.deepEqual(await values(page), ["7"]);
    assert.doesNotMatch(await page.locator("main").textContent(), /111|222/);
  }
});

pageTest("the address restores the text, the dialect and the mode", undefined, async (page) => {
  const text = '// 100% & more #1 + 🤷‍♀️\n\t"a+b=c"';
  await click(page, "Bleach", "radio");
  await click(page, "--native", "switch");
  await enter(page, text);
  await page.reload();
  await settled(page);
  assert.equal(await editor(page).inputValue(), text);
  assert.ok(await page.getByRole("radio", { name: "Bleach" }).isChecked());
  assert.ok(await page.getByRole("switch").isChecked());

  await page.goto(`${server.address}#dialect=../nothing&text=1%20%E2%9E%95%202%zz`);
  await page.getByRole("radio", { name: "Emojicode", checked: true }).waitFor();
  assert.equal(await editor(page).inputValue(), "1 ➕ 2%zz");
});

pageTest("each example runs, and each disagreement shows one", undefined, async (page) => {
  const menu = page.getByRole("combobox", { name: "Examples" });
  const disagreements = await menu.locator("optgroup").first().locator("option").count();
  const all = await menu.locator("optgroup option").count();
  assert.ok(disagreements > 0 && all > disagreements);
  for (let index = 0; index < all; ++index) {
    await menu.selectOption(String(index));
    await settled(page);
    const outcomes = await page.locator("td[data-label='As documented'], td.differs").allTextContents();
    assert.deepEqual(await marked(page, "error"), []);
    assert.equal(await menu.inputValue(), String(index));
    assert.ok(index >= disagreements || new Set(outcomes).size > 1, await editor(page).inputValue());
  }
});

pageTest("the keyboard reaches everything, and is never trapped", { dialect: "emojicode", text: "1" }, async (page) => {
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await type(page, "2");
  assert.equal(await editor(page).inputValue(), "1 ➗ 2");
  const stops = [];
  await page.getByRole("combobox").focus();
  for (let count = 0; count < 7; ++count) {
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(({ activeElement: one } = document) => one.ariaLabel ?? one.role ?? one.value));
  }
  const first = ["emojicode", "switch", "Source", "➗ divide", "➗ = 0 (divide)"];
  assert.deepEqual(stops, [...first, "Copy the ObjectTalk translation", "Edit in ObjectTalk"]);
});

pageTest("a large source is cut short on the page, or refused", { dialect: "bleach", text: "" }, async (page) => {
  await enter(page, `1${" + 1".repeat(5000)}`);
  assert.deepEqual(await values(page), ["5001"]);
  assert.match(await page.locator(".caption").textContent(), /first 2000 of 10002 nodes/);
  await enter(page, `${"-(".repeat(400)}1${")".repeat(400)}`);
  assert.equal(await page.getByRole("treeitem").count(), 401);
  await enter(page, "1".repeat(70_000));
  assert.match(await problems(page), /at most 65536 bytes/);
});

pageTest("the text outlives the server", undefined, async (page) => {
  const first = await startServer();
  await page.goto(first.address);
  await settled(page);
  await first.stop();
  await enter(page, "6 * 7");
  assert.match(await problems(page), /the server does not answer/);
  const second = await startServer(new URL(first.address).port);
  await type(page, "0").finally(second.stop);
  assert.deepEqual(await values(page), ["420"]);
});

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 320],
  ["dark", 700],
]) {
  const text = `let a = 1 < 2 || 3 > 4;\nio.print("${"x".repeat(300)}");\nlet b = 1 + 1 != 2;\n"a" + 1`;
  const check = async (page) => {
    await page.evaluate(axe.source);
    for (const source of [text, "7 / 2 * (0.1 + 0.2)"]) {
      await enter(page, source);
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
      assert.deepEqual(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
        [],
      );
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
      assert.ok(await editor(page).evaluate((area) => area.scrollHeight <= area.clientHeight), "the marks line up");
    }
    const red = Number((await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).match(/\d+/));
    assert.equal(red < 128, colorScheme === "dark");
  };
  const settings = { colorScheme, viewport: { width, height: 800 } };
  pageTest(
    `it is accessible and fits, ${colorScheme} and ${width} wide`,
    { dialect: "melon", text: "" },
    check,
    settings,
  );
}
