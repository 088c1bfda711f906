// Pins and stepping away, on the stick figures: node pins.js INVITE_LINK SCREENSHOT_FOLDER
import assert from "node:assert/strict";
import { enter, launch, PHONE } from "./browser.js";
import { Reviewer } from "./reviewer.js";

const [link, shots] = process.argv.slice(2);
const browser = await launch();
const ana = await Reviewer.join(browser, link, "ana");
const editor = (member) => member.page.locator(".pin-editor");

// Space never throws away the place of someone who has stepped away.
await ana.goTo(3);
await ana.page.getByLabel("Stage").focus();
await ana.keys("Space");
await ana.sees(".notice", "F follows");
await ana.sees("button", "Follow");
assert.equal(await ana.frame(), 3);

// A click on a pin's ring opens its thread, with either tool.
const spot = await ana.choose(0);
await ana.keys("Escape", "i");
await ana.drag(spot, [spot[0] + 4, spot[1] - 3]);
await enter(ana.page, "What is wrong here?", "a little off");
await ana.counts("1 pinned");
const [x, y] = await ana.onScreen(spot);
for (const tool of ["i", "v"]) {
  await ana.press(/^Chat/);
  await ana.keys(tool);
  await ana.page.mouse.click(x - 10, y);
  await ana.page.locator(".pin.chosen").waitFor();
  assert.ok(await editor(ana).isHidden());
  assert.ok(await ana.page.locator(".for-point").isHidden());
}
await ana.page.screenshot({ path: `${shots}/page-pin.png` });

// A link opens a pin, also for someone who has yet to give a name.
const cy = await Reviewer.join(browser, `${link}&pin=1`, "cy");
await cy.sees(".pin.chosen", "a little off");
await cy.isOn(3);
await cy.page.close();

// On a phone, the editor keeps clear of the spot that was tapped.
const bo = await Reviewer.join(browser, link, "bo", PHONE);
await bo.goTo(2);
await bo.press(/^Pin\b(?!s| #)/);
const stage = await bo.page.getByLabel("Stage").boundingBox();
for (const way of [-1, 1]) {
  await bo.keys("0", "+", "+", "+");
  const tapped = stage.y + stage.height * (0.5 + 0.4 * way);
  await bo.page.touchscreen.tap(stage.x + stage.width / 2, tapped);
  await editor(bo).waitFor();
  const card = await editor(bo).boundingBox();
  assert.ok(tapped < card.y - 20 || tapped > card.y + card.height + 20, "The editor covers the spot.");
  await bo.page.screenshot({ path: `${shots}/page-pin-phone.png` });
  await bo.press("Cancel");
}
await browser.close();
