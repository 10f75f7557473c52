// Starts the server and a browser. POLYEXPR_PROGRAM and POLYEXPR_BROWSER name other programs than the usual ones.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const program = process.env.POLYEXPR_PROGRAM ?? fileURLToPath(new URL("../../build/polyexpr", import.meta.url));

export async function startServer(port = "0") {
  const server = spawn(program, ["serve", "--port", port], { stdio: ["ignore", "pipe", "ignore"] });
  const [address] = await once(createInterface(server.stdout), "line");
  const ended = once(server, "exit");
  return { address, stop: () => (server.kill(), ended) };
}

export function startBrowser() {
  const found = () => execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath: process.env.POLYEXPR_BROWSER ?? found() });
}

/** Waits until every panel has its answer. */
export async function settled(page) {
  await page.locator("#result .outcome").first().waitFor();
  await page.locator("[aria-busy]").first().waitFor({ state: "detached" });
}
