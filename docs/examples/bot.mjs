// Answers "!pins" with the number of open pins: node bot.mjs INVITE_LINK NAME
// It needs the stock client: npm install @microsoft/signalr
import { HubConnectionBuilder, LogLevel } from "@microsoft/signalr";

const link = new URL(process.argv[2]);
const keys = new URLSearchParams(link.hash.slice(1));
const room = keys.get("room") ?? "lobby";

async function join() {
  const body = JSON.stringify({ invite: keys.get("invite"), name: process.argv[3] });
  const { token, error } = await (await fetch(new URL("api/join", link), { method: "POST", body })).json();
  if (error) throw new Error(error);
  return token;
}

const token = keys.get("token") ?? (await join());
const hub = new HubConnectionBuilder()
  .withUrl(new URL("hub", link).href, { accessTokenFactory: () => token })
  .configureLogging(LogLevel.Error)
  .withAutomaticReconnect()
  .build();

/** @type {number | undefined} */
let after;
hub.on("message", async ({ seq, text }) => {
  after = seq;
  if (text !== "!pins") return;
  /** @type {{pins: {resolved: boolean}[]}} */
  const { pins } = await hub.invoke("Pins", room, { limit: 1000 });
  const open = pins.filter((pin) => !pin.resolved).length;
  await hub.invoke("Publish", room, `Open pins: ${open}`, { replyTo: seq });
});
// With "after", nothing that was said while the line was down is missed.
hub.onreconnected(() => hub.invoke("Subscribe", room, { after }));

await hub.start();
const { last } = await hub.invoke("Subscribe", room);
after ??= last;
console.log(`Listening in ${room}`);
