// Walks two members through the page, on a server that plays the demo: node page.js INVITE_LINK SCREENSHOT_FOLDER
import assert from "node:assert/strict";
import { once } from "node:events";
import { DESKTOP, enter, launch, PHONE, press, see, visit } from "./browser.js";

const [link, shots] = process.argv.slice(2);
const browser = await launch();

const stranger = await visit(browser, new URL("/", link).href);
await see(stranger, "[role=alert]", "needs an invite");

const ana = await visit(browser, link, "ana");
assert.doesNotMatch(ana.url(), /invite|token/);
const bo = await visit(browser, link, undefined, PHONE);
await enter(bo, "Your name", "ANA");
await see(bo, ".error", "is taken");
await enter(bo, "Your name", "bo");
await see(bo, ".position", "/");

const markup = "<img src=x onerror=alert(1)> @bo 你好 🙂";
await enter(ana, "Message", markup);
await see(bo, ".balloon", markup);
await press(bo, /^Chat/);
await see(bo, ".message.mentions-me", markup);
assert.equal(await bo.locator("img").count(), 0);

// Step away, and drag the first point that the pointer finds.
await ana.getByLabel("Scrubber").fill("3");
await see(ana, ".position", /^4 \//);
await press(ana, "Pin I");
const stage = await ana.getByLabel("Stage").boundingBox();
const [x, top] = [stage.x + stage.width / 2, stage.y + stage.height / 2];
let y = top;
for (; !(await ana.locator(".chip:not(.loading)").textContent()); y += 4) {
  assert.ok(y < stage.y + stage.height, "No point is under the pointer.");
  await ana.mouse.move(x, y);
}
await ana.mouse.down();
await ana.mouse.move(x + 40, y + 30, { steps: 3 });
await ana.mouse.up();
await enter(ana, "What is wrong here?", "This belongs further down");
await see(ana, ".balloon", "further down");

await ana.locator("input[type=file]").setInputFiles({
  name: "a.png",
  mimeType: "image/png",
  buffer: await ana.getByLabel("Stage").screenshot(),
});
await see(ana, "button", "Picture ✕");
await enter(ana, "Message", "As I see it");
await bo.waitForFunction(() => document.querySelector(".picture img")?.naturalWidth > 0);
await ana.screenshot({ path: `${shots}/page-desktop.png` });

await press(bo, /^Pin #2 on frame 4/);
await see(bo, ".position", /^4 \//);
await enter(bo, "Reply", "Agreed");
await see(bo, ".reply", "Agreed");
await bo.screenshot({ path: `${shots}/page-phone.png` });
assert.ok(await bo.evaluate(() => document.documentElement.scrollWidth <= 390));
await press(bo, "Resolve");
await see(ana, ".message", "bo resolved pin 2");
await press(bo, "Follow");
await see(bo, "button", "Stay");

await press(ana, /^People/);
await press(ana, "Message bo");
await enter(ana, "Message", "Between us");
await bo.getByRole("combobox", { name: "Room" }).selectOption("@ana");
await see(bo, ".message", "Between us");

// The test that runs this restarts the server between the two lines.
console.log("Stop the server");
await see(ana, ".connection", "Reconnecting");
await enter(ana, "Message", "While it was down");
await see(ana, ".unsent", "While it was down");
console.log("Start the server");
await once(process.stdin, "data");
process.stdin.destroy();
await see(bo, ".message", "While it was down");
await ana.reload();
await see(ana, ".message", "While it was down");
assert.deepEqual(await ana.getByRole("log").locator(".text").allTextContents(), [
  "Between us",
  "While it was down",
]);

await press(ana, /^People/);
await press(ana, /personal link/);
const second = await visit(browser, await ana.getByLabel("Personal link").inputValue(), undefined, DESKTOP);
await see(second, "header .member", "ana");
await second.getByRole("combobox", { name: "Room" }).selectOption("long");
await see(second, ".message", "number 250");
while (!(await second.getByText("number 1", { exact: true }).count())) {
  await second
    .locator(".scroll")
    .first()
    .evaluate((list) => list.scrollTo(0, 0));
}
assert.equal(await second.getByRole("log").locator(".message").count(), 250);
await browser.close();
