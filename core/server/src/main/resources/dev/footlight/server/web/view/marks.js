import { Model } from "../state/model.js";
import { pinNow } from "../state/pins.js";
import { box, drawOnChange, element } from "./dom.js";
import { freshPen } from "./pen.js";

/** @typedef {import("../state/room.js").Room} Room */

/** Each has a lane of its own, from the top, so that none hides another and colour is not all that tells them apart. */
const LANES = /** @type {const} */ (["suspect", "pinned", "fixed", "checked"]);

/** The marks over the scrubber, and what they mean. @param {Room} room */
export function scrubberMarks(room) {
  const marks = element("canvas", { className: "marks", ariaHidden: "true" });
  const keys = LANES.map((lane) => element("span", { className: lane }));
  const redraw = drawOnChange([room.suspects, room.pins, sourceOf(room.stage)], () => {
    const [width, height] = [marks.clientWidth, marks.clientHeight];
    const pen = freshPen(marks, width, height);
    const frame = room.stage.dataset;
    if (!pen || !frame?.count) return;
    const marked = markedFrames(room, frame.source);
    const last = Math.max(1, frame.count - 1);
    const tick = Math.max(2, Math.min(8, width / frame.count));
    LANES.forEach((lane, i) => {
      keys[i].textContent = `${marked[lane].length.toLocaleString("en")} ${lane}`;
      pen.fillStyle = getComputedStyle(keys[i], "::before").backgroundColor;
      for (const x of new Set(marked[lane].map((index) => Math.round((index / last) * (width - tick))))) {
        pen.fillRect(x, (i * height) / LANES.length, Math.ceil(tick), height / LANES.length);
      }
    });
  });
  new ResizeObserver(redraw).observe(marks);
  matchMedia("(prefers-color-scheme: light)").onchange = redraw;
  return { marks, legend: box("legend", ...keys) };
}

/** Changes with the shown dataset, and not with each frame. @param {Room["stage"]} stage */
function sourceOf(stage) {
  const model = new Model();
  let source = "";
  stage.watch(() => {
    if (source !== (stage.dataset?.source ?? "")) model.changed();
    source = stage.dataset?.source ?? "";
  });
  return model;
}

/** @param {Room} room @param {string} source @returns {Record<typeof LANES[number], number[]>} */
function markedFrames({ steps, suspects, pins }, source) {
  const review = steps.reviewOf(source);
  const pinned = [...pins.all.values()].flatMap((thread) => (thread.resolved ? [] : (pinNow(thread) ?? [])));
  return {
    suspect: suspects.feed.source === source ? suspects.listed.map((suspect) => suspect.index) : [],
    pinned: [...new Set(pinned.filter((pin) => pin.source === source).map((pin) => pin.index))],
    fixed: review.fixed,
    checked: [...review.checked],
  };
}
