import { CLUSTER_TROUBLE, Offline } from "../net/hub.js";
import { newId, StoredList } from "../net/stored-list.js";
import { Model } from "./model.js";

/** @typedef {{room: string, text: string, id: string, extras: import("../types.js").Extras, frame?: object, error?: string}} Unsent */

/** Messages that the server has not confirmed. They outlive the tab, and their ids make a second sending safe. */
export class Outbox extends Model {
  #hub;
  #stored;
  // While the server's cluster is in trouble only the oldest message is tried, so that none overtakes another.
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #retry;

  /** @param {import("../net/hub.js").Hub} hub @param {string} key */
  constructor(hub, key) {
    super();
    this.#hub = hub;
    this.#stored = /** @type {StoredList<Unsent>} */ (new StoredList(`outbox.${key}`));
    this.unsent = this.#stored.read();
  }

  /** @param {string} room @param {string} text @param {Unsent["extras"]} extras @param {object} [frame] */
  add(room, text, extras, frame) {
    const item = { room, text, extras, frame, id: newId() };
    this.unsent.push(item);
    // A frame is too large to store.
    this.#stored.add({ ...item, frame: undefined });
    if (this.#retry) this.changed();
    else this.send(item);
  }

  flush() {
    clearTimeout(this.#retry);
    this.#retry = undefined;
    for (const item of this.#waiting()) this.send(item);
  }

  #waiting() {
    return this.unsent.filter(({ error }) => !error || error.startsWith(CLUSTER_TROUBLE));
  }

  #delay() {
    clearTimeout(this.#retry);
    this.#retry = setTimeout(
      () => (this.#waiting().length ? this.send(this.#waiting()[0]) : this.flush()),
      1000,
    );
  }

  /** @param {Unsent} item */
  send(item) {
    item.error = undefined;
    this.changed();
    this.#hub.call("Publish", item.room, item.text, { ...item.extras, id: item.id, frame: item.frame }).then(
      () => {
        this.remove(item.id);
        if (this.#retry) this.flush();
      },
      (error) => {
        if (!(error instanceof Offline)) item.error = error.message;
        if (this.#retry || error.message.startsWith(CLUSTER_TROUBLE)) this.#delay();
        this.changed();
      },
    );
  }

  /** @param {string} id */
  remove(id) {
    if (!this.unsent.some((item) => item.id === id)) return;
    this.unsent = this.unsent.filter((item) => item.id !== id);
    this.#stored.remove(id);
    this.changed();
  }
}
