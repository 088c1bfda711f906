import { Offline } from "../net/hub.js";
import { load, save } from "../net/storage.js";
import { Model } from "./model.js";

/** @typedef {{room: string, text: string, id: string, extras: import("../types.js").Extras, frame?: object, error?: string}} Unsent */

/** Messages that the server has not confirmed. They outlive the tab, and their ids make a second sending safe. */
export class Outbox extends Model {
  #hub;
  #key;

  /** @param {import("../net/hub.js").Hub} hub @param {string} key */
  constructor(hub, key) {
    super();
    this.#hub = hub;
    this.#key = `outbox.${key}`;
    this.unsent = this.#stored();
  }

  /** @param {string} room @param {string} text @param {Unsent["extras"]} extras @param {object} [frame] */
  add(room, text, extras, frame) {
    const item = { room, text, extras, frame, id: crypto.getRandomValues(new Uint32Array(4)).join("-") };
    this.unsent.push(item);
    // A frame is too large to store.
    save(this.#key, JSON.stringify([...this.#stored(), { ...item, frame: undefined }]));
    this.send(item);
  }

  flush() {
    for (const item of this.unsent) if (!item.error) this.send(item);
  }

  /** @param {Unsent} item */
  send(item) {
    item.error = undefined;
    this.changed();
    this.#hub.call("Publish", item.room, item.text, { ...item.extras, id: item.id, frame: item.frame }).then(
      () => this.remove(item.id),
      (error) => {
        if (!(error instanceof Offline)) item.error = error.message;
        // Trouble in a cluster passes, and the cause stays on show until it does.
        if (error.message.startsWith("The server cannot use its cluster")) {
          setTimeout(() => this.unsent.includes(item) && this.send(item), 2000);
        }
        this.changed();
      },
    );
  }

  /** @param {string} id */
  remove(id) {
    if (!this.unsent.some((item) => item.id === id)) return;
    this.unsent = this.unsent.filter((item) => item.id !== id);
    save(this.#key, JSON.stringify(this.#stored().filter((item) => item.id !== id)));
    this.changed();
  }

  /** Other tabs write here too. @returns {Unsent[]} */
  #stored() {
    return JSON.parse(load(this.#key) || "[]");
  }
}
