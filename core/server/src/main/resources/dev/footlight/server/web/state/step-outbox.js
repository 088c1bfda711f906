import { isPassing, Offline } from "../net/hub.js";
import { newId, StoredList } from "../net/stored-list.js";
import { Model } from "./model.js";

/** @typedef {import("../types.js").Deed & {room: string, source: string, id: string, resolves?: number, error?: string}} UnsentStep */

const RETRY_MS = 1000;

/**
 * Steps that the server has not confirmed. They go one at a time, since the last move wins and none may overtake
 * another. They are stored apart from messages, where the page of an older release would take them for messages.
 */
export class StepOutbox extends Model {
  #sending = false;
  #hub;
  #stored;
  #onStored;

  /** @param {import("../net/hub.js").Hub} hub @param {string} key @param {(step: import("../types.js").Step) => void} onStored */
  constructor(hub, key, onStored) {
    super();
    this.#hub = hub;
    this.#onStored = onStored;
    this.#stored = /** @type {StoredList<UnsentStep>} */ (new StoredList(`steps.${key}`));
    this.unsent = this.#stored.read();
  }

  /** @param {string} room @param {string} source */
  waiting(room, source) {
    return this.unsent.filter((step) => step.room === room && step.source === source && !step.error);
  }

  /** @param {Omit<UnsentStep, "id">} step */
  add(step) {
    const item = { ...step, id: newId() };
    this.unsent.push(item);
    this.#stored.add(item);
    this.retry(item);
  }

  /** @param {UnsentStep} item */
  retry(item) {
    item.error = undefined;
    this.changed();
    this.flush();
  }

  /** A fix that came from a pin resolves the pin only once it is stored. @param {string} id */
  confirm(id) {
    const item = this.unsent.find((step) => step.id === id);
    if (!item) return;
    const { kind, room, source, by, resolves } = item;
    if (kind === "fix" && resolves) this.add({ kind: "resolve", room, source, by, resolves });
    this.remove(id);
  }

  /** @param {string} id */
  remove(id) {
    this.unsent = this.unsent.filter((step) => step.id !== id);
    this.#stored.remove(id);
    this.changed();
  }

  async flush() {
    const item = this.unsent.find((step) => !step.error);
    if (this.#sending || !item) return;
    this.#sending = true;
    const mayGoOn = await this.#send(item).then(
      (answer) => this.#sent(item, answer),
      (error) => this.#failed(item, error),
    );
    this.#sending = false;
    if (mayGoOn) this.flush();
  }

  /** @param {UnsentStep} item */
  #send({ kind, room, source, index, moves, shape, indices, id, resolves }) {
    if (kind === "fix") return this.#hub.call("Fix", room, source, index, moves, { id });
    if (kind === "dismissed") return this.#hub.call("Dismiss", room, source, index, shape, { id });
    if (kind === "resolve") return this.#hub.call("Resolve", room, resolves);
    return this.#hub.call("Mark", room, source, indices, { checked: kind === "checked", id });
  }

  /** @param {UnsentStep} item @param {import("../types.js").Step} answer */
  #sent(item, answer) {
    if (item.kind !== "resolve") this.#onStored(answer);
    this.confirm(item.id);
    return true;
  }

  /** @param {UnsentStep} item @param {Error} error */
  #failed(item, error) {
    if (isPassing(error)) setTimeout(() => this.flush(), RETRY_MS);
    else if (!(error instanceof Offline)) item.error = error.message;
    this.changed();
    return item.error !== undefined;
  }
}
