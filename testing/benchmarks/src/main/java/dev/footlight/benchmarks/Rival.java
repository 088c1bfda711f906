package dev.footlight.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A server under test, and how to speak to it over a WebSocket. */
abstract class Rival implements AutoCloseable {
  final String name;
  final Program program;
  final int port;

  Rival(String name, Program program, int port) {
    this.name = name;
    this.program = program;
    this.port = port;
  }

  /** Returns once the server will send it the room's traffic, if it subscribes. */
  abstract Wire join(String room, boolean subscribes, boolean frames) throws Exception;

  abstract void say(Wire from, String room, String text);

  abstract void show(Wire from, String room, byte[] image);

  /** Of every process that does its work. */
  double cpuMicros() {
    return program.cpuMicros();
  }

  @Override
  public void close() {
    program.close();
  }

  static Rival ws() throws IOException {
    int port = Program.freePort();
    return new Rival("ws", node("ws", port), port) {
      @Override
      Wire join(String room, boolean subscribes, boolean frames) throws Exception {
        return Wire.open(port, "/" + room + (subscribes ? "/subscriber" : "/publisher"), "", "");
      }

      @Override
      void say(Wire from, String room, String text) {
        from.send(text);
      }

      @Override
      void show(Wire from, String room, byte[] image) {
        from.send(image);
      }
    };
  }

  static Rival socketIo() throws IOException {
    int port = Program.freePort();
    return new Rival("Socket.IO", node("socket.io", port), port) {
      @Override
      Wire join(String room, boolean subscribes, boolean frames) throws Exception {
        Wire wire = Wire.open(port, "/socket.io/?EIO=4&transport=websocket", "2", "3");
        wire.ask("40", "40{");
        if (subscribes) {
          wire.ask("421[\"join\",\"" + room + "\"]", "431");
        }
        return wire;
      }

      @Override
      void say(Wire from, String room, String text) {
        from.send("42[\"m\",\"" + room + "\",\"" + text + "\"]");
      }

      @Override
      void show(Wire from, String room, byte[] image) {
        from.send("451-[\"m\",\"" + room + "\",{\"_placeholder\":true,\"num\":0}]");
        from.send(image);
      }
    };
  }

  static Rival nats(Path folder) throws IOException {
    int port = Program.freePort();
    // Its pings would come in the middle of other data, where the load client does not look.
    Path settings =
        Files.writeString(
            folder.resolve("nats.conf"),
            "listen: \"127.0.0.1:-1\"\nping_interval: \"1h\"\nwebsocket { listen: \"127.0.0.1:"
                + port
                + "\", no_tls: true }\n");
    return new Rival("nats-server", new Program(List.of("nats-server", "-c", settings)), port) {
      @Override
      Wire join(String room, boolean subscribes, boolean frames) throws Exception {
        Wire wire = Wire.open(port, "/", "PING\r\n", "PONG\r\n");
        wire.ask(
            "CONNECT {\"verbose\":false}\r\n"
                + (subscribes ? "SUB " + room + " 1\r\n" : "")
                + "PING\r\n",
            "PONG");
        return wire;
      }

      @Override
      void say(Wire from, String room, String text) {
        from.send("PUB " + room + " " + text.length() + "\r\n" + text + "\r\n");
      }

      @Override
      void show(Wire from, String room, byte[] image) {
        from.send(
            ("PUB " + room + " " + image.length + "\r\n").getBytes(UTF_8),
            image,
            "\r\n".getBytes(UTF_8));
      }
    };
  }

  private static Program node(String kind, int port) throws IOException {
    return new Program(List.of("node", "testing/system/src/test/js/peer-server.js", kind, port));
  }
}
