import { isHidden } from "./overlay.js";
import { isNear } from "./point-history.js";

/**
 * The moves that each verb makes of the shapes as they are shown.
 * @typedef {import("../types.js").Move} Move
 * @typedef {import("../types.js").Shape} Shape
 * @typedef {import("../types.js").PointId} PointId
 */

/**
 * It has `hidden` only if it changes that, so it holds all that is needed to reverse it.
 * @param {Shape[]} shapes @param {PointId} id @param {import("../types.js").Place} to @param {boolean} [hidden] @returns {Move}
 */
export function move(shapes, { shape, point }, to, hidden) {
  const was = isHidden(shapes[shape], point);
  const ends = !!to && (hidden ?? was);
  return {
    shape,
    point,
    from: shapes[shape].points[point],
    to: to ?? null,
    hidden: ends === was ? undefined : ends,
  };
}

/** Being hidden goes with the place. @param {Shape[]} shapes @param {PointId} one @param {PointId} other */
export function swap(shapes, one, other) {
  return [takePlace(shapes, one, other), takePlace(shapes, other, one)].filter(matters);
}

/** Puts each point at fault where it should be, and unlabels any that has no such place. @param {Shape[]} shapes @param {import("../types.js").Suspect} suspect */
export function suggested(shapes, { shape, points }) {
  const faults = points.filter(({ point }) => point < (shapes[shape]?.points.length ?? 0));
  return faults
    .map(({ point, shouldBe }) => {
      const holder = shouldBe && faults.find((other) => isNear(shapes[shape].points[other.point], shouldBe));
      return move(shapes, { shape, point }, shouldBe, holder && isHidden(shapes[shape], holder.point));
    })
    .filter(matters);
}

/** The move that takes it back. @param {Move} made @returns {Move} */
export function reversed({ shape, point, from, to, hidden }) {
  return { shape, point, from: to, to: from, hidden: hidden === undefined ? undefined : !hidden };
}

/** @param {Move} made */
export function matters({ from, to, hidden }) {
  return hidden !== undefined || !isNear(from, to);
}

/** @param {Shape[]} shapes @param {PointId} taker @param {PointId} giver */
function takePlace(shapes, taker, { shape, point }) {
  return move(shapes, taker, shapes[shape].points[point], isHidden(shapes[shape], point));
}
