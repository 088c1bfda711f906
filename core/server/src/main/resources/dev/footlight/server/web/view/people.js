import { box, button, element, member, sendForm } from "./dom.js";

/** @param {import("../state/room.js").Room} room */
export function peoplePane(room) {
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
