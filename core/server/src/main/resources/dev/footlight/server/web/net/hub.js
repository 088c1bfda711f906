const END = "\u001e";
const PING_MS = 10_000;
const SILENCE_MS = 25_000;
export const CLUSTER_TROUBLE = "The server cannot use its cluster";

/** A call that was cut off with the line. It may or may not have taken effect. */
export class Offline extends Error {
  message = "The server cannot be reached.";
}

/** Whether the same call may work later. @param {Error} error */
export function isPassing(error) {
  return error.message.endsWith("Try again later.") || error.message.startsWith(CLUSTER_TROUBLE);
}

/** A SignalR hub connection, in JSON over a WebSocket, that comes back by itself. */
export class Hub {
  /** @type {"connected" | "reconnecting" | "closed"} */
  state = "reconnecting";
  /** @type {WebSocket | undefined} */
  #socket;
  /** @type {Map<string, {resolve: (result: any) => void, reject: (error: Error) => void}>} */
  #calls = new Map();
  /** @type {Map<string, (value: any) => void>} */
  #handlers = new Map();
  #lastId = 0;
  #failures = 0;
  #heardAt = 0;
  #api;

  /** @param {import("./api.js").Api} api */
  constructor(api) {
    this.#api = api;
  }

  /** Sets the handler of an event, or of "state". @param {string} event @param {(value: any) => void} handler */
  on(event, handler) {
    this.#handlers.set(event, handler);
  }

  /** Resolves at the first connection. @returns {Promise<void>} */
  start() {
    setInterval(() => this.#checkLine(), PING_MS / 2);
    this.#connect();
    return new Promise((resolve) => this.on("state", (state) => state === "connected" && resolve()));
  }

  /** @param {string} target @param {unknown[]} values @returns {Promise<any>} */
  call(target, ...values) {
    if (this.state !== "connected") return Promise.reject(new Offline());
    const invocationId = String(++this.#lastId);
    this.#send({ type: 1, invocationId, target, arguments: values });
    return new Promise((resolve, reject) => this.#calls.set(invocationId, { resolve, reject }));
  }

  #connect() {
    const url = new URL(`hub?access_token=${encodeURIComponent(this.#api.token)}`, location.href);
    url.protocol = url.protocol.replace("http", "ws");
    const socket = (this.#socket = new WebSocket(url));
    this.#heardAt = Date.now();
    socket.onopen = () => this.#send({ protocol: "json", version: 1 });
    socket.onclose = () => this.#drop();
    socket.onmessage = (event) => {
      this.#heardAt = Date.now();
      for (const text of event.data.split(END).slice(0, -1)) this.#receive(JSON.parse(text));
    };
  }

  /** @param {any} message */
  #receive(message) {
    if (message.type === undefined && !message.error) {
      this.#failures = 0;
      this.#become("connected");
    } else if (message.type === 1) {
      // After the code that awaits an earlier completion, so that all is seen in the order sent.
      queueMicrotask(() => this.#handlers.get(message.target)?.(message.arguments[0]));
    } else if (message.type === 3) {
      const call = this.#calls.get(message.invocationId);
      this.#calls.delete(message.invocationId);
      if (message.error) call?.reject(new Error(message.error));
      else call?.resolve(message.result);
    }
  }

  #checkLine() {
    if (this.#socket && Date.now() - this.#heardAt > SILENCE_MS) this.#drop();
    else if (this.state === "connected") this.#send({ type: 6 });
  }

  async #drop() {
    if (!this.#socket) return;
    this.#socket.onclose = this.#socket.onmessage = null;
    this.#socket.close();
    this.#socket = undefined;
    this.#become("reconnecting");
    for (const call of this.#calls.values()) call.reject(new Offline());
    this.#calls.clear();
    // A WebSocket does not say why it was refused, and a dead line must not hold up the next try.
    const wait = Math.min(8000, 250 * 2 ** this.#failures++) * (0.5 + Math.random() / 2);
    setTimeout(() => this.state !== "closed" && this.#connect(), wait);
    if (!(await this.#api.knowsToken().catch(() => true))) this.#become("closed");
  }

  /** @param {Hub["state"]} state */
  #become(state) {
    if (this.state === state || this.state === "closed") return;
    this.state = state;
    this.#handlers.get("state")?.(state);
  }

  /** @param {object} message */
  #send(message) {
    this.#socket?.send(JSON.stringify(message) + END);
  }
}
