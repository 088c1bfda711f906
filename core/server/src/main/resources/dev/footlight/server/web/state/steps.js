import { Model } from "./model.js";
import { StepLog } from "./step-log.js";

/** A room's steps, for each source that this member has looked at. */
export class Steps extends Model {
  /** @type {Map<string, StepLog>} */
  #logs = new Map();
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    super();
    this.#room = room;
  }

  /** @param {string} source */
  reviewOf(source) {
    return this.#logOf(source).current;
  }

  /** @param {string} source */
  areLoaded(source) {
    return this.#logOf(source).isLoaded;
  }

  /** It counts at once, and is sent when it can be. @param {string} source @param {Omit<import("../types.js").Deed, "by">} deed @param {number} [resolves] a pin's seq */
  make(source, deed, resolves) {
    const { session, name } = this.#room;
    session.stepOutbox.add({ ...deed, by: session.me.name, room: name, source, resolves });
  }

  /** @param {import("../types.js").Step} step */
  receive(step) {
    this.#logs.get(step.source)?.receive(step);
  }

  catchUp() {
    for (const log of this.#logs.values()) log.catchUp();
  }

  forget() {
    for (const log of this.#logs.values()) log.close();
    this.#logs.clear();
    this.changed();
  }

  /** @param {string} source */
  #logOf(source) {
    let log = this.#logs.get(source);
    if (!log) {
      this.#logs.set(source, (log = new StepLog(this.#room, source, () => this.changed())));
      log.catchUp();
    }
    return log;
  }
}
