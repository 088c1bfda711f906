import { Model } from "./model.js";
import { reversed } from "./moves.js";
import { OwnFixes } from "./own-fixes.js";
import { isNear, lastMove } from "./point-history.js";

/**
 * @typedef {import("../types.js").Move} Move
 * @typedef {import("./own-fixes.js").Entry} Entry
 */

/** How far back into earlier visits undo goes. */
const MOST_EARLIER = 1000;

/** Makes this member's fixes, and goes back and forth through those in the shown dataset. Each way is one more step. */
export class Undo extends Model {
  /** @type {Map<string, OwnFixes>} */
  #bySource = new Map();
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    super();
    this.#room = room;
  }

  get canUndo() {
    return !!this.#ownIn(this.#source)?.done.length;
  }

  get canRedo() {
    return !!this.#ownIn(this.#source)?.undone.length;
  }

  /**
   * @param {import("../types.js").FrameId} frame @param {Move[]} moves
   * @param {{show?: () => void, resolves?: number}} [origin] how to come back to it, and the pin that it answers
   */
  fix({ source, index }, moves, { show, resolves } = {}) {
    if (!moves.length) return;
    this.#ownIn(source)?.add({ index, moves, show });
    this.#room.steps.make(source, { kind: "fix", index, moves }, resolves);
    this.changed();
  }

  undo() {
    this.#takeBack("done", "undone");
  }

  redo() {
    this.#takeBack("undone", "done");
  }

  forget() {
    this.#bySource.clear();
    this.changed();
  }

  get #source() {
    return this.#room.stage.dataset?.source ?? "";
  }

  /** Nothing until the source's steps have come. @param {string} source */
  #ownIn(source) {
    const { steps, session } = this.#room;
    if (source && !this.#bySource.has(source) && steps.areLoaded(source)) {
      const earlier = steps.reviewOf(source).fixesBy(session.me.name);
      this.#bySource.set(source, new OwnFixes(earlier.slice(-MOST_EARLIER)));
    }
    return this.#bySource.get(source);
  }

  /** @param {"done" | "undone"} from @param {"done" | "undone"} onto */
  #takeBack(from, onto) {
    const { steps, stage, session, fixer, pins, viewport } = this.#room;
    fixer.finish();
    const source = this.#source;
    const own = this.#ownIn(source);
    const entry = own?.[from].pop();
    if (!own || !entry) return;
    const { index, show } = entry;
    const moves = entry.moves.map(reversed);
    const other = this.#movedSince(entry);
    if (other) {
      session.tell(`${other} has moved that point since, so it stays where it is.`);
    } else {
      steps.make(source, { kind: "fix", index, moves });
      own[onto].push({ index, moves, show });
      pins.retraced({ source, index }, moves, from === "done");
      viewport.reveal(moves.flatMap((move) => [move.from, move.to].filter((place) => !!place)));
    }
    if (show) show();
    else if (!stage.isShowing({ source, index })) stage.visit({ source, index });
    this.changed();
  }

  /** Who has moved one of its points elsewhere, if anyone. @param {Entry} entry */
  #movedSince({ index, moves }) {
    const latest = this.#room.steps.reviewOf(this.#source).histories(index).map(lastMove);
    return latest.find(({ shape, point, to }) =>
      moves.some((mine) => mine.shape === shape && mine.point === point && !isNear(mine.to, to)),
    )?.by;
  }
}
