// Walks two members through a review of StickFigures: node review.js INVITE_LINK SCREENSHOT_FOLDER
import assert from "node:assert/strict";
import { enter, launch, PHONE } from "./browser.js";
import { assertNear, FOOT, HAND, NOSE, OTHER_FOOT, OTHER_HAND } from "./figures.js";
import { Reviewer } from "./reviewer.js";

const [link, shots] = process.argv.slice(2);
const browser = await launch();
const ana = await Reviewer.join(browser, link, "ana");
const bo = await Reviewer.join(browser, link, "bo", PHONE);

async function shoot(name) {
  for (const colorScheme of ["light", "dark"]) {
    for (const [device, { page }] of Object.entries({ desktop: ana, phone: bo })) {
      await page.emulateMedia({ colorScheme });
      await page.screenshot({ path: `${shots}/review-${name}-${device}-${colorScheme}.png` });
    }
  }
  assert.ok(await bo.page.evaluate(() => document.documentElement.scrollWidth <= 390));
}

/** On each size of screen the picture has its share, and every control can be reached. */
async function checkLayouts({ page }, sizes) {
  const before = page.viewportSize();
  for (const [width, height] of sizes) {
    await page.setViewportSize({ width, height });
    const stage = await page.getByLabel("Stage").boundingBox();
    assert.ok(
      stage.width * stage.height > 0.4 * width * height,
      `The picture is small at ${width}x${height}.`,
    );
    assert.deepEqual(await page.locator("section button:visible, nav > button").evaluateAll(covered), []);
  }
  await page.setViewportSize(before);
}

function covered(buttons) {
  const isOnTop = (button) => {
    const { left, right, top, bottom } = button.getBoundingClientRect();
    return [
      [left + 4, top + 4],
      [right - 4, bottom - 4],
    ].every((at) => button.contains(document.elementFromPoint(...at)));
  };
  return buttons.filter((button) => !isOnTop(button)).map((button) => button.textContent);
}

async function bothCount(text) {
  for (const member of [ana, bo]) await member.counts(text);
}

async function placesOf(member, ...points) {
  const places = [];
  for (const point of points) places.push(await member.choose(point));
  await member.keys("Escape");
  return places;
}

const isHidden = async (member, point) => {
  await member.choose(point);
  return (await member.page.getByRole("button", { name: "Hidden" }).getAttribute("aria-pressed")) === "true";
};

// The list, and its filters.
await bothCount("4 suspect");
await shoot("open");
await ana.press(/^Suspects/);
await ana.page.getByLabel("Kind").selectOption("swapped");
await ana.counts("1 suspect");
await ana.page.getByLabel("Kind").selectOption("");
await ana.page.getByLabel("Point", { exact: true }).selectOption({ label: "<b>nose</b>" });
await ana.counts("1 suspect");
await ana.sees(".suspect-row", "<b>nose</b>");
await ana.page.getByLabel("Point", { exact: true }).selectOption("");

// One key a suspect.
const order = (await ana.page.locator(".suspect-row .detail").allTextContents()).map(
  (text) => text.match(/frame (\d+)/)[1],
);
assert.deepEqual(order.toSorted(), ["11", "21", "31", "41"]);
await ana.keys("Shift+S");
await ana.isOn(order[3]);
await ana.keys("s");
await ana.isOn(order[0]);
await bo.press("Next suspect");
await bo.isOn(order[0]);
await shoot("suspect");
await checkLayouts(ana, [
  [1024, 640],
  [1200, 700],
  [800, 1100],
]);
await checkLayouts(bo, [
  [360, 640],
  [740, 360],
]);
await ana.keys("a");
await ana.isOn(order[1]);
await bo.sees(".fixed-by", "ana");
await bothCount("3 suspect");
await ana.keys("Control+z");
await ana.isOn(order[0]);
await bothCount("4 suspect");
await bothCount("0 fixed");
await ana.keys("Control+Shift+z");
await bothCount("1 fixed");
await bo.press("Next suspect");
await bo.isOn(order[1]);
await bo.press("Dismiss");
await bo.isOn(order[2]);
await bo.press("Accept");
await bothCount("1 suspect");
await bothCount("2 fixed");

// A dismissal that was a slip can still be accepted.
await ana.page.getByLabel("Fixed and dismissed ones too").check();
await ana.press(/^dismissed:/i);
await ana.isOn(order[1]);
await ana.keys("a");
await bothCount("3 fixed");
await ana.keys("Control+z");
await bothCount("2 fixed");
await ana.page.getByLabel("Fixed and dismissed ones too").uncheck();
await ana.counts("1 suspect");

console.log("Suspects are done");

// The points' names are drawn on request.
await ana.page.evaluate(() => {
  const { prototype } = CanvasRenderingContext2D;
  const draw = prototype.fillText;
  prototype.fillText = function (text, ...place) {
    window.hasDrawnAnElbow ||= text === "left_elbow";
    draw.call(this, text, ...place);
  };
});
await ana.keys("5");
await ana.page.waitForFunction("window.hasDrawnAnElbow");

