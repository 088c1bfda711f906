import { isPassing } from "../net/hub.js";
import { Model } from "./model.js";

/**
 * @typedef {import("../types.js").Frame} Frame
 * @typedef {import("../types.js").FrameId} FrameId
 * @typedef {import("./frame-loader.js").Loaded} Shown
 * @typedef {{get: (unwanted: AbortSignal) => Promise<Shown>, onShown?: () => void}} Wanted
 */

const RETRY_MS = 1000;
/** A frame that has taken this long gives way to the next that one asks for. A quicker one is shown, so that a held key shows something. */
const SLOW_MS = 1000;

/** Which frame this member sees: the presenter's, or one of their own choice. */
export class Stage extends Model {
  /** @type {Shown | undefined} */
  shown;
  following = true;
  presenter = "";
  /** The index that is shown or on its way. */
  index = 0;
  /** Counts this member's own choices of what to see. */
  wishes = 0;
  /** @type {Frame | undefined} */
  #presented;
  /** @type {Wanted | undefined} */
  #wanted;
  #loading = false;
  #begunAt = 0;
  #held = false;
  /** Aborted when the frame that is on its way is no longer wanted. */
  #underWay = new AbortController();
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    super();
    this.#room = room;
  }

  /** The shown frame, if it is a dataset's. */
  get dataset() {
    return this.shown?.frame.count ? this.shown.frame : undefined;
  }

  /** Whether the frame that this member last asked for has come. */
  get isSettled() {
    return this.following || !this.#loading;
  }

  /** Whether one is waiting for a frame: one's own choice, or the first. */
  get isWaiting() {
    return this.#loading && !(this.following && this.shown);
  }

  /** @param {FrameId} id */
  isShowing(id) {
    return this.shown?.frame.source === id.source && this.shown.frame.index === id.index;
  }

  /** @param {string} presenter */
  setPresenter(presenter) {
    this.presenter = presenter;
    this.changed();
  }

  /** @param {Frame} frame */
  present(frame) {
    this.#presented = frame;
    if (this.following && !this.#held)
      this.#want(frame.index, { get: (unwanted) => this.#room.frames.addImage(frame, unwanted) });
  }

  /** Keeps the picture still while a pin is written. @param {boolean} held */
  hold(held) {
    this.#held = held;
    this.#interrupt();
    if (this.#presented) this.present(this.#presented);
  }

  /** @param {boolean} following */
  follow(following) {
    this.following = following;
    this.wishes++;
    if (following) this.#room.fixer.choose(undefined);
    if (this.dataset && following) this.#room.bookmarks.drop(this.dataset.source);
    else if (this.dataset) this.#room.bookmarks.keep(this.dataset);
    this.hold(this.#held);
  }

  /** A stream goes on from its newest frame. In a dataset that would lose one's place. */
  stayOrGoOn() {
    if (this.following || !this.dataset) this.follow(!this.following);
    else this.#room.session.tell("The arrow keys step from here. F follows the presenter.");
  }

  /** @param {number} index */
  browse(index) {
    const frame = this.shown?.frame;
    const last = frame?.count ? frame.count - 1 : (this.#presented?.index ?? 0);
    if (frame) this.visit({ source: frame.source, index: Math.max(0, Math.min(last, index)) });
  }

  /** @param {FrameId} id @param {() => void} [onShown] @returns {Promise<void>} */
  async visit({ source, index, digest }, onShown) {
    if (this.#held) return this.#room.session.tell("Send the pin or cancel it first.");
    if (this.following) this.follow(false);
    this.wishes++;
    if (this.#room.session.hub.state !== "connected" && this.isShowing({ source, index })) return onShown?.();
    if (this.#loading && Date.now() - this.#begunAt > SLOW_MS) this.#underWay.abort();
    return this.#want(index, {
      get: (unwanted) => this.#room.frames.load({ source, index, digest }, unwanted),
      onShown,
    });
  }

  close() {
    this.#room.frames.forget();
    this.#interrupt();
  }

  #interrupt() {
    this.#wanted = undefined;
    this.#underWay.abort();
    this.index = this.shown?.frame.index ?? 0;
    this.changed();
  }

  /** One at a time and then the newest, so that no queue builds up. @param {number} index @param {Wanted} wanted */
  async #want(index, wanted) {
    this.index = index;
    this.#wanted = wanted;
    this.changed();
    if (this.#loading) return;
    this.#loading = true;
    while (this.#wanted) {
      const next = this.#wanted;
      const { signal } = (this.#underWay = new AbortController());
      this.#begunAt = Date.now();
      this.#wanted = undefined;
      const loaded = await next.get(signal).catch((error) => this.#failed(next, signal, error));
      if (!loaded || signal.aborted) continue;
      this.#show(loaded);
      next.onShown?.();
    }
    this.#loading = false;
    this.index = this.shown?.frame.index ?? 0;
    this.changed();
  }

  /** What may work later is tried again, unless a newer frame waits. @param {Wanted} wanted @param {AbortSignal} signal @param {Error} error */
  async #failed(wanted, signal, error) {
    if (signal.aborted) return;
    if (!isPassing(error)) return this.#room.session.tell(error.message);
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    if (!signal.aborted) this.#wanted ??= wanted;
  }

  /** @param {Shown} next */
  #show(next) {
    const { viewport, fixer, editor, bookmarks } = this.#room;
    if (!this.isShowing(next.frame) || next.frame.digest !== this.shown?.frame.digest) {
      fixer.letGo();
      editor.hover(undefined);
      viewport.setImage(next.frame.width, next.frame.height);
    }
    this.shown?.bitmap?.close();
    this.shown = next;
    if (this.dataset && !this.following) bookmarks.keep(this.dataset);
    this.changed();
  }
}
