// Steps from a small frame to a large one, on a slow line: node slow-line.js INVITE_LINK
import assert from "node:assert/strict";
import { DESKTOP, launch, press, see, seeImage, visit } from "./browser.js";

const browser = await launch();
let sockets = 0;
const page = await visit(browser, process.argv[2], "ana", DESKTOP, (page) =>
  page.on("websocket", () => sockets++),
);
page.setDefaultTimeout(40_000);
await see(page, ".position", "1 / 3");
await press(page, "Next frame");
console.log("Asked for the frame");
await see(page, ".message", "Meanwhile");
assert.equal(await page.locator(".position").textContent(), "1 / 3");
await see(page, ".loading", "Loading frame 2");
await seeImage(page, "2 / 3");
console.log(`Sockets opened: ${sockets}`);
await browser.close();
