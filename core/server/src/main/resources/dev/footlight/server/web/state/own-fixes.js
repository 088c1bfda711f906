import { reversed } from "./moves.js";

/** @typedef {{index: number, moves: import("../types.js").Move[], show?: () => void}} Entry a fix, and how to come back to it */

/** What a member can undo and redo in one source. */
export class OwnFixes {
  /** @type {Entry[]} */
  done = [];
  /** Each as the fix that undid it. @type {Entry[]} */
  undone = [];

  /** The history that this member's fixes in the log tell. An undo is known by reversing a fix. @param {import("../types.js").Deed[]} fixes oldest first */
  constructor(fixes) {
    for (const { index = 0, moves = [] } of fixes) {
      const fix = { index, moves };
      if (!pass(fix, this.done, this.undone) && !pass(fix, this.undone, this.done)) this.add(fix);
    }
  }

  /** @param {Entry} fix */
  add(fix) {
    this.done.push(fix);
    this.undone = [];
  }
}

/** Returns whether the fix takes one back. That need not be the last: undo passes over what another has moved since. @param {Entry} fix @param {Entry[]} from @param {Entry[]} onto */
function pass(fix, from, onto) {
  const at = from.findLastIndex((earlier) => takesBack(fix, earlier));
  if (at < 0) return false;
  from.splice(at, 1);
  onto.push(fix);
  return true;
}

/** @param {Entry} fix @param {Entry} earlier */
function takesBack(fix, earlier) {
  const text = (/** @type {Entry["moves"]} */ moves) =>
    JSON.stringify(moves, ["shape", "point", "from", "to", "hidden"]);
  return fix.index === earlier.index && text(fix.moves) === text(earlier.moves.map(reversed));
}
