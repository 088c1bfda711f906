import { showRoomInAddress } from "../net/keys.js";
import { chatPane } from "./chat.js";
import { box, button, element, member, sendForm, setOptions } from "./dom.js";
import { listenToKeys } from "./keys.js";
import { pinsPane } from "./pins.js";
import { stagePane } from "./stage.js";
import { suspectsPane } from "./suspects.js";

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
  const progress = box("progress");
  const main = element("main");
  const header = element(
    "header",
    { className: "row" },
    element("b", {}, "Footlight"),
    rooms,
    progress,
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
    listenToKeys(room, main);
    const showProgress = () => session.room === room && (progress.textContent = room.progress.summary);
    for (const model of [room.stage, room.steps]) model.watch(showProgress);
  });
  addEventListener("pagehide", () => session.room.fixer.finish());
}

/** @param {HTMLSelectElement} select @param {import("../state/session.js").Session} session */
function listRooms(select, { rooms, room }) {
  const title = (/** @type {string} */ name) => {
    const { last, read } = rooms.get(name) ?? { last: 0, read: 0 };
    return `${name.startsWith("@") ? "" : "# "}${name}${last > read ? ` (${last - read})` : ""}`;
  };
  const names = [...new Set([...rooms.keys(), room.name])];
  setOptions(
    select,
    names.map((name) => [name, title(name)]),
    room.name,
  );
}

/** @param {Room} room */
function sidePane(room) {
  const pages = [chatPane(room), suspectsPane(room), pinsPane(room), peoplePane(room)];
  const tabs = ["Chat", "Suspects", "Pins", "People"].map((title, i) => button(title, () => tap(i)));
  const pane = element("aside", {}, element("nav", {}, ...tabs), ...pages);
  // On a phone, a tap on the open tab folds the pane away, and leaves the screen to the picture.
  const tap = (/** @type {number} */ i) => {
    pane.classList.toggle("folded", !pages[i].hidden && !pane.classList.contains("folded"));
    select(i);
  };
  const [, suspectsTab, pinsTab, peopleTab] = tabs;
  const select = (/** @type {number} */ chosen) =>
    pages.forEach((page, i) => {
      page.hidden = i !== chosen;
      tabs[i].ariaPressed = String(i === chosen);
    });
  select(0);
  let chosenPin = 0;
  room.pins.watch(() => {
    pinsTab.dataset.count = String([...room.pins.all.values()].filter((thread) => !thread.resolved).length);
    if (room.pins.chosen && room.pins.chosen !== chosenPin) select(tabs.indexOf(pinsTab));
    chosenPin = room.pins.chosen;
  });
  let hadSuspect = false;
  room.suspects.watch(() => {
    suspectsTab.dataset.count = String(room.suspects.listed.length);
    if (room.suspects.chosen && !hadSuspect) select(tabs.indexOf(suspectsTab));
    hadSuspect = room.suspects.chosen !== undefined;
  });
  room.watch(() => (peopleTab.dataset.count = String(room.members.length)));
  return pane;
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
