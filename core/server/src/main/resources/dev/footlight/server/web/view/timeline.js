import { box, button, element, verb } from "./dom.js";
import { scrubberMarks } from "./marks.js";

/** The way through the frames. @param {import("../state/room.js").Room} room */
export function timeline(room) {
  const { stage, steps, progress } = room;
  const scrubber = element("input", {
    type: "range",
    ariaLabel: "Scrubber",
    oninput: () => stage.browse(scrubber.valueAsNumber),
  });
  const { marks, legend } = scrubberMarks(room);
  const position = box("detail position");
  const follow = button("", () => stage.follow(!stage.following));
  const checked = element("input", { type: "checkbox", onchange: () => progress.mark(checked.checked) });
  const check = box(
    "row check",
    element("label", { className: "row", title: "Shift+Enter takes the mark off" }, checked, "Checked"),
    verb("Check, next", "Enter", () => progress.checkAndGoOn()),
  );
  const bar = box(
    "row bar timeline",
    button("‹", () => stage.browse(stage.index - 1), "", "Previous frame (←)"),
    button("›", () => stage.browse(stage.index + 1), "", "Next frame (→)"),
    box("track", marks, scrubber, legend),
    position,
    follow,
    check,
  );
  stage.watch(() => {
    const frame = stage.shown?.frame;
    bar.hidden = !frame;
    check.hidden = marks.hidden = legend.hidden = !stage.dataset;
    scrubber.disabled = !frame?.count;
    scrubber.max = String(frame?.count ? frame.count - 1 : stage.index);
    scrubber.value = String(stage.index);
    position.textContent = `${(frame?.index ?? 0) + 1} ${frame?.count ? `/ ${frame.count}` : "· live"}`;
    follow.textContent = !stage.following ? "Follow" : stage.dataset ? "Stay" : "Pause";
    follow.title = stage.following ? "Stay on this frame (Space)" : "See what the presenter shows (F)";
    follow.className = stage.following || stage.dataset ? "" : "accent";
  });
  for (const model of [stage, steps]) model.watch(() => (checked.checked = progress.isChecked));
  return bar;
}
