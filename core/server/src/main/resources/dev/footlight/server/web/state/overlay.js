import { appliesTo, changesAnything, endsHidden, isSavedAs, lastMove } from "./point-history.js";

/**
 * @typedef {import("../types.js").Shape} Shape
 * @typedef {import("../types.js").Place} Place
 * @typedef {{shape: number, point: number, by: string, inFile: Place, to: Place, hidden: boolean, saved: boolean, conflict: boolean, gone: boolean}} Change
 * @typedef {{shapes: Shape[], changes: Change[]}} Labels
 */

/**
 * Lays fixes over a frame's shapes. A point in conflict stays where the file has it, and one that is saved is no change.
 * @param {Shape[]} inFile @param {import("./point-history.js").MadeMove[][]} histories one for each point that was moved
 * @returns {Labels}
 */
export function layOver(inFile, histories) {
  const changes = histories.flatMap((history) => changeOf(inFile, history) ?? []);
  const shapes = [...inFile];
  for (const { shape, point, to, hidden } of changes.filter((change) => !change.conflict)) {
    if (shapes[shape] === inFile[shape])
      shapes[shape] = { ...inFile[shape], points: [...inFile[shape].points] };
    const others = (shapes[shape].hidden ?? []).filter((other) => other !== point);
    shapes[shape].points[point] = to ?? null;
    shapes[shape].hidden = hidden ? [...others, point] : others;
  }
  return { shapes, changes: changes.filter((change) => !change.saved) };
}

/** @param {Shape} shape @param {number} point */
export function isHidden(shape, point) {
  return shape.hidden?.includes(point) ?? false;
}

/** @param {Shape[]} shapes @param {import("./point-history.js").MadeMove[]} history @returns {Change | undefined} */
function changeOf(shapes, history) {
  const { shape, point, by, to } = lastMove(history);
  const inFile = shapes[shape]?.points[point];
  const gone = inFile === undefined;
  if (gone && !changesAnything(history)) return undefined;
  const wasHidden = !gone && isHidden(shapes[shape], point);
  const hidden = endsHidden(history, wasHidden);
  const conflict = gone || !appliesTo(history, inFile);
  const saved = !conflict && isSavedAs(history, inFile) && hidden === wasHidden;
  return { shape, point, by, inFile, to, hidden, saved, conflict, gone };
}

/** As in "nose · point 30". A name that only repeats the number is left out. @param {string | undefined} name @param {number} point */
export function pointLabel(name, point) {
  const addsNothing = !name || new RegExp(`^(point[ _-]?)?0*${point}$`, "i").test(name);
  return `${addsNothing ? "" : `${name} · `}point ${point}`;
}

/** @param {Shape | undefined} shape @param {number} point */
export function pointName(shape, point) {
  return shape?.names?.[point] || `point ${point}`;
}
