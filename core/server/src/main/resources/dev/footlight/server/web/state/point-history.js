// The rule by which one point's moves, oldest first, are laid over the file's point. It is PointHistory's, in core/model.

/**
 * @typedef {import("../types.js").Place} Place
 * @typedef {import("../types.js").Move & {by: string}} MadeMove
 */

/** A saved point reads back within 0.01 pixels. */
export const NEAR = 0.0101;

/** @param {Place} one @param {Place} other */
export function isNear(one, other) {
  if (!one || !other) return !one && !other;
  return Math.abs(one[0] - other[0]) <= NEAR && Math.abs(one[1] - other[1]) <= NEAR;
}

/** The last move wins. @param {MadeMove[]} history */
export function lastMove(history) {
  return history[history.length - 1];
}

/** A point that is unlabelled and placed again is visible. @param {import("../types.js").Move[]} history @param {boolean} inFile */
export function endsHidden(history, inFile) {
  return history.reduce((hidden, move) => !!move.to && (move.hidden ?? hidden), inFile);
}

/** Whether the file's point is at a place that the moves name. If not, that is a conflict. @param {MadeMove[]} history @param {Place} inFile */
export function appliesTo(history, inFile) {
  return history.some(({ from, to }) => names(from, inFile) || names(to, inFile));
}

/** Whether the moves come to anything. They do not once they are undone. @param {MadeMove[]} history */
export function changesAnything(history) {
  if (!isNear(history[0].from, lastMove(history).to)) return true;
  // Of the moves that only hid or showed the point, the last must take back the first.
  const toggles = history.filter(({ from, to, hidden }) => hidden !== undefined && isNear(from, to));
  return toggles.length > 0 && toggles[0].hidden === lastMove(toggles).hidden;
}

/** Whether the file's point is where the last move put it. @param {MadeMove[]} history @param {Place} inFile */
export function isSavedAs(history, inFile) {
  const { to } = lastMove(history);
  // A nudge of less than half a pixel rounds to where it began, and is not in the file for that.
  return isNear(to, inFile) || (names(to, inFile) && !isNear(history[0].from, inFile));
}

/** dlib takes whole numbers, so a point that was saved there is at its place rounded. @param {Place} place @param {Place} inFile */
function names(place, inFile) {
  return (
    isNear(place, inFile) ||
    (!!place && !!inFile && place.every((value, i) => Math.round(value) === inFile[i]))
  );
}
