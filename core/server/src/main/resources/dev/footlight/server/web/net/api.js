import { download } from "./download.js";

const NO_IMAGE = "The image did not arrive. Try again later.";

/** The server's HTTP routes. Paths are relative, so that a proxy may put the page under any path. */
export class Api {
  token = "";

  /** @returns {Promise<string>} */
  async serverId() {
    return (await (await fetch("healthz")).json()).server;
  }

  /** @param {string} invite @param {string} name @returns {Promise<string>} the token */
  async join(invite, name) {
    return (await (await this.#ask("api/join", JSON.stringify({ invite, name }))).json()).token;
  }

  async knowsToken() {
    return (await this.#send("hub/negotiate", "")).status !== 401;
  }

  /** @param {string} path @param {AbortSignal} [unwanted] @returns {Promise<Blob>} */
  async image(path, unwanted) {
    const request = (/** @type {AbortSignal} */ signal) =>
      this.#send(path.replace(/^\/+/, ""), undefined, signal);
    const answer = await download(request, unwanted).catch(() => undefined);
    // A proxy answers 502 to 504 for a server that it cannot reach.
    if (!answer || answer.status > 501) throw new Error(NO_IMAGE);
    if (answer.status !== 200) throw new Error(JSON.parse(await answer.body.text()).error);
    return answer.body;
  }

  /** @param {string} room @param {string} id @param {number} size */
  picture(room, id, size) {
    return this.image(`api/rooms/${encodeURIComponent(room)}/pictures/${id}?size=${size}`);
  }

  /** @param {string} room @param {Blob} image @returns {Promise<import("../types.js").Picture>} */
  async addPicture(room, image) {
    return (await this.#ask(`api/rooms/${encodeURIComponent(room)}/pictures`, image)).json();
  }

  /** @param {string} path @param {BodyInit} [body] */
  async #ask(path, body) {
    const response = await this.#send(path, body);
    if (!response.ok) throw new Error((await response.json()).error);
    return response;
  }

  /** @param {string} path @param {BodyInit} [body] @param {AbortSignal} [signal] */
  #send(path, body, signal) {
    return fetch(`./${path}`, {
      method: body === undefined ? "GET" : "POST",
      headers: this.token ? { Authorization: `Bearer ${this.token}` } : {},
      body,
      signal,
    });
  }
}
