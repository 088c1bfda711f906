// Takes the stock client through the hub: node stock-client.js PERSONAL_LINK TRANSPORT PROTOCOL [skip]
import { HttpTransportType, HubConnectionBuilder, JsonHubProtocol, LogLevel } from "@microsoft/signalr";
import { MessagePackHubProtocol } from "@microsoft/signalr-protocol-msgpack";
import assert from "node:assert/strict";
import { EventEmitter, on } from "node:events";
import { readFileSync } from "node:fs";

const [link, transport, protocol, skip] = process.argv.slice(2);
const token = new URLSearchParams(new URL(link).hash.slice(1)).get("token");
const png = readFileSync(
  new URL(
    "../../../../../core/image/src/test/resources/dev/footlight/image/internal/halves.png",
    import.meta.url,
  ),
);
const json = protocol === "json";
const image = json ? png.toString("base64") : new Uint8Array(png);
const bytes = (value) => (json ? Buffer.from(value, "base64") : Buffer.from(value));

const hub = new HubConnectionBuilder()
  .withUrl(new URL("hub", link).href, {
    accessTokenFactory: () => token,
    transport: HttpTransportType[transport],
    skipNegotiation: skip === "skip",
  })
  .withHubProtocol(json ? new JsonHubProtocol() : new MessagePackHubProtocol())
  .configureLogging(LogLevel.None)
  .build();
const events = new EventEmitter();
const next = {};
for (const name of ["message", "frame", "presence", "request"]) {
  const queue = on(events, name);
  hub.on(name, (value) => void events.emit(name, value));
  next[name] = async () => (await queue.next()).value[0];
}
await hub.start();

const { name } = await hub.invoke("Me");
const room = `room of ${name}`;
assert.equal((await hub.invoke("Subscribe", room, { frames: "inline" })).last, 0);
assert.deepEqual(await next.presence(), { room, members: [name] });

const text = "héllo 世界 🙂 \u001e\n<b>";
const sent = await hub.invoke("Publish", room, text, { id: "first" });
assert.deepEqual([sent.seq, sent.from, sent.text], [1, name, text]);
assert.deepEqual(await next.message(), sent);
assert.deepEqual(await hub.invoke("Publish", room, "again", { id: "first" }), sent);

const shapes = [{ points: [[1.5, 2], null, [3, 4]], hidden: [2], edges: [[0, 2]] }];
await hub.invoke("Share", room, { source: "set" });
await hub.invoke("Show", room, { source: "set", index: 0, count: 2, image, shapes });
const frame = await next.frame();
assert.deepEqual([frame.shapes, bytes(frame.image), frame.imageType], [shapes, png, "image/png"]);

const fetched = hub.invoke("Fetch", room, "set", 1);
await hub.send("Answer", (await next.request()).request, { frame: { name: "second", image, shapes } });
assert.equal((await fetched).name, "second");

const pin = await hub.invoke("Publish", room, "off", {
  pin: { source: "set", index: 0, x: 1.5, y: 2, shape: 0, point: 0 },
});
assert.equal(pin.pin.digest, frame.digest);
await hub.invoke("Resolve", room, pin.seq);
assert.equal((await hub.invoke("Pins", room)).pins[0].resolved, true);

const picture = await hub.invoke("AddPicture", room, image);
assert.deepEqual(bytes((await hub.invoke("GetPicture", room, picture.id)).image), png);

const burst = await Promise.all(Array.from({ length: 50 }, (_, i) => hub.invoke("Publish", room, `n${i}`)));
assert.equal(new Set(burst.map((message) => message.seq)).size, 50);
for (let seq = 2; seq <= 53; seq++) assert.equal((await next.message()).seq, seq);
assert.equal((await hub.invoke("Search", room, "世界")).messages[0].seq, 1);

await hub.invoke("Subscribe", room, { after: 52, frames: "url" });
assert.equal((await next.message()).seq, 53);
const byUrl = await fetch(new URL((await next.frame()).imageUrl, link), {
  headers: { authorization: `Bearer ${token}` },
});
assert.deepEqual(Buffer.from(await byUrl.arrayBuffer()), png);

await assert.rejects(hub.invoke("Publish", room, "x".repeat(8001)), /8,000/);
await assert.rejects(hub.invoke("Nothing"), /no method/);
await assert.rejects(
  new Promise((complete, error) => hub.stream("History", room).subscribe({ next() {}, complete, error })),
  /stream/i,
);
assert.equal((await hub.invoke("History", room, { limit: 1 })).more, true);
await hub.stop();
