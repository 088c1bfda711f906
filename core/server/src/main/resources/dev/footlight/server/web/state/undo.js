import { Model } from "./model.js";
import { reversed } from "./moves.js";
import { isNear, lastMove } from "./point-history.js";

/**
 * @typedef {import("../types.js").Move} Move
 * @typedef {import("../types.js").FrameId} FrameId
 * @typedef {{frame: FrameId, moves: Move[], show?: () => void}} Entry
 */

/** Makes this member's fixes, and goes back and forth through them. Each way is one more step. */
export class Undo extends Model {
  /** @type {Entry[]} */
  done = [];
  /** @type {Entry[]} */
  undone = [];
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    super();
    this.#room = room;
  }

  /**
   * @param {FrameId} frame @param {Move[]} moves
   * @param {{show?: () => void, resolves?: number}} [origin] how to come back to it, and the pin that it answers
   */
  fix({ source, index }, moves, { show, resolves } = {}) {
    if (!moves.length) return;
    this.#room.steps.make(source, { kind: "fix", index, moves }, resolves);
    this.done.push({ frame: { source, index }, moves, show });
    this.undone = [];
    this.changed();
  }

  undo() {
    this.#room.fixer.finish();
    this.#takeBack(this.done, this.undone);
  }

  redo() {
    this.#room.fixer.finish();
    this.#takeBack(this.undone, this.done);
  }

  forget() {
    [this.done, this.undone] = [[], []];
    this.changed();
  }

  /** @param {Entry[]} from @param {Entry[]} onto */
  #takeBack(from, onto) {
    const { steps, stage, session } = this.#room;
    const entry = from.pop();
    if (!entry) return;
    const { frame, moves, show } = entry;
    const back = moves.map(reversed);
    const other = this.#movedSince(entry);
    if (other) {
      session.tell(`${other} has moved that point since, so it stays where it is.`);
    } else {
      steps.make(frame.source, { kind: "fix", index: frame.index, moves: back });
      onto.push({ frame, moves: back, show });
    }
    if (show) show();
    else if (!stage.isShowing(frame)) stage.visit(frame);
    this.changed();
  }

  /** Who has moved one of its points elsewhere, if anyone. @param {Entry} entry */
  #movedSince({ frame, moves }) {
    const latest = this.#room.steps.reviewOf(frame.source).histories(frame.index).map(lastMove);
    return latest.find(({ shape, point, to }) =>
      moves.some((mine) => mine.shape === shape && mine.point === point && !isNear(mine.to, to)),
    )?.by;
  }
}
