import { Model } from "./model.js";
import { Outbox } from "./outbox.js";
import { Room } from "./room.js";
import { StepOutbox } from "./step-outbox.js";

/** One member on one server: the line, the list of rooms, and the room that is open. */
export class Session extends Model {
  /** @type {Map<string, {last: number, read: number}>} */
  rooms = new Map();
  notice = "";
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #noticeTimer;

  /**
   * @param {import("../net/hub.js").Hub} hub
   * @param {import("../net/api.js").Api} api
   * @param {{name: string, host: boolean}} me
   * @param {string} room
   * @param {string} storageKey
   */
  constructor(hub, api, me, room, storageKey) {
    super();
    this.hub = hub;
    this.api = api;
    this.me = me;
    this.outbox = new Outbox(hub, storageKey);
    this.storageKey = storageKey;
    this.stepOutbox = new StepOutbox(hub, storageKey, (step) => {
      if (step.room === this.room.name) this.room.steps.receive(step);
    });
    this.room = new Room(this, room);
    this.stepOutbox.watch(() => this.room.steps.changed());
    hub.on("state", () => this.#lineChanged());
    hub.on("room", (summary) => this.#list(summary, 0));
    for (const event of /** @type {const} */ ([
      "message",
      "frame",
      "presence",
      "stage",
      "typing",
      "step",
      "pins",
    ])) {
      hub.on(event, (value) => this.#pass(event, value));
    }
    this.#lineChanged();
  }

  /** @param {string} name */
  open(name) {
    if (name === this.room.name) return;
    this.room.close();
    this.room = new Room(this, name);
    this.room.subscribe();
    this.#markRead();
  }

  /** @param {string} text */
  tell(text) {
    this.notice = text;
    clearTimeout(this.#noticeTimer);
    if (text) this.#noticeTimer = setTimeout(() => this.tell(""), 8000);
    this.changed();
  }

  /** Shows a failure as a notice. @template T @param {Promise<T>} work */
  attempt(work) {
    return work.catch((error) => void this.tell(error.message));
  }

  /** @param {keyof Room["events"]} event @param {{room: string}} value */
  #pass(event, value) {
    if (value.room === this.room.name) this.room.events[event](value);
  }

  async #lineChanged() {
    this.changed();
    if (this.hub.state !== "connected") return;
    this.room.subscribe();
    this.outbox.flush();
    this.stepOutbox.flush();
    const list = await this.attempt(this.hub.call("Rooms", { watch: true }));
    for (const summary of list?.rooms ?? []) this.#list(summary, summary.last);
  }

  /** @param {{room: string, last: number}} summary @param {number} read how much of a room not seen before counts as read */
  #list({ room, last }, read) {
    // A replaced log may be shorter than what was read of it.
    this.rooms.set(room, { last, read: Math.min(last, this.rooms.get(room)?.read ?? read) });
    this.#markRead();
  }

  #markRead() {
    const open = this.rooms.get(this.room.name);
    if (open) open.read = open.last;
    this.changed();
  }
}
