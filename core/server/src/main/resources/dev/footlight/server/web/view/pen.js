/** @typedef {import("../types.js").Point} Point */

const RIM = "#000b";

/** @param {Point} centre @param {number} radius */
export function circle([x, y], radius) {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}

/** With a dark rim, so that it shows on any picture. @param {CanvasRenderingContext2D} pen @param {Path2D} path @param {string} colour @param {number} width */
export function stroke(pen, path, colour, width) {
  pen.strokeStyle = RIM;
  pen.lineWidth = width + 1.5;
  pen.stroke(path);
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke(path);
}

/** @param {Point} from @param {Point} to */
export function line(from, to) {
  const path = new Path2D();
  path.moveTo(...from);
  path.lineTo(...to);
  return path;
}

/** @param {CanvasRenderingContext2D} pen @param {Path2D} path @param {string} colour @param {number} width */
export function dash(pen, path, colour, width) {
  pen.setLineDash([4, 3]);
  stroke(pen, path, colour, width);
  pen.setLineDash([]);
}

/** A few words above a place, on the side that is asked for if they fit there. @param {CanvasRenderingContext2D} pen @param {string} text @param {Point} at @param {string} colour @param {boolean} [onTheLeft] */
export function caption(pen, text, [x, y], colour, onTheLeft) {
  pen.font = "600 12px system-ui, sans-serif";
  const width = pen.measureText(text).width + 8;
  const fits = { left: x - 11 - width >= 0, right: x + 11 + width <= pen.canvas.clientWidth };
  const left = (onTheLeft ? fits.left : !fits.right) ? x - 11 - width : x + 11;
  const top = y < 25 ? y + 8 : y - 25;
  pen.fillStyle = RIM;
  pen.fillRect(left, top, width, 17);
  pen.fillStyle = colour;
  pen.fillText(text, left + 4, top + 13);
}

/** Sizes and clears the canvas, for a pen that draws in CSS pixels. @param {HTMLCanvasElement} canvas @param {number} width @param {number} height */
export function freshPen(canvas, width, height) {
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen?.scale(devicePixelRatio, devicePixelRatio);
  return pen;
}
