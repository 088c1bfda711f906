// A review of StickFigures while things go wrong: node review-faults.js INVITE_LINK SCREENSHOT_FOLDER
// The test that runs this does to the server what each printed line asks.
import assert from "node:assert/strict";
import { once } from "node:events";
import { enter, launch, PHONE } from "./browser.js";
import { assertNear, FOOT, HAND, NOSE } from "./figures.js";
import { Reviewer } from "./reviewer.js";

const [link, shots] = process.argv.slice(2);
const browser = await launch();
const ana = await Reviewer.join(browser, link, "ana");
const bo = await Reviewer.join(browser, link, "bo", PHONE);
const asItIs = (message) => message;

async function ask(line) {
  await Promise.all([ana.cutLine(), bo.cutLine()]);
  console.log(line);
  await once(process.stdin, "data");
  await Promise.all([ana.mendLine(), bo.mendLine()]);
}

await ask("Back up");

// The page asks until the check is done. One suspect is made less sure, and there is a note.
let refusals = 1;
ana.tap = (message) => {
  if (!message.result?.suspects) return message;
  if (refusals-- > 0)
    return { ...message, result: undefined, error: "It is being checked. Try again later." };
  Object.assign(message.result.suspects[3], { score: 0.4, kind: "crooked" });
  return { ...message, result: { ...message.result, notes: ["Too few <i>dogs</i>."] } };
};
await ana.press(/^Suspects/);
await ana.cutLine();
await ana.mendLine();
await ana.sees(".notes", "Too few <i>dogs</i>.");
await ana.counts("3 suspect");
await ana.page.getByLabel("Possible too").check();
await ana.sees(".suspect-row", "crooked · possible");

// With no likely ones, the bar under the picture offers the others.
await ana.page.getByLabel("Possible too").uncheck();
ana.tap = (message) => {
  for (const suspect of message.result?.suspects ?? []) suspect.score = 0;
  return message;
};
await ana.cutLine();
await ana.mendLine();
await ana.sees(".for-suspect", "No likely suspects, and 4 possible.");
await ana.press("List the possible ones");
await ana.counts("4 suspect");
ana.tap = asItIs;

// With ana's line down, her steps show at once, and wait through a reload. She misses none of bo's.
await ana.goTo(2);
await bo.goTo(2);
const hand = await ana.choose(HAND);
const foot = await ana.choose(FOOT);
await ana.cutLine();
await ana.drag(hand, [250, 60]);
await ana.keys("Shift+ArrowDown");
await ana.drag(foot, [230, 280]);
await ana.page.getByLabel("Checked").check();
await ana.sees(".waiting", "4 changes are kept");
await ana.sees(".progress", "1 of 80 checked");
await ana.page.screenshot({ path: `${shots}/review-offline.png` });
await bo.goTo(4);
await bo.keys("Enter");
await ana.page.evaluate(() => {
  const key = Object.keys(localStorage).find((name) => name.startsWith("footlight.steps."));
  const asReleased = [{ room: "lobby", text: "Left by release 0.1.0", extras: {}, id: "1-2-3-4" }];
  localStorage.setItem(key.replace("steps", "outbox"), JSON.stringify(asReleased));
});
await ana.page.reload();
await ana.mendLine();
await bo.press(/^Chat/);
await bo.sees(".message", "Left by release 0.1.0");
for (const member of [ana, bo]) await member.sees(".progress", "2 of 80 checked");
await bo.goTo(2);
assertNear(await bo.choose(HAND), [250, 70], 1);

// A step that comes while the line is down, one whose event is lost, and one of a kind from the future.
await ana.cutLine();
await bo.goTo(10);
await bo.keys("Enter");
await bo.isOn(11);
await ana.mendLine();
await ana.counts("3 checked");
ana.tap = (message) => {
  const step = message.target === "step" && message.arguments[0];
  for (const one of step ? [step] : (message.result?.steps ?? [])) {
    if (one.indices?.[0] === 11) one.kind = "admired";
  }
  return step.indices?.[0] === 10 ? undefined : message;
};
for (const frame of [12, 13, 14]) {
  await bo.keys("Enter");
  await bo.isOn(frame);
}
await ana.goTo(13);
await ana.page.waitForFunction(() => document.querySelector(".check input").checked);
await ana.goTo(11);
assert.ok(await ana.page.getByLabel("Checked").isChecked());
await ana.counts("5 checked");

// A refusal is shown, and the step can be sent again.
ana.tap = (message) => {
  if (message.target === "step") return undefined;
  return message.result?.kind === "checked"
    ? { ...message, result: undefined, error: "The disk is full." }
    : message;
};
await ana.goTo(20);
await ana.keys("Enter");
await ana.sees(".refused", "frame 20 was not stored. The disk is full.");
ana.tap = asItIs;
await ana.press("Retry");
await ana.page.locator(".refused").waitFor({ state: "detached" });

// Another program moves both points in the file.
await ana.goTo(2);
await ask("Change the file");
await ana.sees(".conflict", /ana fixed left_hand.*1 more/);
await bo.goTo(2);
await bo.sees(".conflict", "left_hand");
await ana.page.screenshot({ path: `${shots}/review-conflict-desktop.png` });
await bo.page.screenshot({ path: `${shots}/review-conflict-phone.png` });
assertNear(await ana.choose(HAND), [hand[0] + 25, hand[1]]);
await ana.press("Take the fix");
await bo.sees(".conflict", "left_foot");
await bo.press("Keep the file's");
await ana.page.locator(".conflict").waitFor({ state: "hidden" });
assertNear(await ana.choose(HAND), [250, 70], 1);
assertNear(await ana.choose(FOOT), [foot[0] + 25, foot[1]]);

// The log is replaced by its backup, whose steps count from 1 again.
await ask("Restore the backup");
await ana.sees(".progress", "0 of 80 checked");
await ana.counts("0 fixed");
await bo.goTo(8);
await bo.keys("Enter");
await ana.sees(".progress", "1 of 80 checked");

// The dataset gains an image at its start. The mark, the pin and the bookmark follow their images.
await ana.goTo(9);
const nose = await ana.choose(NOSE);
await ana.keys("i");
await ana.drag(nose, [200, 30]);
await enter(ana.page, "What is wrong here?", "Higher");
await bo.counts("1 pinned");
await bo.goTo(15);
await ask("Add an image");
await ana.isOn(10);
await bo.isOn(16);
await bo.sees(".progress", "1 of 81 checked");
await bo.counts("1 pinned");
await ana.press(/^Chat/);
await ana.sees(".pin-link", "on frame 10");
await bo.press(/^Pins/);
await bo.press("Accept the arrow");
await ana.sees(".fixed-by", "bo");
await ana.counts("0 pinned");
await bo.counts("0 pinned");
await bo.keys("Control+z");
await ana.counts("1 pinned");
await bo.counts("1 pinned");
await bo.keys("Control+y");
await ana.counts("0 pinned");

// The next frame has come before its key, so it shows even with the line down.
await ana.goTo(50);
const ahead = ana.page.waitForResponse(/image\/51\?/);
await ana.keys("v", "Enter");
await ahead;
await ana.cutLine();
await ana.keys("Enter");
await ana.isOn(52);
process.stdin.destroy();
await browser.close();
