import { Model } from "./model.js";

/** @typedef {import("../types.js").Thread} Thread */

/** A room's pins, and the chosen one. */
export class Pins extends Model {
  /** @type {Map<number, Thread>} */
  all = new Map();
  showResolved = false;
  chosen = 0;
  #zoomDue = false;
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    super();
    this.#room = room;
  }

  /** The open ones and the chosen one, or all, oldest first. */
  get listed() {
    return [...this.all.values()]
      .filter((thread) => this.showResolved || !thread.resolved || thread.message.seq === this.chosen)
      .sort((a, b) => a.message.seq - b.message.seq);
  }

  async load() {
    const all = new Map();
    for (let after = 0, more = true; more;) {
      const page = await this.#room.session.attempt(this.#room.call("Pins", { after, limit: 1000 }));
      if (!page) return;
      for (const thread of page.pins) all.set((after = thread.message.seq), thread);
      more = page.more;
    }
    this.all = all;
    this.changed();
  }

  /** @param {import("../types.js").Message} message */
  receive({ seq, pin, replyTo, kind }) {
    if (kind === "delete") this.load();
    else if (pin) this.#refresh(seq);
    else if (replyTo) this.#refresh(replyTo);
  }

  /** @param {boolean} shown */
  setShowResolved(shown) {
    this.showResolved = shown;
    this.changed();
  }

  /** Shows the pin's frame as it was, zoomed to the spot. @param {number} seq */
  choose(seq) {
    const pin = this.all.get(seq)?.message.pin;
    if (!pin) return;
    this.chosen = seq;
    this.#zoomDue = true;
    this.#room.stage.visit(pin);
    this.changed();
  }

  frameShown() {
    const pin = this.all.get(this.chosen)?.message.pin;
    if (!this.#zoomDue || !pin || !this.#room.stage.isShowing(pin)) return;
    this.#zoomDue = false;
    this.#room.viewport.zoomTo([pin.x, pin.y]);
  }

  /** @param {Thread} thread */
  resolveOrReopen({ resolved, message }) {
    this.#room.session.attempt(this.#room.call(resolved ? "Reopen" : "Resolve", message.seq));
  }

  /** @param {number} seq */
  async #refresh(seq) {
    const page = await this.#room.session.attempt(this.#room.call("Pins", { after: seq - 1, limit: 1 }));
    if (page?.pins[0]?.message.seq !== seq) return;
    this.all.set(seq, page.pins[0]);
    this.changed();
  }
}