// By hand, with the mouse and the keys.
await ana.goTo(2);
await bo.goTo(2);
const [hand, otherHand, foot, otherFoot] = await placesOf(ana, HAND, OTHER_HAND, FOOT, OTHER_FOOT);
await ana.drag(hand, [250, 60]);
await bo.sees(".fixed-by", "ana");
const [dragged] = await placesOf(bo, HAND);
assertNear(dragged, [250, 60], 1);
await ana.keys("ArrowLeft", "ArrowLeft", "Shift+ArrowDown", "Escape");
assertNear(await ana.choose(HAND), [dragged[0] - 2, dragged[1] + 10]);
await bo.dragByFinger(foot, [230, 280]);
await ana.sees(".fixed-by", "ana, bo");
assertNear(await bo.choose(FOOT), [230, 280], 2);
await shoot("fix");
await bo.press("Nudge up");
await bo.press("Done");
for (const member of [ana, bo]) {
  const undo = member.page.getByRole("button", { name: "Undo" });
  while (
    (await undo.isEnabled()) &&
    (await member.page.locator(".fixed-by").textContent()).includes(member === ana ? "ana" : "bo")
  )
    await undo.click();
}
await bothCount("2 fixed");
assert.deepEqual(await placesOf(ana, HAND, FOOT), [hand, foot]);

// Being hidden goes with the place, and undo brings back both.
await ana.choose(HAND);
await ana.keys("h", "w");
await ana.click(otherFoot);
assert.deepEqual(await placesOf(ana, HAND, OTHER_FOOT), [otherFoot, hand]);
assert.deepEqual([await isHidden(ana, HAND), await isHidden(ana, OTHER_FOOT)], [false, true]);
await ana.keys("Delete");
assert.equal(await ana.choose(OTHER_FOOT), null);
await ana.keys("Control+z");
assert.ok(await isHidden(ana, OTHER_FOOT));
await ana.keys("Control+z", "Control+z", "Escape", "x");
assert.deepEqual(await placesOf(ana, HAND, OTHER_HAND, FOOT), [otherHand, hand, otherFoot]);
assert.ok(!(await isHidden(ana, OTHER_HAND)));
await ana.keys("Control+z", "Escape");
await bothCount("2 fixed");

// With no point chosen, the arrows step.
await ana.keys("ArrowRight");
await ana.isOn(3);
await ana.page.getByLabel("Place a point").selectOption({ label: "right_foot" });
await ana.click([120, 290]);
await bothCount("3 fixed");
await bo.goTo(3);
const [placed] = await placesOf(bo, OTHER_FOOT);
assertNear(placed, [120, 290], 1);

// Undo leaves alone what another has moved since.
await bo.dragByFinger(placed, [60, 250]);
await ana.sees(".fixed-by", "bo");
await ana.keys("Control+z");
await ana.sees(".notice", "bo has moved that point since");
assertNear(await ana.choose(OTHER_FOOT), [60, 250], 2);

console.log("Fixes are done");

// A pin's arrow.
await ana.goTo(5);
const [nose] = await placesOf(ana, NOSE);
await ana.keys("i");
await ana.drag(nose, [200, 30]);
await enter(ana.page, "What is wrong here?", "Said as text: a d s x");
await bothCount("1 pinned");
await bo.press(/^Pins/);
await bo.press(/^#\d+ · /);
await bo.isOn(5);
await shoot("pin");
await bo.press(/^Accept$/);
await bothCount("0 pinned");
await ana.sees(".fixed-by", "bo");
assertNear(await ana.choose(NOSE), [200, 30], 1);

// Progress. Enter passes over what is checked, also straight after a click on a button.
await bo.goTo(6);
await bo.press("Check, next");
await bo.isOn(7);
await ana.sees(".progress", "1 of 80 checked");
await ana.press("Fit");
await ana.keys("Enter");
await ana.isOn(7);
await bo.sees(".progress", "2 of 80 checked");
await ana.keys("ArrowLeft");
await ana.isOn(6);
await ana.keys("Shift+Enter");
await bothCount("1 checked");
await ana.page.reload();
await ana.isOn(6);
await ana.sees("button", "Follow");
await ana.counts("4 fixed");

// Undo goes back through the fixes from before the reload, and passes over those that were undone.
await ana.keys("Control+z");
await ana.sees(".notice", "bo has moved that point since");
await ana.keys("Control+z");
await ana.isOn(order[0]);
await bothCount("3 fixed");
assert.ok(await ana.page.getByRole("button", { name: "Undo" }).isDisabled());
await ana.page.reload();
await ana.press("Redo");
await bothCount("4 fixed");

// A live stream has only Pin.
await ana.page.evaluate(async () => {
  const token = Object.entries(sessionStorage).find(([key]) => key.includes("token"))[1];
  const frame = { width: 320, height: 320, shapes: [{ points: [[100, 100]] }] };
  const headers = { Authorization: `Bearer ${token}` };
  await fetch("api/rooms/live/frames", { method: "POST", headers, body: JSON.stringify(frame) });
});
await ana.press(/^People/);
await enter(ana.page, "Open or make a room", "live");
await ana.sees(".position", "live");
await ana.keys("v");
await ana.drag([100, 100], [200, 200]);
await ana.sees(".pin-editor", "point 0");
assert.equal(await ana.page.getByRole("button", { name: /^(Fix|Undo|Check)/ }).count(), 0);
await browser.close();
