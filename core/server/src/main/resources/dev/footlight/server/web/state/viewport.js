import { Model } from "./model.js";

/** @typedef {import("../types.js").Point} Point */

/** Zoom and pan. A point names a pixel's centre. */
export class Viewport extends Model {
  x = 0;
  y = 0;
  scale = 1;
  width = 1;
  height = 1;
  #image = [1, 1];
  /** Makes the same view in another size, until one zooms or pans by hand. @type {(() => void) | undefined} */
  #refit = () => this.fit();
  /** Whether the zoom was made for something in this frame, and means nothing in another. */
  #aimed = false;

  /** @param {number} width @param {number} height */
  resize(width, height) {
    const [right, down] = [(width - this.width) / 2, (height - this.height) / 2];
    [this.width, this.height] = [width, height];
    if (this.#refit) this.#refit();
    else this.panBy(right, down);
  }

  /** The zoom stays from frame to frame, unless it was aimed or the size changes. @param {number} width @param {number} height */
  setImage(width, height) {
    if (!this.#aimed && width === this.#image[0] && height === this.#image[1]) return;
    this.#image = [width, height];
    this.fit();
  }

  fit() {
    this.#centre([this.#image[0] / 2 - 0.5, this.#image[1] / 2 - 0.5], this.#fitScale());
    this.#refit = () => this.fit();
    this.#aimed = false;
  }

  /** @param {Point} pixel */
  zoomTo(pixel) {
    this.#centre(pixel, this.#fitScale() * 3);
  }

  /** Shows those pixels, with some room around them. @param {Point[]} pixels */
  zoomAround(pixels) {
    if (!pixels.length) return this.fit();
    const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
      [Math.min, Math.max].map((end) =>
        pixels.reduce((found, pixel) => end(found, pixel[axis]), pixels[0][axis]),
      ),
    );
    const filling = 0.78 * Math.min(this.width / (right - left), this.height / (bottom - top));
    this.#centre([(left + right) / 2, (top + bottom) / 2], Math.min(filling, Math.max(12, this.#fitScale())));
    this.#refit = () => this.zoomAround(pixels);
    this.#aimed = true;
  }

  /** Shows the whole frame, unless those pixels are in view already. @param {Point[]} pixels */
  reveal(pixels) {
    const places = pixels.map((pixel) => this.toView(pixel));
    if (places.some(([x, y]) => x < 0 || y < 0 || x > this.width || y > this.height)) this.fit();
  }

  /** What is at that place stays there. @param {number} factor @param {Point} [at] */
  zoomBy(factor, [x, y] = [this.width / 2, this.height / 2]) {
    const scale = Math.max(
      this.#fitScale() / 2,
      Math.min(Math.max(64, this.#fitScale()), this.scale * factor),
    );
    this.#move(x - ((x - this.x) * scale) / this.scale, y - ((y - this.y) * scale) / this.scale, scale);
  }

  /** @param {number} right @param {number} down */
  panBy(right, down) {
    this.#move(this.x + right, this.y + down, this.scale);
  }

  /** @param {Point} pixel @returns {Point} */
  toView([x, y]) {
    return [this.x + (x + 0.5) * this.scale, this.y + (y + 0.5) * this.scale];
  }

  /** @param {Point} at @returns {Point} */
  toImage([x, y]) {
    const rounded = (/** @type {number} */ value) => Math.round((value / this.scale - 0.5) * 100) / 100;
    return [rounded(x - this.x), rounded(y - this.y)];
  }

  #fitScale() {
    return Math.max(1e-6, Math.min((this.width - 16) / this.#image[0], (this.height - 16) / this.#image[1]));
  }

  /** @param {Point} pixel @param {number} scale */
  #centre([x, y], scale) {
    this.#move(this.width / 2 - (x + 0.5) * scale, this.height / 2 - (y + 0.5) * scale, scale);
  }

  /** @param {number} x @param {number} y @param {number} scale */
  #move(x, y, scale) {
    [this.x, this.y, this.scale] = [x, y, scale];
    this.#refit = undefined;
    this.changed();
  }
}
