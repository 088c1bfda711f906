import { DESKTOP, press, see, visit } from "./browser.js";

const END = "\u001e";

/** One member who reviews a dataset on the page, by keys, mouse and finger. Frames count from 1, as on the screen. */
export class Reviewer {
  /** Sees each hub message from the server, and returns it, another, or nothing to lose it. */
  tap = (message) => message;
  #cut = false;
  #sockets = [];
  #sizes = new Map();

  static async join(browser, link, name, device = DESKTOP) {
    const member = new Reviewer();
    const prepare = (page) => page.routeWebSocket(/\/hub/, (socket) => member.#relay(socket));
    member.page = await visit(browser, link, name, device, prepare);
    await member.sees(".progress", "checked");
    return member;
  }

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  press(name) {
    return press(this.page, name);
  }

  sees(selector, text) {
    return see(this.page, selector, text);
  }

  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  /** Waits for a count under the scrubber, such as "2 fixed". */
  counts(text) {
    return this.sees(".legend > *", new RegExp(`^${text}$`));
  }

  isOn(frame) {
    return this.sees(".position", new RegExp(`^${frame} /`));
  }

  async frame() {
    return parseInt(await this.page.locator(".position").textContent());
  }

  async goTo(frame) {
    if (await this.page.getByRole("button", { name: "Stay" }).count()) await this.press("Stay");
    await this.page.getByLabel("Scrubber").fill(String(frame - 1));
    await this.isOn(frame);
  }

  /** Chooses the frame's nth point, from 0, and returns its place, or null if it is not labelled. */
  async choose(point) {
    await this.keys("Escape", ...Array(point + 1).fill("."));
    const place = (await this.page.locator(".for-point .says").textContent()).match(/\((\S+), (\S+)\)$/);
    return place && place.slice(1).map(Number);
  }

  /** Fits the image, and returns where that pixel is on the screen. */
  async onScreen(pixel) {
    await this.keys("0");
    const { x, y, width, height } = await this.page.getByLabel("Stage").boundingBox();
    const size = this.#sizes.get((await this.frame()) - 1);
    const scale = Math.min((width - 16) / size[0], (height - 16) / size[1]);
    return [x + width / 2, y + height / 2].map(
      (middle, i) => middle + (pixel[i] + 0.5 - size[i] / 2) * scale,
    );
  }

  async click(pixel) {
    await this.page.mouse.click(...(await this.onScreen(pixel)));
  }

  async drag(from, to) {
    const [start, end] = [await this.onScreen(from), await this.onScreen(to)];
    await this.page.mouse.move(...start);
    await this.page.mouse.down();
    await this.page.mouse.move(...end, { steps: 3 });
    await this.page.mouse.up();
  }

  async dragByFinger(from, to) {
    const [start, end] = [await this.onScreen(from), await this.onScreen(to)];
    const screen = await this.page.context().newCDPSession(this.page);
    const touch = (type, ...places) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints: places.map(([x, y]) => ({ x, y })) });
    await touch("touchStart", start);
    await touch("touchMove", end);
    await touch("touchEnd");
  }

  async cutLine() {
    this.#cut = true;
    await Promise.all(this.#sockets.splice(0).map((socket) => socket.close()));
    await this.sees(".connection", "Reconnecting");
  }

  async mendLine() {
    this.#cut = false;
    await this.page.locator(".connection.connected").waitFor({ state: "attached" });
  }

  #relay(socket) {
    if (this.#cut) return socket.close();
    const server = socket.connectToServer();
    this.#sockets.push(socket, server);
    server.onMessage((data) => {
      const messages = data.split(END).slice(0, -1).map(JSON.parse);
      for (const value of messages.map((message) => message.result ?? message.arguments?.[0])) {
        if (value?.shapes) this.#sizes.set(value.index, [value.width, value.height]);
      }
      for (const message of messages.map(this.tap)) if (message) socket.send(JSON.stringify(message) + END);
    });
  }
}
