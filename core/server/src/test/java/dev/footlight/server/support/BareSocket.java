package dev.footlight.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Link;
import dev.footlight.scheduler.support.Wait;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** A socket to a server, for what a well-behaved client cannot send or do. */
public final class BareSocket implements AutoCloseable {
  public final Socket socket;
  private final DataInputStream in;
  private final Link as;

  public BareSocket(Link as) throws IOException {
    this.as = as;
    socket = new Socket(InetAddress.getLoopbackAddress(), as.server().getPort());
    socket.setSoTimeout((int) Wait.PATIENCE.toMillis());
    in = new DataInputStream(socket.getInputStream());
  }

  /** Sends a request's head. {@code route} is as in "GET /hub". */
  public BareSocket request(String route, String... headers) throws IOException {
    var lines =
        new ArrayList<>(
            List.of(route + " HTTP/1.1", "Host: x", "Authorization: Bearer " + as.secret()));
    lines.addAll(List.of(headers));
    return write((String.join("\r\n", lines) + "\r\n\r\n").getBytes(UTF_8));
  }

  public BareSocket write(byte[] bytes) throws IOException {
    socket.getOutputStream().write(bytes);
    return this;
  }

  /** A response's status line and headers. */
  public String head() throws IOException {
    var head = new StringBuilder();
    while (head.indexOf("\r\n\r\n") < 0) {
      head.append((char) in.readUnsignedByte());
    }
    return head.toString();
  }

  public String upgrade(int version) throws IOException {
    return request(
            "GET /hub",
            "Upgrade: websocket",
            "Connection: Upgrade",
            "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
            "Sec-WebSocket-Version: " + version)
        .head();
  }

  /** Passes over short WebSocket frames up to the closing one, and gives its status. */
  public int closeStatus() throws IOException {
    while (in.readUnsignedByte() != 0x88) {
      int length = in.readUnsignedByte();
      in.skipNBytes(length == 126 ? in.readUnsignedShort() : length);
    }
    in.skipNBytes(1);
    return in.readUnsignedShort();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
