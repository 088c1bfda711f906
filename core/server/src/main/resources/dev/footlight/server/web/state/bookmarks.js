import { load, save } from "../net/storage.js";

/** @typedef {{source: string, index: number, path?: string}} Bookmark */

const MOST = 20;

/** Where this member was in each dataset of a room. One who was following the presenter has no bookmark. */
export class Bookmarks {
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    this.#room = room;
  }

  /** @param {Bookmark} frame */
  keep({ source, index, path }) {
    this.#write([{ source, index, path }, ...this.#others(source)].slice(0, MOST));
  }

  /** @param {string} source */
  drop(source) {
    this.#write(this.#others(source));
  }

  /** Goes back to where one was, unless one has gone elsewhere meanwhile. @param {string} source */
  async resume(source) {
    const { stage } = this.#room;
    const wishes = stage.wishes;
    const index =
      this.#read().find((bookmark) => bookmark.source === source)?.index ??
      (await this.#findNewestIn(source).catch(() => undefined));
    if (index !== undefined && wishes === stage.wishes && !this.#room.editor.pin)
      stage.visit({ source, index });
  }

  /** A dataset that has gained or lost images is a new source, where the image has its old path. @param {string} source @returns {Promise<number | undefined>} */
  async #findNewestIn(source) {
    const newest = this.#read().at(0);
    if (!newest?.path) return undefined;
    const { index } = await this.#room.call("FindFrame", source, newest.path);
    if ((await this.#room.frames.fetch({ source, index })).path !== newest.path) return undefined;
    this.drop(newest.source);
    return index;
  }

  /** @param {string} source */
  #others(source) {
    return this.#read().filter((bookmark) => bookmark.source !== source);
  }

  get #key() {
    return `bookmarks.${this.#room.session.storageKey}.${this.#room.name}`;
  }

  /** Newest first. @returns {Bookmark[]} */
  #read() {
    return JSON.parse(load(this.#key) || "[]");
  }

  /** @param {Bookmark[]} bookmarks */
  #write(bookmarks) {
    save(this.#key, JSON.stringify(bookmarks));
  }
}
