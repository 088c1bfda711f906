import { box, button, element, member } from "./dom.js";

/**
 * @typedef {import("../types.js").Message} Message
 * @typedef {import("../state/room.js").Room} Room
 */

/** Its frame's number changes as the dataset gains or loses images. @param {Message} message @param {Room} room */
export function pinTitle({ seq, pin }, room) {
  const frame = room.pins.all.get(seq)?.now ?? pin;
  return `Pin #${seq} on frame ${(frame?.index ?? 0) + 1}`;
}

/** @param {Message} message @param {Room} room */
export function messageRow(message, room) {
  const { from, kind, replyTo, pin, picture, seq } = message;
  if (message.deleted) return box("message detail", "A message from ", member(from), " was deleted");
  if (kind !== "text")
    return box(
      "message detail",
      member(from),
      ` ${kind === "resolve" ? "resolved" : "reopened"} pin ${replyTo}`,
    );
  const { me } = room.session;
  const remove = () => confirm("Delete this message, for everyone?") && room.chat.delete(message);
  return box(
    message.text.toLowerCase().includes(`@${me.name.toLowerCase()}`) ? "message mentions-me" : "message",
    box(
      "row",
      member(from),
      time(message.at),
      box("spacer"),
      (me.host || me.name === from) && button("Delete", remove, "link delete"),
    ),
    pin && button(pinTitle(message, room), () => room.pins.choose(seq), "link pin-link"),
    !pin && !!replyTo && button(`Reply to #${replyTo}`, () => room.pins.choose(replyTo), "link"),
    element("div", { className: "text", dir: "auto" }, message.text),
    picture && thumbnail(picture, room),
  );
}

/** @param {string} at */
function time(at) {
  const date = new Date(at);
  const today = date.toDateString() === new Date().toDateString();
  return element(
    "time",
    { className: "detail", dateTime: at },
    date.toLocaleString([], { timeStyle: "short", dateStyle: today ? undefined : "medium" }),
  );
}

/** It has its size before its pixels, so that the list does not jump. @param {import("../types.js").Picture} picture @param {Room} room */
function thumbnail({ id, width, height }, { session, name }) {
  const load = (/** @type {HTMLImageElement} */ image, /** @type {number} */ size) => {
    image.onload = () => URL.revokeObjectURL(image.src);
    session.attempt(
      session.api.picture(name, id, size).then((blob) => (image.src = URL.createObjectURL(blob))),
    );
    return image;
  };
  const scale = Math.min(1, 220 / Math.max(width, height));
  const enlarge = () => {
    const dialog = element(
      "dialog",
      { onclick: () => dialog.close(), onclose: () => dialog.remove() },
      load(element("img", { alt: "Picture" }), 0),
    );
    document.body.append(dialog);
    dialog.showModal();
  };
  const opener = button("", enlarge, "picture", "Enlarge the picture");
  opener.append(load(element("img", { alt: "", width: width * scale, height: height * scale }), 440));
  return opener;
}
