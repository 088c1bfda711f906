import { isHidden, pointName } from "../state/overlay.js";
import { hasFix } from "../state/suspects.js";
import { box, button, verb } from "./dom.js";

/** @typedef {import("../state/room.js").Room} Room */

/** What can be done now: to the chosen point, or else to the suspect. Its height is fixed, so the picture never jumps. @param {Room} room */
export function actionBar(room) {
  const { stage, fixer, suspects, pins } = room;
  const [forPoint, forSuspect] = [pointActions(room), suspectActions(room)];
  const bar = box("actions", forPoint.node, forSuspect.node);
  const show = () => {
    bar.hidden = !stage.dataset;
    forPoint.node.hidden = !fixer.chosen;
    forSuspect.node.hidden = !!fixer.chosen;
    (fixer.chosen ? forPoint : forSuspect).show();
  };
  for (const model of [stage, fixer, suspects, pins]) model.watch(show);
  return bar;
}

/** @param {Room} room */
function pointActions({ fixer }) {
  const says = box("says");
  const nudges = box(
    "row nudges",
    button("←", () => fixer.nudge(-1, 0), "", "Nudge left (with Shift, the key moves 10 pixels)"),
    button("↑", () => fixer.nudge(0, -1), "", "Nudge up"),
    button("↓", () => fixer.nudge(0, 1), "", "Nudge down"),
    button("→", () => fixer.nudge(1, 0), "", "Nudge right"),
  );
  const hide = verb("Hidden", "H", () => fixer.toggleHidden());
  const unlabel = verb("Unlabel", "Del", () => fixer.unlabel());
  const swap = verb("Swap", "W", () => fixer.toggleSwapping());
  const sides = verb("Left ↔ right", "X", () => fixer.exchangeSides());
  const done = verb("Done", "Esc", () => fixer.letGo());
  const show = () => {
    const { chosen, place, swapping } = fixer;
    if (!chosen) return;
    const shape = fixer.labels.shapes[chosen.shape];
    const name = pointName(shape, chosen.point);
    if (swapping) says.textContent = `Click the point to swap with ${name}.`;
    else if (place)
      says.textContent = `${name} (${place.map((value) => Number(value.toFixed(2))).join(", ")})`;
    else says.textContent = `Click where ${name} belongs.`;
    nudges.hidden = !place || swapping;
    hide.disabled = unlabel.disabled = !place;
    hide.ariaPressed = String(isHidden(shape, chosen.point));
    swap.ariaPressed = String(swapping);
  };
  return {
    node: box("for-point", box("row lead", says, nudges, done), box("row verbs", hide, unlabel, swap, sides)),
    show,
  };
}

/** @param {Room} room */
function suspectActions(room) {
  const { suspects, pins } = room;
  const says = box("says");
  const accept = verb(
    "Accept",
    "A",
    () => (pins.offered ? pins.accept(pins.offered) : suspects.accept()),
    "accent",
  );
  const dismiss = verb("Dismiss", "D", () => suspects.dismiss());
  const previous = verb("Back", "Shift+S", () => suspects.step(-1));
  const next = verb("Next suspect", "S", () => suspects.step(1));
  const widen = button("List the possible ones", () => suspects.setFilter({ possible: true }));
  accept.title = "Put the points where the green marks are, and go to the next";
  dismiss.title = "This one is right. Take it off everyone's list, and go to the next";
  const node = box(
    "for-suspect",
    box("row lead", says),
    box("row verbs", accept, dismiss, previous, next, widen),
  );
  const show = () => {
    const { current, listed } = suspects;
    says.textContent = advice(room, current);
    says.classList.toggle("reason", !!current);
    accept.hidden = !current && !pins.offered;
    accept.disabled = !!current && !hasFix(current);
    dismiss.hidden = !current;
    previous.hidden = !listed.length || !suspects.chosen;
    widen.hidden = !suspects.couldWiden;
    next.hidden = !listed.length;
    next.classList.toggle("accent", accept.hidden);
  };
  return { node, show };
}

/** @param {Room} room @param {import("../types.js").Suspect | undefined} suspect */
function advice({ pins, fixer, suspects }, suspect) {
  if (pins.offered) return `${pins.offered.message.from}'s arrow shows where this point should be.`;
  if (suspect)
    return hasFix(suspect)
      ? suspect.reason
      : `${suspect.reason.replace(/\.$/, "")}. Fix it by hand, or dismiss it.`;
  const tool = fixer.isOn
    ? "Drag a point to fix it, or click it for more."
    : "Click a spot to pin a remark, or drag a point to suggest a place.";
  const isDone = suspects.feed.all.length > 0 && !suspects.isLoading && !suspects.openCount;
  return `${suspects.summary} ${isDone ? "Whoever has the files can save the fixes." : tool}`.trim();
}
