import { box, button, element, keyedList, sendForm } from "./dom.js";
import { messageRow, pinTitle } from "./message.js";

/** A newer server may have more. */
const SHOWN_KINDS = new Set(["text", "resolve", "reopen"]);

/** @param {import("../state/room.js").Room} room */
export function chatPane(room) {
  const { chat, session } = room;
  const messages = element("div", { role: "log", ariaLabel: "Messages" });
  const unsent = box("");
  const older = button("Older messages", () => chat.loadOlder(), "older");
  const empty = box("empty", "No messages yet. What you write also pops up over the stage.");
  const scroller = box("scroll", older, empty, messages, unsent);
  const latest = button("", () => chat.setFollowing(true), "accent latest");
  const typing = box("detail typing");
  const show = keyedList(messages, (/** @type {import("../types.js").Message} */ message) =>
    messageRow(message, room),
  );
  let rows = show([]);
  const keepToNewest = () => chat.following && scroller.scrollTo(0, scroller.scrollHeight);

  chat.watch(() => {
    // Older rows go in above the one being read, which must not move.
    const anchor = /** @type {HTMLElement | null} */ (messages.firstElementChild);
    const top = anchor?.offsetTop ?? 0;
    older.hidden = !chat.hasOlder;
    empty.hidden = chat.hasOlder || chat.messages.length > 0;
    rows = show(chat.messages.filter((message) => SHOWN_KINDS.has(message.kind)));
    if (anchor?.isConnected) scroller.scrollTop += anchor.offsetTop - top;
    latest.hidden = chat.unseen === 0;
    latest.textContent = `${chat.unseen} new ${chat.unseen === 1 ? "message" : "messages"}`;
    keepToNewest();
  });
  room.pins.watch(() => {
    for (const [message, row] of rows)
      row.querySelector(".pin-link")?.replaceChildren(pinTitle(message, room));
  });
  const showUnsent = () => {
    if (session.room !== room) return;
    unsent.replaceChildren(
      ...session.outbox.unsent
        .filter((item) => item.room === room.name)
        .map((item) => unsentRow(item, session.outbox)),
    );
    keepToNewest();
  };
  session.outbox.watch(showUnsent);
  room.watch(
    () => (typing.textContent = room.typists.size ? `${[...room.typists.keys()].join(", ")} typing…` : ""),
  );
  new ResizeObserver(keepToNewest).observe(scroller);
  scroller.onscroll = () => {
    chat.setFollowing(scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < 24);
    if (scroller.scrollTop < 200) chat.loadOlder();
  };
  return box("page", scroller, latest, box("foot", typing, composer(chat)));
}

/** @param {import("../state/outbox.js").Unsent} item @param {import("../state/outbox.js").Outbox} outbox */
function unsentRow(item, outbox) {
  const state = item.error
    ? box(
        "row error",
        `Not sent. ${item.error}`,
        button("Retry", () => outbox.send(item)),
        button("Discard", () => outbox.remove(item.id)),
      )
    : box("detail", "Sending…");
  return box("message unsent", state, box("text", item.text));
}

/** @param {import("../state/chat.js").Chat} chat */
function composer(chat) {
  const file = element("input", { type: "file", accept: "image/*", hidden: true });
  file.onchange = () => {
    chat.attach(file.files?.[0]);
    file.value = "";
  };
  const attach = button(
    "+",
    () => (chat.picture ? chat.attach(undefined) : file.click()),
    "",
    "Attach or remove a picture",
  );
  const { form, input } = sendForm(
    "Message",
    (text) => chat.send(text),
    file,
    attach,
    element("button", { className: "accent" }, "Send"),
  );
  input.oninput = () => chat.typing();
  input.onpaste = (event) => event.clipboardData?.files.length && chat.attach(event.clipboardData.files[0]);
  chat.watch(() => (attach.textContent = chat.uploading ? "Uploading…" : chat.picture ? "Picture ✕" : "+"));
  return form;
}
