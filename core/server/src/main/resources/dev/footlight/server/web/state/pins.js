import { Model } from "./model.js";
import { matters, move } from "./moves.js";
import { layOver } from "./overlay.js";
import { isNear } from "./point-history.js";

/** @typedef {import("../types.js").Thread} Thread */

const RING = 14;
const FINGER_RING = 22;
/** So near to a point, a click means the point and not a pin's ring that passes by. */
const RIGHT_ON = 5;

/** The pin, on the frame that has its image now. @param {Thread} thread @returns {import("../types.js").Pin | undefined} */
export function pinNow({ message: { pin }, now }) {
  return pin && now ? { ...pin, source: now.source, index: now.index, digest: undefined } : pin;
}

/** Whether it is open, and says where a point should be. @param {Thread} thread */
export function hasArrow({ message: { pin }, resolved }) {
  return !resolved && !!pin?.shouldBe && pin.shape !== undefined && pin.point !== undefined;
}

/** A room's pins, and the chosen one. */
export class Pins extends Model {
  /** @type {Map<number, Thread>} */
  all = new Map();
  showResolved = false;
  chosen = 0;
  /** Counts the choices, since choosing the same pin again brings it to the front too. */
  choices = 0;
  /** The number in the link that opened the page, until the pins have come. */
  linked = "";
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    super();
    this.#room = room;
  }

  /** The open ones and the chosen one, or all, oldest first. */
  get listed() {
    return [...this.all.values()]
      .filter((thread) => this.showResolved || !thread.resolved || thread.message.seq === this.chosen)
      .sort((a, b) => a.message.seq - b.message.seq);
  }

  /** The chosen one, while its arrow is on the screen to be accepted. */
  get offered() {
    const thread = this.all.get(this.chosen);
    const pin = thread && hasArrow(thread) && pinNow(thread);
    return pin && this.#room.stage.dataset && this.#room.stage.isShowing(pin) ? thread : undefined;
  }

  async load() {
    const all = new Map();
    for (let after = 0, more = true; more;) {
      const page = await this.#room.session.attempt(this.#room.call("Pins", { after, limit: 1000 }));
      if (!page) return;
      for (const thread of page.pins) all.set((after = thread.message.seq), thread);
      more = page.more;
    }
    this.all = all;
    if (this.linked) this.#followLink();
    this.changed();
  }

  #followLink() {
    const seq = Number(this.linked);
    this.linked = "";
    if (this.all.has(seq)) this.choose(seq);
    else this.#room.session.tell("This room has no such pin. It may have been deleted.");
  }

  /** @param {import("../types.js").Message} message */
  receive({ seq, pin, replyTo, kind }) {
    if (kind === "delete") this.load();
    else if (pin) this.#refresh(seq);
    else if (replyTo) this.#refresh(replyTo);
  }

  /** @param {boolean} shown */
  setShowResolved(shown) {
    this.showResolved = shown;
    this.changed();
  }

  /** Shows the pin's frame as it was, zoomed to the spot. @param {number} seq */
  choose(seq) {
    const { stage, viewport } = this.#room;
    const thread = this.all.get(seq);
    const pin = thread && pinNow(thread);
    if (!pin) return;
    this.#mark(seq);
    stage.visit(pin, () => viewport.zoomTo([pin.x, pin.y]));
  }

  /** The pin that a click there would open. Of several on one spot, it is the next. @param {import("../types.js").Point} at a place in the view @param {boolean} byFinger */
  meantAt(at, byFinger) {
    const { stage, viewport, fixer, editor } = this.#room;
    if (editor.isOpen || fixer.swapping || (fixer.chosen && !fixer.place)) return undefined;
    const away = (/** @type {import("../types.js").Point} */ pixel) =>
      Math.hypot(...viewport.toView(pixel).map((value, axis) => value - at[axis]));
    const near = editor.hovered?.at;
    const point = near && (away(near) <= RIGHT_ON || (byFinger && fixer.isOn)) ? near : undefined;
    if (point && fixer.isOn) return undefined;
    const under = this.listed.filter((thread) => {
      const pin = pinNow(thread);
      if (!pin || !stage.isShowing(pin) || away([pin.x, pin.y]) > (byFinger ? FINGER_RING : RING))
        return false;
      return !point || (point[0] === pin.x && point[1] === pin.y);
    });
    return under.find((thread) => thread.message.seq > this.chosen) ?? under[0];
  }

  /** For a pin that was clicked on the picture, which stays as it is. @param {Thread} thread */
  open(thread) {
    this.#room.stage.follow(false);
    this.#mark(thread.message.seq);
  }

  /** @param {number} seq */
  #mark(seq) {
    this.chosen = seq;
    this.choices++;
    this.#room.fixer.choose(undefined);
    this.changed();
  }

  letGo() {
    this.chosen = 0;
    this.changed();
  }

  /** Makes the fix that its arrow shows, and resolves it. @param {Thread} thread */
  async accept(thread) {
    const { stage, steps, undo, fixer, session } = this.#room;
    const pin = pinNow(thread);
    if (!pin || !hasArrow(thread)) return;
    const { source, index, shape = 0, point = 0, shouldBe } = pin;
    /** @type {import("../types.js").Frame | undefined} */
    const frame = stage.isShowing(pin)
      ? stage.shown?.frame
      : await session.attempt(this.#room.frames.fetch({ source, index }));
    if (!frame) return;
    if (!frame.count) return session.tell("A live stream cannot be fixed.");
    if (frame.shapes[shape]?.points[point] === undefined)
      return session.tell("The frame no longer has that point.");
    fixer.finish();
    const { shapes } = layOver(frame.shapes, steps.reviewOf(source).histories(index));
    const made = move(shapes, { shape, point }, shouldBe);
    if (matters(made)) undo.fix(frame, [made], { resolves: thread.message.seq });
    else this.resolveOrReopen(thread);
  }

  /**
   * Undoing an accepted arrow reopens its pin, and redoing it resolves the pin.
   * @param {import("../types.js").FrameId} frame @param {import("../types.js").Move[]} moves @param {boolean} undone
   */
  retraced({ source, index }, moves, undone) {
    for (const thread of this.all.values()) {
      const pin = pinNow(thread);
      if (!pin?.shouldBe || pin.source !== source || pin.index !== index) continue;
      const own = moves.find(({ shape, point }) => shape === pin.shape && point === pin.point);
      if (!own || thread.resolved !== undone || isNear(own.from, own.to)) continue;
      if (isNear(undone ? own.from : own.to, pin.shouldBe)) this.resolveOrReopen(thread);
    }
  }

  /** @param {Thread} thread */
  resolveOrReopen({ resolved, message }) {
    this.#room.session.attempt(this.#room.call(resolved ? "Reopen" : "Resolve", message.seq));
  }

  /** @param {number} seq */
  async #refresh(seq) {
    const page = await this.#room.session.attempt(this.#room.call("Pins", { after: seq - 1, limit: 1 }));
    if (page?.pins[0]?.message.seq !== seq) return;
    this.all.set(seq, page.pins[0]);
    this.changed();
  }
}
