import { showRoomInAddress } from "../net/keys.js";
import { box, element, member, setOptions } from "./dom.js";
import { listenToKeys } from "./keys.js";
import { sidePane } from "./side.js";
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
  document.body.replaceChildren(header, main);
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
    main.replaceChildren(stagePane(room, notice), sidePane(room));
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
