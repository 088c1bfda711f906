import { Model } from "./model.js";

/** @typedef {import("../types.js").Message} Message */

const KEPT_AT_END = 500;
const MOST_CHARACTERS = 8000;

/** The newest stretch of a room's log. */
export class Chat extends Model {
  /** @type {Message[]} */
  messages = [];
  /** Whether the reader is at the newest message. */
  following = true;
  unseen = 0;
  uploading = false;
  /** @type {import("../types.js").Picture | undefined} */
  picture;
  #first = 1;
  #loading = false;
  #typedAt = 0;
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    super();
    this.#room = room;
  }

  get hasOlder() {
    return this.#first > 1;
  }

  /** @param {number} last */
  startAt(last) {
    this.messages = [];
    this.#first = last + 1;
    this.changed();
  }

  /** Loads the first page, unless it has come. */
  fill() {
    if (this.messages.length < 100) this.loadOlder();
  }

  async loadOlder() {
    if (this.#loading || !this.hasOlder) return;
    this.#loading = true;
    const before = this.#first;
    const page = await this.#room.session.attempt(this.#room.call("History", { before }));
    this.#loading = false;
    if (!page?.messages.length || before !== this.#first) return;
    this.#first = page.messages[0].seq;
    this.messages = [...page.messages, ...this.messages];
    this.changed();
  }

  /** @param {Message} message */
  receive(message) {
    if (message.kind === "delete") {
      this.messages = this.messages.map((old) =>
        old.seq === message.replyTo
          ? { ...old, text: "", pin: undefined, picture: undefined, deleted: true }
          : old,
      );
    }
    this.messages.push(message);
    if (!this.following && message.kind === "text") this.unseen++;
    if (this.following && this.messages.length > 2 * KEPT_AT_END) {
      this.messages = this.messages.slice(-KEPT_AT_END);
      this.#first = this.messages[0].seq;
    }
    this.changed();
  }

  /** @param {boolean} following */
  setFollowing(following) {
    if (this.following === following) return;
    this.following = following;
    this.unseen = 0;
    this.changed();
  }

  /** Returns false if the text must stay in its field. @param {string} text @param {import("../types.js").Extras} [extras] @param {object} [frame] */
  send(text, extras, frame) {
    if ([...text].length > MOST_CHARACTERS) {
      this.#room.session.tell("A message is limited to 8,000 characters.");
      return false;
    }
    const picture = extras ? undefined : this.picture;
    if ((!extras && this.uploading) || !(text.trim() || picture || extras?.pin)) return false;
    this.#room.session.outbox.add(this.#room.name, text.trim(), { ...extras, picture }, frame);
    if (picture) this.attach(undefined);
    this.setFollowing(true);
    return true;
  }

  /** @param {Blob | undefined} image */
  async attach(image) {
    const { session, name } = this.#room;
    this.picture = undefined;
    this.uploading = image !== undefined;
    this.changed();
    if (image) this.picture = await session.attempt(session.api.addPicture(name, image));
    this.uploading = false;
    this.changed();
  }

  /** @param {Message} message */
  delete(message) {
    this.#room.session.attempt(this.#room.call("Delete", message.seq));
  }

  typing() {
    if (Date.now() - this.#typedAt < 2000) return;
    this.#typedAt = Date.now();
    this.#room.call("Typing").catch(() => {});
  }
}
