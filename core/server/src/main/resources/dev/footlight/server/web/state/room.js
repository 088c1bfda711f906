import { Balloons } from "./balloons.js";
import { Bookmarks } from "./bookmarks.js";
import { Chat } from "./chat.js";
import { Fixer } from "./fixer.js";
import { FrameLoader } from "./frame-loader.js";
import { Model } from "./model.js";
import { PinEditor } from "./pin-editor.js";
import { Pins } from "./pins.js";
import { Progress } from "./progress.js";
import { Stage } from "./stage.js";
import { Steps } from "./steps.js";
import { Suspects } from "./suspects.js";
import { Undo } from "./undo.js";
import { Viewport } from "./viewport.js";

/** One open room. It subscribes, resumes after a dropped line, and hands each event to its panes. */
export class Room extends Model {
  /** @type {string[]} */
  members = [];
  /** @type {Map<string, ReturnType<typeof setTimeout>>} */
  typists = new Map();
  /** @type {number | undefined} */
  #seen;
  /** How many of the room's steps, of every source, have come or were there before. @type {number | undefined} */
  #stepsSeen;
  #epoch = "";
  #backlogEnd = 0;
  /** Who shows what, as last heard on this line. */
  #onStage = "";

  /** @param {import("./session.js").Session} session @param {string} name */
  constructor(session, name) {
    super();
    this.session = session;
    this.name = name;
    this.viewport = new Viewport();
    this.balloons = new Balloons();
    this.frames = new FrameLoader(this);
    this.stage = new Stage(this);
    this.chat = new Chat(this);
    this.pins = new Pins(this);
    this.editor = new PinEditor(this);
    this.steps = new Steps(this);
    this.undo = new Undo(this);
    this.fixer = new Fixer(this);
    this.suspects = new Suspects(this);
    this.progress = new Progress(this);
    this.bookmarks = new Bookmarks(this);
  }

  /** @type {Record<"message" | "frame" | "presence" | "stage" | "typing" | "step" | "pins", (value: any) => void>} */
  events = {
    message: (message) => this.#receive(message),
    frame: (frame) => this.stage.present(frame),
    stage: (state) => this.#stageChanged(state),
    step: (step) => {
      if (this.#stepsSeen !== undefined) this.#stepsSeen++;
      this.steps.receive(step);
    },
    pins: () => this.pins.load(),
    presence: ({ members }) => {
      this.members = members;
      this.changed();
    },
    typing: ({ member }) => {
      this.#stopTyping(member);
      this.typists.set(
        member,
        setTimeout(() => this.#stopTyping(member), 4000),
      );
    },
  };

  /** Calls a hub method on this room. @param {string} method @param {unknown[]} values */
  call(method, ...values) {
    return this.session.hub.call(method, this.name, ...values);
  }

  subscribe() {
    this.#onStage = "";
    const asked = { after: this.#seen, stepsAfter: this.#stepsSeen };
    this.call("Subscribe", { ...asked, frames: "url", steps: true }).then(
      (answer) => this.#subscribed(asked, answer),
      (error) => this.session.tell(error.message),
    );
  }

  close() {
    this.fixer.finish();
    this.stage.close();
    this.suspects.feed.stop();
    this.call("Unsubscribe").catch(() => {});
  }

  /** @param {{after?: number, stepsAfter?: number}} asked @param {{room: string, epoch: string, last: number, lastStep: number}} answer */
  #subscribed({ after = 0, stepsAfter }, { room, epoch, last, lastStep }) {
    // A log that is shorter than what was seen has been replaced too, as by an old copy of its file.
    const shorter = last < after || lastStep < (stepsAfter ?? 0);
    const replaced = shorter || (this.#epoch !== "" && this.#epoch !== epoch);
    this.name = room;
    this.#epoch = epoch;
    this.#backlogEnd = last;
    if (replaced) return this.#startAfresh();
    this.#stepsSeen = stepsAfter ?? lastStep;
    if (this.#seen === undefined) {
      this.#seen = last;
      this.chat.startAt(last);
    }
    this.chat.fill();
    this.pins.load();
    this.steps.catchUp();
  }

  #startAfresh() {
    this.session.tell("The server's history was replaced. This is the history that it has now.");
    this.#seen = this.#stepsSeen = undefined;
    this.steps.forget();
    this.undo.forget();
    this.suspects.forget();
    this.pins.letGo();
    this.subscribe();
  }

  /** A presenter who comes back may have other files, so all is asked again. @param {{presenter?: string, source?: string, count?: number}} state */
  #stageChanged({ presenter = "", source = "", count }) {
    const before = this.#onStage;
    this.#onStage = JSON.stringify([presenter, source, count]);
    this.stage.setPresenter(presenter);
    if (before === this.#onStage) return;
    this.frames.forget();
    if (!presenter || !source) return this.suspects.feed.stop();
    this.suspects.feed.load(count ? source : "");
    if (count) this.bookmarks.resume(source);
  }

  /** @param {import("../types.js").Message} message */
  #receive(message) {
    if (this.#seen === undefined || message.seq !== this.#seen + 1) return;
    this.#seen = message.seq;
    if (message.from === this.session.me.name) this.session.outbox.remove(message.id);
    this.#stopTyping(message.from);
    this.chat.receive(message);
    this.pins.receive(message);
    if (message.seq > this.#backlogEnd) this.balloons.receive(message);
  }

  /** @param {string} member */
  #stopTyping(member) {
    clearTimeout(this.typists.get(member));
    this.typists.delete(member);
    this.changed();
  }
}
