import { Model } from "./model.js";
import { suggested } from "./moves.js";
import { SuspectFeed } from "./suspect-feed.js";

/** @typedef {import("../types.js").Suspect} Suspect */

// The least scores, as in Suspect of core/model.
export const LIKELY = 0.5;
export const POSSIBLE = -2;

/** Whether its points are a whole fix. If not, they only say where to look. @param {Suspect} suspect */
export function hasFix({ points }) {
  return points.some((fault) => fault.shouldBe);
}

/** The suspects that nobody has fixed or dismissed, and the way through them. */
export class Suspects extends Model {
  /** An empty kind or point lets all through. @type {{kind: string, point?: number, possible: boolean}} */
  filter = { kind: "", possible: false };
  /** The last one chosen. It keeps the place in the list once it has left it. @type {Suspect | undefined} */
  chosen;
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    super();
    this.#room = room;
    this.feed = new SuspectFeed(room);
    this.feed.watch(() => {
      const { chosen } = this;
      this.chosen = this.feed.all.find(
        ({ index, shape }) => index === chosen?.index && shape === chosen.shape,
      );
      this.changed();
    });
    room.steps.watch(() => this.changed());
  }

  get isLoading() {
    const { source, checking } = this.feed;
    return checking || (source !== "" && !this.#room.steps.areLoaded(source));
  }

  /** All that are left, whatever the filter. */
  get open() {
    return this.#unsettled(this.feed.all);
  }

  get listed() {
    return this.#unsettled(this.feed.all.filter((suspect) => this.#passes(suspect)));
  }

  /** The one on the screen: the chosen one, or else the worst of a frame that one has come to. */
  get current() {
    const { stage, pins } = this.#room;
    const frame = stage.dataset;
    if (frame?.source !== this.feed.source || stage.following || pins.offered) return undefined;
    if (this.chosen?.index === frame.index) return this.#unsettled([this.chosen]).at(0);
    return this.#unsettled(this.feed.all.filter((one) => one.index === frame.index && this.#passes(one))).at(
      0,
    );
  }

  /** @param {Partial<Suspects["filter"]>} change */
  setFilter(change) {
    this.filter = { ...this.filter, ...change };
    this.changed();
  }

  forget() {
    this.chosen = undefined;
    this.feed.load("");
  }

  /** Shows its frame, zoomed to its shape. @param {Suspect} suspect */
  choose(suspect) {
    const { stage, fixer, pins } = this.#room;
    fixer.choose(undefined);
    pins.letGo();
    this.chosen = suspect;
    stage.visit({ source: this.feed.source, index: suspect.index }, () => this.#zoomTo(suspect));
    this.changed();
  }

  /** Goes round at the ends. @param {1 | -1} way */
  step(way) {
    this.#room.fixer.finish();
    const { all } = this.feed;
    const listed = new Set(this.listed);
    const at = this.chosen ? all.indexOf(this.chosen) : way > 0 ? -1 : 0;
    const round = [...all.slice(at + 1), ...all.slice(0, at + 1)];
    const next = (way > 0 ? round : [...all.slice(0, at).reverse(), ...all.slice(at).reverse()]).find((one) =>
      listed.has(one),
    );
    if (next) this.choose(next);
    else
      this.#room.session.tell(
        this.isLoading ? "The check is still running." : "No suspects are left in the list.",
      );
  }

  accept() {
    const { stage, fixer, undo, session } = this.#room;
    const suspect = this.#seen();
    if (!suspect || !stage.dataset) return;
    if (!hasFix(suspect))
      return session.tell("There is no fix to suggest. Drag what is wrong, or dismiss it.");
    const { shapes } = fixer.labels;
    undo.fix(stage.dataset, suggested(shapes, suspect), { show: () => this.#chooseAgain(suspect) });
    this.#goOnFrom(suspect);
  }

  dismiss() {
    const suspect = this.#seen();
    if (!suspect) return;
    this.#room.steps.make(this.feed.source, {
      kind: "dismissed",
      index: suspect.index,
      shape: suspect.shape,
    });
    this.#goOnFrom(suspect);
  }

  /** A key that comes before its frame does must not judge it unseen. */
  #seen() {
    this.#room.fixer.finish();
    return this.#room.stage.isSettled ? this.current : undefined;
  }

  /** @param {Suspect} suspect */
  #goOnFrom(suspect) {
    this.chosen = suspect;
    this.step(1);
  }

  /** The list may have been loaded anew since. @param {Suspect} suspect */
  #chooseAgain({ index, shape }) {
    const again = this.feed.all.find((one) => one.index === index && one.shape === shape);
    if (again) this.choose(again);
  }

  /** @param {Suspect} suspect */
  #zoomTo({ shape, points }) {
    const places = [
      ...(this.#room.fixer.labels.shapes[shape]?.points ?? []),
      ...points.map((fault) => fault.shouldBe),
    ];
    this.#room.viewport.zoomAround(places.filter((place) => !!place));
  }

  /** @param {Suspect} suspect */
  #passes({ score, kind, points }) {
    const { filter } = this;
    return (
      score >= (filter.possible ? POSSIBLE : LIKELY) &&
      (!filter.kind || kind === filter.kind) &&
      (filter.point === undefined || points.some(({ point }) => point === filter.point))
    );
  }

  /** @param {Suspect[]} suspects */
  #unsettled(suspects) {
    const { steps } = this.#room;
    if (!suspects.length || !steps.areLoaded(this.feed.source)) return [];
    const review = steps.reviewOf(this.feed.source);
    return suspects.filter((suspect) => !review.settles(suspect));
  }
}
