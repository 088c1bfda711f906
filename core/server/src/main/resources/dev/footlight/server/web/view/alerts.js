import { pointName } from "../state/overlay.js";
import { box, button, keyedList } from "./dom.js";

/**
 * @typedef {import("../state/room.js").Room} Room
 * @typedef {import("../state/step-outbox.js").UnsentStep} UnsentStep
 */

/** Over the stage: a conflict in the shown frame, and steps that wait or were refused. @param {Room} room */
export function alertLayer(room) {
  return box("alerts", conflictAlert(room), ...outboxAlerts(room));
}

/** One at a time. @param {Room} room */
function conflictAlert({ stage, steps, fixer }) {
  const conflicts = () => fixer.labels.changes.filter((change) => change.conflict);
  const says = box("says");
  const take = button("Take the fix", () => fixer.settle(conflicts()[0], false));
  const alert = box(
    "row alert conflict",
    says,
    button("Keep the file's", () => fixer.settle(conflicts()[0], true)),
    take,
  );
  const show = () => {
    const [first, ...more] = conflicts();
    alert.hidden = !first;
    if (!first) return;
    const name = pointName(stage.dataset?.shapes[first.shape], first.point);
    const fate = first.gone ? "the file no longer has it" : "something else has changed it in the file";
    take.hidden = first.gone;
    says.textContent = `Conflict: ${first.by} fixed ${name}, but ${fate}.${more.length ? ` (${more.length} more)` : ""}`;
  };
  for (const model of [stage, steps]) model.watch(show);
  return alert;
}

/** @param {Room} room */
function outboxAlerts(room) {
  const { stepOutbox, hub } = room.session;
  const waiting = box("alert waiting");
  const refused = box("");
  const showRefused = keyedList(refused, (/** @type {UnsentStep} */ step) =>
    box(
      "row alert refused",
      box("says", `${describe(step)} was not stored. ${step.error}`),
      button("Retry", () => stepOutbox.retry(step)),
      button("Discard", () => stepOutbox.remove(step.id)),
    ),
  );
  const show = () => {
    const unsent = stepOutbox.unsent.filter((step) => step.room === room.name);
    const count = unsent.filter((step) => !step.error).length;
    waiting.hidden = !count || hub.state === "connected";
    waiting.textContent = `${count} ${count === 1 ? "change is" : "changes are"} kept here until the server is back.`;
    showRefused(unsent.filter((step) => step.error).slice(0, 1));
  };
  for (const model of [room.steps, room.session]) model.watch(show);
  return [waiting, refused];
}

/** @param {UnsentStep} step */
function describe({ kind, index, indices, resolves }) {
  if (kind === "resolve") return `Resolving pin ${resolves}`;
  return `Your ${kind === "fix" ? "fix" : "mark"} on frame ${(index ?? indices?.[0] ?? 0) + 1}`;
}
