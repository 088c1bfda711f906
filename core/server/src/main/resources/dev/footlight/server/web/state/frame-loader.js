import { isPassing } from "../net/hub.js";

/**
 * @typedef {import("../types.js").Frame} Frame
 * @typedef {import("../types.js").FrameId} FrameId
 * @typedef {{frame: Frame, blob?: Blob, bitmap?: ImageBitmap}} Loaded
 */

/** Gets frames and their images, and the one that is likely to be next ahead of time. */
export class FrameLoader {
  /** @type {{id: FrameId, line: AbortController, loaded: Promise<Loaded | undefined>} | undefined} */
  #ahead;
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    this.#room = room;
  }

  /** Without its image. On the socket, a large one would hold up all else, and the line would seem dead. @param {FrameId} id @returns {Promise<Frame>} */
  fetch({ source, index, digest }) {
    return this.#room.call("Fetch", source, index, { digest, frames: "url" });
  }

  /** @param {FrameId} id @param {AbortSignal} unwanted @returns {Promise<Loaded>} */
  async load(id, unwanted) {
    if (id.digest || id.source !== this.#ahead?.id.source || id.index !== this.#ahead.id.index) this.forget();
    const ahead = this.#ahead;
    this.#ahead = undefined;
    unwanted.addEventListener("abort", () => ahead?.line.abort());
    return (await ahead?.loaded) ?? this.addImage(await this.fetch(id), unwanted);
  }

  /** @param {FrameId | undefined} id */
  expect(id) {
    this.forget();
    if (!id) return;
    const line = new AbortController();
    this.#ahead = { id, line, loaded: this.load(id, line.signal).catch(() => undefined) };
  }

  forget() {
    this.#ahead?.line.abort();
    this.#ahead = undefined;
  }

  /** A frame whose image cannot be had is drawn on a blank ground. @param {Frame} frame @param {AbortSignal} unwanted @returns {Promise<Loaded>} */
  async addImage(frame, unwanted) {
    if (!frame.imageUrl) return { frame };
    try {
      const blob = await this.#room.session.api.image(frame.imageUrl, unwanted);
      return { frame, blob, bitmap: await createImageBitmap(blob) };
    } catch (error) {
      if (error instanceof Error && isPassing(error)) throw error;
      return { frame };
    }
  }
}
