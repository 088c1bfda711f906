import { load, save } from "./storage.js";

/** A list that outlives the tab. Other tabs write to it too, so each change reads it again. @template {{id: string}} T */
export class StoredList {
  #key;

  /** @param {string} key */
  constructor(key) {
    this.#key = key;
  }

  /** @returns {T[]} */
  read() {
    return JSON.parse(load(this.#key) || "[]");
  }

  /** @param {T} item */
  add(item) {
    save(this.#key, JSON.stringify([...this.read(), item]));
  }

  /** @param {string} id */
  remove(id) {
    save(this.#key, JSON.stringify(this.read().filter((item) => item.id !== id)));
  }
}

export function newId() {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
