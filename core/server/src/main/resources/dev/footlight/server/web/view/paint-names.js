/** @typedef {{left: number, top: number, width: number}} Spot */

const HEIGHT = 12;

/** Each point's name or number, at a corner of it that is free if one is. @param {CanvasRenderingContext2D} pen @param {import("../state/viewport.js").Viewport} viewport @param {import("../types.js").Shape} shape */
export function paintNames(pen, viewport, { points, names }) {
  Object.assign(pen, {
    font: "11px system-ui, sans-serif",
    strokeStyle: "#000c",
    fillStyle: "#fff",
    lineWidth: 3,
  });
  /** @type {Spot[]} */
  const taken = [];
  const isFree = (/** @type {Spot} */ spot) =>
    spot.left >= 0 &&
    spot.left + spot.width <= viewport.width &&
    !taken.some((other) => overlap(spot, other));
  points.forEach((place, i) => {
    if (!place) return;
    const text = names?.[i] || String(i);
    const corners = around(viewport.toView(place), pen.measureText(text).width);
    const spot = corners.find(isFree) ?? corners[0];
    taken.push(spot);
    pen.strokeText(text, spot.left, spot.top + 10);
    pen.fillText(text, spot.left, spot.top + 10);
  });
}

/** @param {import("../types.js").Point} at @param {number} width @returns {Spot[]} */
function around([x, y], width) {
  return [x + 5, x - 5 - width].flatMap((left) =>
    [y + 2, y - 2 - HEIGHT].map((top) => ({ left, top, width })),
  );
}

/** @param {Spot} one @param {Spot} other */
function overlap(one, other) {
  return (
    Math.abs(one.top - other.top) < HEIGHT &&
    one.left < other.left + other.width &&
    other.left < one.left + one.width
  );
}
