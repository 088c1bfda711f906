// The benchmarks' Node.js peers, each sending what it gets to its room: node peer-server.js ws|socket.io PORT
import { createServer } from "node:http";
import { Server } from "socket.io";
import { WebSocketServer } from "ws";

const http = createServer();
if (process.argv[2] === "ws") {
  const rooms = new Map();
  new WebSocketServer({ server: http }).on("connection", (socket, request) => {
    const [, room, role] = request.url.split("/");
    if (!rooms.has(room)) rooms.set(room, new Set());
    if (role === "subscriber") rooms.get(room).add(socket);
    socket.on("message", (data, binary) => rooms.get(room).forEach((other) => other.send(data, { binary })));
    socket.on("close", () => rooms.get(room).delete(socket)).on("error", () => {});
  });
} else {
  const io = new Server(http, { transports: ["websocket"] });
  io.on("connection", (socket) => {
    socket.on("join", (room, done) => done(socket.join(room)));
    socket.on("m", (room, data) => io.to(room).emit("m", data));
  });
}
http.listen(Number(process.argv[3]), "127.0.0.1", () => console.log("ready"));
