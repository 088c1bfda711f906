import { showRoomInAddress } from "../net/keys.js";
import { chatPane } from "./chat.js";
import { box, button, element, member, sendForm } from "./dom.js";
import { pinsPane } from "./pins.js";
import { stagePane } from "./stage.js";

/** @typedef {import("../state/room.js").Room} Room */

const STATES = {
  connected: "Connected",
  reconnecting: "Reconnecting…",
  closed: "Disconnected. Ask the host for a new link.",
};

/** @param {import("../state/session.js").Session} session */
export function showSession(session) {
  const rooms = element("select", { ariaLabel: "Room", onchange: () => session.open(rooms.value) });
  const connection = element("span", { role: "status" });
  const notice = element("div", { className: "notice", role: "alert" });
  const main = element("main");
  const header = element(
    "header",
    { className: "row" },
    element("b", {}, "Footlight"),
    rooms,
    box("spacer"),
    connection,
    member(session.me.name),
  );
  document.body.replaceChildren(header, main, notice);
  /** @type {Room | undefined} */
  let shown;
  session.watch(() => {
    const { room, hub } = session;
    connection.textContent = STATES[hub.state];
    connection.className = `connection ${hub.state}`;
    notice.textContent = session.notice;
    listRooms(rooms, session);
    if (shown === room) return;
    shown = room;
    showRoomInAddress(room.name);
    main.replaceChildren(stagePane(room), sidePane(room));
  });
}

/** Options are changed in place, so that an open list stays open. @param {HTMLSelectElement} select @param {import("../state/session.js").Session} session */
function listRooms(select, { rooms, room }) {
  const names = [...new Set([...rooms.keys(), room.name])];
  select.length = names.length;
  names.forEach((name, i) => {
    const { last, read } = rooms.get(name) ?? { last: 0, read: 0 };
    const text = `${name.startsWith("@") ? "" : "# "}${name}${last > read ? ` (${last - read})` : ""}`;
    if (select.options[i].text !== text) Object.assign(select.options[i], { text, value: name });
  });
  if (select.value !== room.name) select.value = room.name;
}

/** @param {Room} room */
function sidePane(room) {
  const pages = [chatPane(room), pinsPane(room), peoplePane(room)];
  const tabs = ["Chat", "Pins", "People"].map((title, i) => button(title, () => select(i)));
  const select = (/** @type {number} */ chosen) =>
    pages.forEach((page, i) => {
      page.hidden = i !== chosen;
      tabs[i].ariaPressed = String(i === chosen);
    });
  select(0);
  let chosenPin = 0;
  room.pins.watch(() => {
    tabs[1].dataset.count = String([...room.pins.all.values()].filter((thread) => !thread.resolved).length);
    if (room.pins.chosen !== chosenPin) select(1);
    chosenPin = room.pins.chosen;
  });
  room.watch(() => (tabs[2].dataset.count = String(room.members.length)));
  return element("aside", {}, element("nav", {}, ...tabs), ...pages);
}

/** @param {Room} room */
function peoplePane(room) {
  const { session } = room;
  const list = box("scroll people");
  /** @type {string[] | undefined} */
  let shown;
  room.watch(() => {
    if (shown === room.members) return;
    shown = room.members;
    list.replaceChildren(
      ...shown.map((name) =>
        box(
          "row",
          member(name),
          box("spacer"),
          name !== session.me.name &&
            !name.startsWith("~") &&
            button("Message", () => session.open(`@${name}`), "", `Message ${name}`),
        ),
      ),
    );
  });
  const link = element("input", { readOnly: true, hidden: true, ariaLabel: "Personal link" });
  const reveal = button("Show my personal link, for another device", () => {
    link.value = new URL(`#token=${session.api.token}`, location.href).href;
    link.hidden = false;
    link.select();
  });
  const { form } = sendForm("Open or make a room", (name) => {
    if (name.trim()) session.open(name.trim());
    return true;
  });
  return box("page", list, box("foot", form, reveal, link));
}
