// Makes the README's picture. usage: node tests/page/screenshot.js docs/playground.png

import { settled, startBrowser, startServer } from "./playground.js";

const [server, browser] = await Promise.all([startServer(), startBrowser()]);
const page = await browser.newPage({ viewport: { width: 1200, height: 600 } });
await page.goto(server.address);
await settled(page);
await page.getByRole("treeitem", { name: "(add)" }).locator(".node").hover();
await page.screenshot({ path: process.argv[2], fullPage: true });
await Promise.all([browser.close(), server.stop()]);
