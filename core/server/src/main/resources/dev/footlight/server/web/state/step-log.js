import { isPassing, Offline } from "../net/hub.js";
import { Review } from "./review.js";

/** @typedef {import("../types.js").Step} Step */

const RETRY_MS = 1000;

/** Folds one source's steps in the order of their numbers, and fetches those that it has missed. */
export class StepLog {
  #review = new Review();
  /** Whether it has once had every step. */
  isLoaded = false;
  #last = 0;
  /** Steps that came ahead of their turn. @type {Map<number, Step>} */
  #early = new Map();
  #loading = false;
  #due = false;
  #closed = false;
  #room;
  #source;
  #changed;

  /** @param {import("./room.js").Room} room @param {string} source @param {() => void} changed */
  constructor(room, source, changed) {
    this.#room = room;
    this.#source = source;
    this.#changed = changed;
  }

  /** The fold, with this member's unsent steps on top. */
  get current() {
    const { session, name } = this.#room;
    const early = [...this.#early.values()].sort((a, b) => a.number - b.number);
    this.#review.tentative = [...early, ...session.stepOutbox.waiting(name, this.#source)];
    return this.#review;
  }

  /** @param {Step} step */
  receive(step) {
    this.#take(step);
    if (this.#early.size) this.catchUp();
    this.#changed();
  }

  async catchUp() {
    this.#due = true;
    if (this.#loading) return;
    this.#loading = true;
    while (this.#due && !this.#closed) {
      this.#due = false;
      await this.#loadPage().catch((error) => this.#failed(error));
    }
    this.#loading = false;
  }

  close() {
    this.#closed = true;
  }

  async #loadPage() {
    /** @type {{steps: Step[], more: boolean}} */
    const { steps, more } = await this.#room.call("Steps", this.#source, { after: this.#last, limit: 1000 });
    for (const step of steps) this.#take(step);
    this.#due ||= more;
    this.isLoaded ||= !more;
    if (!more) this.#changed();
  }

  /** With the line down, the next subscription catches up. @param {Error} error */
  #failed(error) {
    if (isPassing(error)) setTimeout(() => this.catchUp(), RETRY_MS);
    else if (!(error instanceof Offline)) this.#room.session.tell(error.message);
  }

  /** @param {Step} step */
  #take(step) {
    const { me, stepOutbox } = this.#room.session;
    if (step.number > this.#last) this.#early.set(step.number, step);
    for (let next; (next = this.#early.get(this.#last + 1));) {
      this.#early.delete(++this.#last);
      this.#review.add(next);
    }
    if (step.by === me.name) stepOutbox.confirm(step.id);
  }
}
