import { box, drawOnChange, element } from "./dom.js";
import { freshPen, line, stroke } from "./pen.js";

const POWER = 3;

/** The image around the chosen point, with nothing drawn over the spot, in a corner that the hand is not in. @param {import("../state/room.js").Room} room */
export function magnifier({ stage, viewport, fixer, steps }) {
  const canvas = element("canvas", { role: "img", ariaLabel: "Magnifier" });
  const glass = box("magnifier", canvas);
  drawOnChange([stage, viewport, fixer, steps], () => {
    const { place } = fixer;
    const { frame, bitmap } = stage.shown ?? {};
    glass.hidden = !place || !bitmap;
    if (!place || !frame || !bitmap) return;
    const size = canvas.clientWidth;
    const [x, y] = viewport.toView(place);
    glass.classList.toggle("left", x > viewport.width - size - 48 && y < size + 48);
    const pen = freshPen(canvas, size, size);
    if (!pen) return;
    const [scale, middle] = [Math.max(2, viewport.scale * POWER), size / 2];
    const [left, top] = place.map((value) => middle - (value + 0.5) * scale);
    pen.imageSmoothingEnabled = false;
    pen.drawImage(bitmap, left, top, frame.width * scale, frame.height * scale);
    for (const [right, down] of [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ]) {
      stroke(
        pen,
        line([middle + right * 5, middle + down * 5], [middle + right * 18, middle + down * 18]),
        "#fff",
        2,
      );
    }
  });
  return glass;
}
