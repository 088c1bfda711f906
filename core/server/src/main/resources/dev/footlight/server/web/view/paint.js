import { pinNow } from "../state/pins.js";
import { paintNames } from "./paint-names.js";
import { paintReview } from "./paint-review.js";
import { circle, freshPen, line, stroke } from "./pen.js";

/** @typedef {import("../state/viewport.js").Viewport} Viewport */

// Okabe and Ito's colours, which colour-blind people can tell apart.
const COLOURS = ["#56b4e9", "#e69f00", "#009e73", "#f0e442", "#cc79a7", "#d55e00", "#0072b2"];
const RING = 10;
const HALF_GAP = 1.13;

/** @param {HTMLCanvasElement} canvas @param {import("../state/room.js").Room} room @param {{mesh: boolean, names: boolean}} layers */
export function paint(canvas, room, layers) {
  const { stage, viewport, pins, editor, fixer } = room;
  const pen = freshPen(canvas, viewport.width, viewport.height);
  if (!pen || !stage.shown) return;
  const { frame, bitmap } = stage.shown;
  const { x, y, scale } = viewport;
  const { labels } = fixer;
  pen.imageSmoothingEnabled = scale < 6;
  pen.lineJoin = "round";
  pen.fillStyle = "#2b313a";
  pen.fillRect(x, y, frame.width * scale, frame.height * scale);
  if (bitmap) pen.drawImage(bitmap, x, y, frame.width * scale, frame.height * scale);
  if (layers.mesh) {
    labels.shapes.forEach((shape, i) => paintShape(pen, viewport, shape, COLOURS[i % COLOURS.length]));
    if (layers.names) for (const shape of labels.shapes) paintNames(pen, viewport, shape);
    paintReview(pen, room, labels);
  }
  for (const thread of pins.listed) {
    const pin = pinNow(thread);
    if (pin && stage.isShowing(pin)) paintPin(pen, viewport, pin, thread.resolved ? "#3fb950" : "#ff5d73");
  }
  if (editor.pin) paintPin(pen, viewport, editor.pin, "#ff5d73");
  if (editor.hovered) stroke(pen, circle(viewport.toView(editor.hovered.at), 8), "#fff", 1.5);
}

/** @param {CanvasRenderingContext2D} pen @param {Viewport} viewport @param {import("../types.js").Shape} shape @param {string} colour */
function paintShape(pen, viewport, { points, edges = [], triangles = [], hidden, box }, colour) {
  const places = points.map((point) => point && viewport.toView(point));
  const outline = (/** @type {number[][]} */ figures) => {
    const path = new Path2D();
    for (const corners of figures.map((figure) => figure.map((i) => places[i]))) {
      if (!corners.every((corner) => corner !== null)) continue;
      path.moveTo(...corners[corners.length - 1]);
      for (const corner of corners) path.lineTo(...corner);
    }
    return path;
  };
  pen.strokeStyle = `${colour}a0`;
  pen.lineWidth = 0.8;
  pen.stroke(outline(triangles));
  stroke(pen, outline(edges), colour, 1.3);
  if (box)
    pen.strokeRect(
      ...viewport.toView([box[0] - 0.5, box[1] - 0.5]),
      box[2] * viewport.scale,
      box[3] * viewport.scale,
    );
  const occluded = new Set(hidden);
  const radius = viewport.width < 500 ? 2 : 3;
  pen.fillStyle = colour;
  places.forEach((place, i) => {
    if (!place) return;
    const dot = circle(place, occluded.has(i) ? radius + 1 : radius - 0.5);
    stroke(pen, dot, colour, 1.2);
    if (!occluded.has(i)) pen.fill(dot);
  });
}

/** @param {CanvasRenderingContext2D} pen @param {Viewport} viewport @param {import("../types.js").Pin} pin @param {string} colour */
function paintPin(pen, viewport, pin, colour) {
  const from = viewport.toView([pin.x, pin.y]);
  if (!pin.shouldBe) return stroke(pen, circle(from, RING), colour, 2.5);
  const [x, y] = viewport.toView(pin.shouldBe);
  const angle = Math.atan2(y - from[1], x - from[0]);
  const head = Math.min(11, Math.hypot(x - from[0], y - from[1]) / 2);
  // The ring is open where the arrow leaves it, or it would hide a short one.
  const path = new Path2D();
  path.arc(...from, RING, angle + HALF_GAP, angle - HALF_GAP);
  path.addPath(line(from, [x, y]));
  for (const side of [angle - 0.45, angle + 0.45])
    path.addPath(line([x - head * Math.cos(side), y - head * Math.sin(side)], [x, y]));
  stroke(pen, path, colour, 2.5);
  pen.fillStyle = "#fff";
  pen.fill(circle([x, y], 1.5));
}
