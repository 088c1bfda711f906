import { pointLabel } from "../state/overlay.js";
import { hasArrow, pinNow } from "../state/pins.js";
import { box, button, element, keyedList, member, sendForm } from "./dom.js";

/** @typedef {import("../types.js").Thread} Thread */

/** @param {import("../state/room.js").Room} room */
export function pinsPane({ pins, chat }) {
  const resolved = element("input", {
    type: "checkbox",
    onchange: () => pins.setShowResolved(resolved.checked),
  });
  const list = box("");
  const empty = box(
    "empty",
    "No open pins. With the Pin tool, click a point that is wrong, or drag it to where it should be.",
  );
  const { form } = sendForm(
    "Reply",
    (text) => chat.send(text, { replyTo: pins.chosen }),
    element("button", { className: "accent" }, "Reply"),
  );
  const foot = box("foot", form);
  const show = keyedList(list, (/** @type {Thread} */ thread) => card(thread, pins));
  pins.watch(() => {
    const nodes = show(pins.listed);
    for (const [thread, node] of nodes) node.classList.toggle("chosen", thread.message.seq === pins.chosen);
    empty.hidden = nodes.size > 0;
    foot.hidden = !pins.all.has(pins.chosen);
  });
  return box(
    "page",
    element("label", { className: "row filter" }, resolved, "Show resolved"),
    box("scroll", empty, list),
    foot,
  );
}

/** @param {Thread} thread @param {import("../state/pins.js").Pins} pins */
function card(thread, pins) {
  const { seq, from, text } = thread.message;
  const pin = pinNow(thread);
  const place = [
    thread.framePath || thread.frameName || `frame ${(pin?.index ?? 0) + 1}`,
    pin?.point !== undefined && pointLabel(thread.pointName, pin.point),
  ];
  return box(
    thread.resolved ? "pin resolved" : "pin",
    box(
      "row",
      member(from),
      box("spacer"),
      hasArrow(thread) && button("Accept the arrow", () => pins.accept(thread)),
      button(thread.resolved ? "Reopen" : "Resolve", () => pins.resolveOrReopen(thread)),
    ),
    button(`#${seq} · ${place.filter(Boolean).join(" · ")}`, () => pins.choose(seq), "link"),
    box("text", text),
    ...thread.replies.map((reply) => box("reply text", member(reply.from), " ", reply.text)),
  );
}
