import { LIFE_MS } from "../state/balloons.js";
import { box, keyedList, member } from "./dom.js";

const GAP = 8;

/** A pin's balloon goes by its spot, and the others at the bottom. None covers another. @param {import("../state/room.js").Room} room */
export function balloonLayer({ balloons, viewport, stage }) {
  const layer = box("balloons");
  const show = keyedList(layer, (/** @type {import("../types.js").Message} */ { from, text, pin }) => {
    const node = box(
      "balloon",
      member(from),
      box("text", text.slice(0, 200) || (pin ? "Pinned a spot" : "Sent a picture")),
    );
    node.style.animationDuration = `${LIFE_MS}ms`;
    return node;
  });
  const layOut = () => {
    /** @type {DOMRect[]} */
    const taken = [];
    for (const [{ pin }, node] of [...show(balloons.shown)].reverse()) {
      const [width, height] = [node.offsetWidth, node.offsetHeight];
      const [x, y] = pin && stage.isShowing(pin) ? viewport.toView([pin.x, pin.y]) : [-Infinity, Infinity];
      const place = new DOMRect(
        Math.max(GAP, Math.min(viewport.width - width - GAP, x + 12)),
        Math.min(viewport.height - height - GAP, Math.max(GAP, y - height - 12)),
        width,
        height,
      );
      for (const other of taken.sort((a, b) => b.top - a.top)) {
        const overlaps =
          place.left < other.right &&
          other.left < place.right &&
          place.top < other.bottom &&
          other.top < place.bottom;
        if (overlaps) place.y = other.top - height - GAP;
      }
      taken.push(place);
      node.style.visibility = place.top < 0 ? "hidden" : "";
      node.style.translate = `${place.x}px ${place.y}px`;
    }
  };
  for (const model of [balloons, viewport, stage]) model.watch(layOut);
  return layer;
}
