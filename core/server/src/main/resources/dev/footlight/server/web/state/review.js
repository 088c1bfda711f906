import { changesAnything } from "./point-history.js";

/**
 * @typedef {import("../types.js").Deed} Deed
 * @typedef {Map<string, import("./point-history.js").MadeMove[]>} Histories
 */

/** The fold of one source's steps. Those of a kind that it does not know are passed over. */
export class Review {
  /** Steps whose place in the log is not known yet. They count as the newest. @type {Deed[]} */
  tentative = [];
  /** @type {Deed[]} */
  #fixes = [];
  /** @type {Map<number, Histories>} */
  #frames = new Map();
  /** Worked out when asked for, and dropped by the frame's next fix. @type {Map<number, Set<number>>} */
  #fixedShapes = new Map();
  /** @type {Set<number>} */
  #checked = new Set();
  /** @type {Set<string>} */
  #dismissed = new Set();

  /** @param {Deed} step */
  add(step) {
    const { kind, index = 0, shape } = step;
    mark(this.#checked, step);
    if (kind === "dismissed") this.#dismissed.add(`${index} ${shape}`);
    if (kind !== "fix") return;
    this.#fixes.push(step);
    this.#frames.set(index, record(this.#frames.get(index) ?? new Map(), step));
    this.#fixedShapes.delete(index);
  }

  /** The moves of each point of that frame. @param {number} index @param {Deed[]} drafts fixes still in the making */
  histories(index, ...drafts) {
    const stored = this.#frames.get(index) ?? /** @type {Histories} */ (new Map());
    const newer = [...this.#tentativeFixes(index), ...drafts];
    if (!newer.length) return [...stored.values()];
    const copy = new Map([...stored].map(([point, history]) => [point, [...history]]));
    return [...newer.reduce(record, copy).values()];
  }

  /** Oldest first. @param {string} member */
  fixesBy(member) {
    return [...this.#fixes, ...this.tentative].filter(({ kind, by }) => kind === "fix" && by === member);
  }

  /** @returns {ReadonlySet<number>} */
  get checked() {
    const marks = this.tentative.filter((step) => step.indices);
    return marks.length ? marks.reduce(mark, new Set(this.#checked)) : this.#checked;
  }

  /** The frames with a fix that was not undone. */
  get fixed() {
    const touched = new Set([...this.#frames.keys(), ...this.tentative.flatMap((step) => step.index ?? [])]);
    return [...touched].filter((index) => this.#fixedIn(index).size > 0);
  }

  /** What has taken a suspect off the list, if anything. @param {{index: number, shape: number}} suspect @returns {"fixed" | "dismissed" | undefined} */
  fateOf({ index, shape }) {
    if (this.#fixedIn(index).has(shape)) return "fixed";
    const dismisses = (/** @type {Deed} */ step) =>
      step.kind === "dismissed" && step.index === index && step.shape === shape;
    return this.#dismissed.has(`${index} ${shape}`) || this.tentative.some(dismisses)
      ? "dismissed"
      : undefined;
  }

  /** @param {number} index */
  #fixedIn(index) {
    const find = () =>
      new Set(
        this.histories(index)
          .filter(changesAnything)
          .map((history) => history[0].shape),
      );
    if (this.#tentativeFixes(index).length) return find();
    const shapes = this.#fixedShapes.get(index) ?? find();
    this.#fixedShapes.set(index, shapes);
    return shapes;
  }

  /** @param {number} index */
  #tentativeFixes(index) {
    return this.tentative.filter((step) => step.kind === "fix" && step.index === index);
  }
}

/** @param {Histories} histories @param {Deed} fix */
function record(histories, { moves = [], by }) {
  for (const move of moves) {
    const point = `${move.shape} ${move.point}`;
    const history = histories.get(point) ?? [];
    history.push({ ...move, by });
    histories.set(point, history);
  }
  return histories;
}

/** @param {Set<number>} checked @param {Deed} step */
function mark(checked, { kind, indices = [] }) {
  if (kind === "checked") for (const index of indices) checked.add(index);
  if (kind === "unchecked") for (const index of indices) checked.delete(index);
  return checked;
}
