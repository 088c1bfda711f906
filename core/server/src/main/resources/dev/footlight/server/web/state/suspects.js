import { Model } from "./model.js";
import { suggested } from "./moves.js";
import { SuspectFeed } from "./suspect-feed.js";

/** @typedef {import("../types.js").Suspect} Suspect */

// The least scores, as in Suspect of core/model.
export const LIKELY = 0.5;
export const POSSIBLE = -2;
const SETTLED = ["fixed", "dismissed"];

/** Whether its points are a whole fix. If not, they only say where to look. @param {Suspect} suspect */
export function hasFix({ points }) {
  return points.some((fault) => fault.shouldBe);
}

/** The suspects that nobody has fixed or dismissed, and the way through them. */
export class Suspects extends Model {
  /** An empty kind or point lets all through. @type {{kind: string, point?: number, possible: boolean, settled: boolean}} */
  filter = { kind: "", possible: false, settled: false };
  /** The last one chosen. It keeps the place in the list once it has left it. @type {Suspect | undefined} */
  chosen;
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    super();
    this.#room = room;
    this.feed = new SuspectFeed(room);
    let source = "";
    this.feed.watch(() => {
      const { chosen } = this;
      // Another dataset has other points and other mistakes.
      if (source !== this.feed.source) this.setFilter({ kind: "", point: undefined });
      source = this.feed.source;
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

  /** Those that pass the filter. */
  get listed() {
    return this.#unless(
      this.filter.settled ? [] : SETTLED,
      this.feed.all.filter((suspect) => this.#passes(suspect)),
    );
  }

  /** The one on the screen: the chosen one, or else the worst of a frame that one has come to. */
  get current() {
    const { stage, pins } = this.#room;
    const frame = stage.dataset;
    if (frame?.source !== this.feed.source || stage.following || pins.offered) return undefined;
    const here =
      this.chosen?.index === frame.index
        ? [this.chosen]
        : this.feed.all.filter((one) => one.index === frame.index && this.#passes(one));
    return this.#unless(this.filter.settled ? ["fixed"] : SETTLED, here).at(0);
  }

  /** How many nobody has fixed or dismissed, whatever the filter. */
  get openCount() {
    return this.#unless(SETTLED, this.feed.all).length;
  }

  /** Whether the list is empty only for want of the possible ones. */
  get couldWiden() {
    const { kind, point, possible } = this.filter;
    return !kind && point === undefined && !possible && !this.listed.length && this.openCount > 0;
  }

  /** How many are listed, or why none is. */
  get summary() {
    const { feed } = this;
    const { length } = this.listed;
    if (length) return `${length.toLocaleString("en")} ${length === 1 ? "suspect" : "suspects"}.`;
    if (!feed.source) return "";
    if (this.isLoading) return "Checking the labels…";
    if (feed.refusal) return `The labels were not checked. ${feed.refusal}`;
    if (this.couldWiden) return `No likely suspects, and ${this.openCount.toLocaleString("en")} possible.`;
    if (this.openCount) return "No suspects pass the filter.";
    return feed.all.length ? "No suspects left." : "No suspects.";
  }

  /** @param {Suspect} suspect */
  fateOf(suspect) {
    return this.#room.steps.reviewOf(this.feed.source).fateOf(suspect);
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
    stage.visit({ source: this.feed.source, index: suspect.index }, () => this.#arriveAt(suspect));
    this.changed();
  }

  /** @param {1 | -1} way */
  step(way) {
    this.#room.fixer.finish();
    const next = this.#neighbour(way);
    if (next) this.choose(next);
    else if (this.summary) this.#room.session.tell(this.summary);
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
    if (this.fateOf(suspect)) return this.#goOnFrom(suspect);
    this.#room.steps.make(this.feed.source, {
      kind: "dismissed",
      index: suspect.index,
      shape: suspect.shape,
    });
    this.#goOnFrom(suspect);
  }

  /** The listed one after or before the chosen one. It goes round at the ends. @param {1 | -1} way */
  #neighbour(way) {
    const { all } = this.feed;
    const listed = new Set(this.listed);
    const at = this.chosen ? all.indexOf(this.chosen) : way > 0 ? -1 : 0;
    const from = way > 0 ? at + 1 : at;
    const round = [...all.slice(from), ...all.slice(0, from)];
    return (way > 0 ? round : round.reverse()).find((one) => listed.has(one));
  }

  /** @param {Suspect} suspect */
  #arriveAt(suspect) {
    this.#zoomTo(suspect);
    const next = this.#neighbour(1);
    this.#room.frames.expect(next && { source: this.feed.source, index: next.index });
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

  /** @param {(string | undefined)[]} fates @param {Suspect[]} suspects */
  #unless(fates, suspects) {
    const { steps } = this.#room;
    if (!suspects.length || !steps.areLoaded(this.feed.source)) return [];
    const review = steps.reviewOf(this.feed.source);
    return suspects.filter((suspect) => !fates.includes(review.fateOf(suspect)));
  }
}
