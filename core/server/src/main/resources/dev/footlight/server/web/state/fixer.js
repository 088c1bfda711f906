import { Model } from "./model.js";
import { matters, move, reversed, swap } from "./moves.js";
import { isHidden, layOver } from "./overlay.js";
import { sidePairs } from "./sides.js";

/**
 * @typedef {import("../types.js").Point} Point
 * @typedef {import("../types.js").PointId} PointId
 * @typedef {import("../types.js").Shape} Shape
 * @typedef {import("../types.js").Move} Move
 */

/** Nudges this close together are one fix, and so one undo. */
const NUDGE_PAUSE_MS = 400;

/** The Fix tool: the chosen point, and what can be done to it. */
export class Fixer extends Model {
  /** @type {PointId | undefined} */
  chosen;
  /** Whether the next point to be clicked swaps with the chosen one. */
  swapping = false;
  #wanted = true;
  /** A drag or a run of nudges, which is shown and not yet made. @type {{frame: import("../types.js").FrameId, before: Shape[], made: Move} | undefined} */
  #draft;
  /** From the pointer to the point that it holds, in pixels of the image. @type {Point | undefined} */
  #grip;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #pause;
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    super();
    this.#room = room;
  }

  /** Whether this is the tool in hand. A live stream has only Pin. */
  get isOn() {
    return this.#wanted && this.#room.stage.dataset !== undefined;
  }

  /** The shown frame's shapes, with everyone's fixes. @returns {import("./overlay.js").Labels} */
  get labels() {
    const { stage, steps, session } = this.#room;
    const frame = stage.dataset;
    if (!frame) return { shapes: stage.shown?.frame.shapes ?? [], changes: [] };
    const drafts = this.#draft ? [{ kind: "fix", by: session.me.name, moves: [this.#draft.made] }] : [];
    return layOver(frame.shapes, steps.reviewOf(frame.source).histories(frame.index, ...drafts));
  }

  /** Where the chosen point is, if it is labelled. */
  get place() {
    return (this.chosen && this.labels.shapes[this.chosen.shape].points[this.chosen.point]) ?? undefined;
  }

  /** @param {boolean} on */
  use(on) {
    if (on && this.#room.editor.pin) this.#room.editor.cancel();
    this.#wanted = on;
    this.choose(undefined);
  }

  /** Choosing a point steps away from the presenter, so that the frame stays. @param {PointId | undefined} id */
  choose(id) {
    this.finish();
    this.#wanted ||= id !== undefined;
    this.swapping = false;
    this.chosen = id && { shape: id.shape, point: id.point };
    if (id) this.#room.stage.follow(false);
    this.changed();
  }

  /** @param {1 | -1} way */
  chooseNext(way) {
    const { chosen } = this;
    const all = (this.#room.stage.dataset?.shapes ?? []).flatMap(({ points }, shape) =>
      points.map((_, point) => ({ shape, point })),
    );
    const at = all.findIndex(({ shape, point }) => shape === chosen?.shape && point === chosen.point);
    this.choose(all.at(at < 0 ? Math.min(0, way) : (at + way) % all.length));
  }

  /** Drops a drag, and the point. */
  letGo() {
    this.cancel();
    this.choose(undefined);
  }

  /** Returns whether the pointer now holds a point. @param {Point} at a place in the view */
  grab(at) {
    const { editor, viewport } = this.#room;
    const hit = editor.hovered;
    if (!hit || this.swapping || (this.chosen && !this.place)) return false;
    this.choose(hit);
    const [x, y] = viewport.toImage(at);
    this.#grip = [hit.at[0] - x, hit.at[1] - y];
    return true;
  }

  /** @param {Point} at */
  drag(at) {
    const [x, y] = this.#room.viewport.toImage(at);
    if (this.#grip) this.#propose([x + this.#grip[0], y + this.#grip[1]]);
  }

  drop() {
    this.finish();
  }

  /** Ends a swap, places an unlabelled point, or lets go. @param {Point} at */
  click(at) {
    const { chosen } = this;
    const { editor, viewport } = this.#room;
    const other = editor.hovered;
    if (chosen && this.swapping && other) this.#fix((shapes) => swap(shapes, chosen, other));
    else if (chosen && !this.swapping && !this.place) return this.#placeAt(viewport.toImage(at));
    this.choose(undefined);
  }

  cancel() {
    if (this.#grip) this.#draft = this.#grip = undefined;
    this.changed();
  }

  /** @param {number} right @param {number} down */
  nudge(right, down) {
    const { place } = this;
    if (!place || this.#grip) return;
    this.#propose([place[0] + right, place[1] + down]);
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.finish(), NUDGE_PAUSE_MS);
  }

  /** Makes the fix that is in the making, if any. */
  finish() {
    const draft = this.#draft;
    clearTimeout(this.#pause);
    this.#draft = this.#grip = undefined;
    if (draft) this.#room.undo.fix(draft.frame, [draft.made].filter(matters));
    this.changed();
  }

  unlabel() {
    this.#fixChosen((shapes, id) => move(shapes, id, null));
    this.choose(undefined);
  }

  toggleHidden() {
    this.#fixChosen((shapes, id) => move(shapes, id, this.place, !isHidden(shapes[id.shape], id.point)));
  }

  toggleSwapping() {
    if (!this.chosen) return this.#room.session.tell("Click a point first.");
    this.finish();
    this.swapping = !this.swapping;
  }

  /** In the chosen point's shape, or the suspect's, or the only one. */
  exchangeSides() {
    const { stage, suspects, session } = this.#room;
    const all = stage.dataset?.shapes ?? [];
    const shape = this.chosen?.shape ?? suspects.current?.shape ?? (all.length === 1 ? 0 : -1);
    if (!all[shape]) return session.tell("Click a point of the shape first.");
    const pairs = sidePairs(all[shape]);
    if (!pairs.length) return session.tell("The names of these points do not say which are left and right.");
    stage.follow(false);
    this.#fix((shapes) =>
      pairs.flatMap(([one, other]) => swap(shapes, { shape, point: one }, { shape, point: other })),
    );
  }

  /** A move from the file's place ends a conflict. @param {import("./overlay.js").Change} conflict @param {boolean} keepFile */
  settle(conflict, keepFile) {
    if (conflict.gone) return this.#fix(() => this.#movesOf(conflict).map(reversed).reverse());
    this.#fix((shapes) => {
      const { shape, point, inFile, to, hidden } = conflict;
      const wasHidden = isHidden(shapes[shape], point);
      const kept = {
        shape,
        point,
        from: inFile,
        to: inFile,
        hidden: hidden === wasHidden ? undefined : wasHidden,
      };
      return [keepFile ? kept : move(shapes, conflict, to, hidden)];
    });
  }

  /** @param {PointId} id */
  #movesOf({ shape, point }) {
    const { stage, steps } = this.#room;
    const all = stage.dataset ? steps.reviewOf(stage.dataset.source).histories(stage.dataset.index) : [];
    return all.flat().filter((made) => made.shape === shape && made.point === point);
  }

  /** @param {Point} pixel */
  #placeAt(pixel) {
    this.#propose(pixel);
    this.finish();
  }

  /** @param {Point} pixel */
  #propose([x, y]) {
    const frame = this.#room.stage.dataset;
    if (!frame || !this.chosen) return;
    const before = this.#draft?.before ?? this.labels.shapes;
    const made = move(before, this.chosen, [Math.round(x * 100) / 100, Math.round(y * 100) / 100]);
    this.#draft = { frame, before, made };
    this.changed();
  }

  /** @param {(shapes: Shape[], id: PointId) => Move} make */
  #fixChosen(make) {
    const { chosen } = this;
    if (chosen) this.#fix((shapes) => [make(shapes, chosen)].filter(matters));
    else this.#room.session.tell("Click a point first.");
  }

  /** @param {(shapes: Shape[]) => Move[]} make */
  #fix(make) {
    this.finish();
    const frame = this.#room.stage.dataset;
    const { shapes } = this.labels;
    if (frame) this.#room.undo.fix(frame, make(shapes));
  }
}
