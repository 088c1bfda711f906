import { isPassing, Offline } from "../net/hub.js";
import { Model } from "./model.js";

/** @typedef {import("../types.js").Suspect} Suspect */

const RETRY_MS = 1000;

/** Asks the presenter for the suspects of the dataset on the stage, until its check is done. */
export class SuspectFeed extends Model {
  source = "";
  /** Worst first. @type {Suspect[]} */
  all = [];
  /** @type {string[]} */
  notes = [];
  checking = false;
  refusal = "";
  #request = 0;
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    super();
    this.#room = room;
  }

  /** @param {string} source a dataset, or empty for none */
  async load(source) {
    const request = ++this.#request;
    if (source !== this.source) [this.source, this.all, this.notes] = [source, [], []];
    [this.checking, this.refusal] = [source !== "", ""];
    this.changed();
    if (source) await this.#loadPages(request).catch((error) => this.#failed(request, error));
  }

  stop() {
    this.#request++;
    this.checking = false;
    this.changed();
  }

  /** @param {number} request */
  async #loadPages(request) {
    /** @type {{suspects: Suspect[], more: boolean, notes?: string[]}} */
    let page;
    /** @type {Suspect[]} */
    const all = [];
    /** @type {Set<string>} */
    const notes = new Set();
    do {
      page = await this.#room.call("Suspects", this.source, { after: all.length, limit: 1000 });
      if (request !== this.#request) return;
      all.push(...page.suspects);
      page.notes?.forEach((note) => notes.add(note));
    } while (page.more && page.suspects.length);
    [this.all, this.notes] = [all, [...notes]];
    this.stop();
  }

  /** With the line down, the next subscription asks again. @param {number} request @param {Error} error */
  #failed(request, error) {
    if (request !== this.#request || error instanceof Offline) return;
    if (isPassing(error))
      return void setTimeout(() => request === this.#request && this.load(this.source), RETRY_MS);
    this.refusal = error.message;
    this.stop();
  }
}
