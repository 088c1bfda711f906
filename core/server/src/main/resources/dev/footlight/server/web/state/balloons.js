import { Model } from "./model.js";

/** @typedef {import("../types.js").Message} Message */

const MOST = 4;
export const LIFE_MS = 6000;

/** The newest few messages, each for a few seconds. */
export class Balloons extends Model {
  /** @type {Message[]} */
  shown = [];

  /** @param {Message} message */
  receive(message) {
    if (message.kind === "delete") this.#remove(message.replyTo);
    if (message.kind !== "text" || message.deleted) return;
    this.shown = [...this.shown, message].slice(-MOST);
    setTimeout(() => this.#remove(message.seq), LIFE_MS);
    this.changed();
  }

  /** @param {number | undefined} seq */
  #remove(seq) {
    this.shown = this.shown.filter((message) => message.seq !== seq);
    this.changed();
  }
}
