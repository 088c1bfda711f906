import { pointName } from "../state/overlay.js";
import { caption, circle, dash, line, stroke } from "./pen.js";

/**
 * @typedef {import("../state/viewport.js").Viewport} Viewport
 * @typedef {import("../state/overlay.js").Change} Change
 */

const SUSPECT = "#ffb224";
const GHOST = "#7ee787";
const FIXED = "#d2a8ff";
const CONFLICT = "#ff7b72";
/** More names than this would cover the picture, so then only the likeliest has one. */
const MOST_CAPTIONS = 2;

/** Draws the fixes' traces, the suspect and the chosen point. @param {CanvasRenderingContext2D} pen @param {import("../state/room.js").Room} room @param {import("../state/overlay.js").Labels} labels */
export function paintReview(pen, { viewport, suspects, fixer }, { shapes, changes }) {
  for (const change of changes) paintTrace(pen, viewport, change);
  const signed = new Map(
    changes.map((change) => [`${change.shape} ${change.conflict} ${change.by}`, change]),
  );
  for (const change of signed.values()) paintAuthor(pen, viewport, change);
  const { current } = suspects;
  if (current && shapes[current.shape]) paintSuspect(pen, viewport, current, shapes[current.shape]);
  const { place } = fixer;
  if (place) stroke(pen, circle(viewport.toView(place), 9), "#fff", 2.5);
}

/** @param {CanvasRenderingContext2D} pen @param {Viewport} viewport @param {Change} change */
function paintTrace(pen, viewport, { inFile, to, conflict }) {
  const [start, end] = [inFile, to].map((place) => place && viewport.toView(place));
  const colour = conflict ? CONFLICT : FIXED;
  if (start && end) dash(pen, line(start, end), colour, 1.2);
  if (start) stroke(pen, circle(start, conflict ? 9 : 2), colour, 1.5);
  if (end) (conflict ? dash : stroke)(pen, circle(end, 6), colour, 1.5);
}

/** @param {CanvasRenderingContext2D} pen @param {Viewport} viewport @param {Change} change */
function paintAuthor(pen, viewport, { inFile, to, by, conflict }) {
  const place = to ?? inFile;
  const text = conflict ? `${by}'s fix` : to ? by : `unlabelled by ${by}`;
  if (place) caption(pen, text, viewport.toView(place), conflict ? CONFLICT : FIXED);
}

/** @param {CanvasRenderingContext2D} pen @param {Viewport} viewport @param {import("../types.js").Suspect} suspect @param {import("../types.js").Shape} shape */
function paintSuspect(pen, viewport, { points }, shape) {
  const few = points.length <= MOST_CAPTIONS;
  // With no point at fault, it is the whole shape.
  const faults = points.length ? points : shape.points.map((_, point) => ({ point, shouldBe: undefined }));
  for (const { point, shouldBe } of faults) {
    const [at, ghost] = [shape.points[point], shouldBe].map((place) => place && viewport.toView(place));
    if (at && ghost) dash(pen, line(at, ghost), GHOST, few ? 1.5 : 0.8);
    if (ghost) dash(pen, circle(ghost, few ? 7 : 4), GHOST, 2);
    if (at) stroke(pen, circle(at, few && points.length ? 11 : 7), SUSPECT, 2);
  }
  for (const { point, shouldBe } of points.slice(0, few ? MOST_CAPTIONS : 1)) {
    const [at, ghost] = [shape.points[point], shouldBe].map((place) => place && viewport.toView(place));
    // Each caption points away from the other end.
    if (at) caption(pen, pointName(shape, point), at, SUSPECT, !!ghost && ghost[0] > at[0]);
    if (ghost && points.length === 1) caption(pen, "belongs here", ghost, GHOST, !!at && ghost[0] <= at[0]);
  }
}
