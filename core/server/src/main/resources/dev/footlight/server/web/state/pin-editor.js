import { Model } from "./model.js";
import { pointLabel } from "./overlay.js";

/**
 * @typedef {import("../types.js").Point} Point
 * @typedef {{shape: number, point: number, at: Point, title: string}} Hit
 */

const REACH = 12;
const FINGER_REACH = 22;

/** The point under the pointer, and the pin being written. */
export class PinEditor extends Model {
  /** @type {Hit | undefined} */
  hovered;
  /** @type {import("../types.js").Pin | undefined} */
  pin;
  title = "";
  isOpen = false;
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    super();
    this.#room = room;
  }

  /** @param {Point | undefined} at a place in the view @param {boolean} [byFinger] */
  hover(at, byFinger) {
    const { fixer, viewport } = this.#room;
    let nearest = byFinger ? FINGER_REACH : REACH;
    this.hovered = undefined;
    fixer.labels.shapes.forEach(({ points, names }, shape) =>
      points.forEach((pixel, point) => {
        if (!pixel || !at) return;
        const [x, y] = viewport.toView(pixel);
        if (Math.hypot(x - at[0], y - at[1]) >= nearest) return;
        nearest = Math.hypot(x - at[0], y - at[1]);
        this.hovered = {
          shape,
          point,
          at: pixel,
          title: pointLabel(names?.[point], point),
        };
      }),
    );
    this.changed();
  }

  /** Returns whether the pointer now holds a point. @param {Point} at */
  grab(at) {
    if (this.hovered) this.#begin(at);
    return this.hovered !== undefined;
  }

  /** @param {Point} at */
  click(at) {
    this.#begin(at);
    this.drop();
  }

  /** Starts a pin on the hovered point, or else on that spot. @param {Point} at */
  #begin(at) {
    const frame = this.#room.stage.shown?.frame;
    const [x, y] = this.hovered?.at ?? this.#room.viewport.toImage(at);
    if (!frame || (!this.hovered && (x < -0.5 || y < -0.5 || x >= frame.width || y >= frame.height))) return;
    const { source, index, digest } = frame;
    this.pin = { source, index, digest, x, y, shape: this.hovered?.shape, point: this.hovered?.point };
    this.title = this.hovered?.title ?? "This spot";
    this.#room.stage.hold(true);
    this.changed();
  }

  /** Says where the point should be. @param {Point} at */
  drag(at) {
    if (this.pin) this.pin.shouldBe = this.#room.viewport.toImage(at);
    this.changed();
  }

  drop() {
    this.isOpen = this.pin !== undefined;
    this.changed();
  }

  /** @param {string} text */
  async submit(text) {
    const { pin } = this;
    const shown = this.#room.stage.shown;
    if (!pin || !shown) return;
    // A live frame may be long gone from the server, so it goes along.
    const frame = shown.frame.count
      ? undefined
      : { ...shown.frame, image: shown.blob && (await base64(shown.blob)) };
    if (this.pin === pin && this.#room.chat.send(text, { pin }, frame)) this.cancel();
  }

  cancel() {
    this.pin = undefined;
    this.isOpen = false;
    this.#room.stage.hold(false);
    this.changed();
  }
}

/** @param {Blob} blob @returns {Promise<string>} */
function base64(blob) {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1]);
    reader.readAsDataURL(blob);
  });
}
