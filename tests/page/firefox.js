// Drives Firefox through Marionette, which is built into it. Playwright needs a patched build.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** Calls `attempt` until it gives something true. */
export async function eventually(attempt) {
  for (let turn = 0; turn < 1200; ++turn) {
    const result = await attempt();
    if (result) {
      return result;
    }
    await sleep(50);
  }
  throw new Error(`this never became true: ${attempt}`);
}

/** A message is its length in bytes, a colon, and JSON. */
async function* messagesFrom(socket) {
  let unread = Buffer.alloc(0);
  for await (const piece of socket) {
    unread = Buffer.concat([unread, piece]);
    for (let colon = unread.indexOf(":"); colon > 0; colon = unread.indexOf(":")) {
      const end = colon + 1 + Number(unread.subarray(0, colon));
      if (end > unread.length) {
        break;
      }
      yield JSON.parse(unread.subarray(colon + 1, end));
      unread = unread.subarray(end);
    }
  }
}

export async function startFirefox() {
  const profile = await mkdtemp(join(tmpdir(), "polyexpr-firefox-"));
  await writeFile(join(profile, "user.js"), 'user_pref("marionette.port", 0);\n');
  const browser = spawn("firefox-esr", ["--headless", "--marionette", "--no-remote", "--profile", profile], {
    stdio: "ignore",
    env: { ...process.env, HOME: profile },
  });
  const ended = once(browser, "exit");
  const port = await eventually(() => readFile(join(profile, "MarionetteActivePort"), "utf8").catch(() => ""));
  const socket = connect(Number(port), "127.0.0.1");
  const messages = messagesFrom(socket);
  await messages.next(); // its greeting

  const send = async (command, parameters = {}) => {
    const json = JSON.stringify([0, 1, command, parameters]);
    socket.write(`${Buffer.byteLength(json)}:${json}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) {
      throw new Error(`${command}: ${error.message}`);
    }
    return result?.value;
  };
  const idOf = async (selector) =>
    Object.values(await send("WebDriver:FindElement", { using: "css selector", value: selector }))[0];

  await send("WebDriver:NewSession");
  return {
    open: (url) => send("WebDriver:Navigate", { url }),
    back: () => send("WebDriver:Back"),
    evaluate: (expression) => send("WebDriver:ExecuteScript", { script: `return ${expression};`, args: [] }),
    click: async (selector) => send("WebDriver:ElementClick", { id: await idOf(selector) }),
    type: async (selector, text) => send("WebDriver:ElementSendKeys", { id: await idOf(selector), text }),
    async close() {
      socket.destroy();
      browser.kill();
      await ended;
      await rm(profile, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
