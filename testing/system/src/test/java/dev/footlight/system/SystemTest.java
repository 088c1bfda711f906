package dev.footlight.system;

import dev.footlight.client.RoomClient;
import dev.footlight.model.Link;
import dev.footlight.server.Server;
import dev.footlight.server.ServerBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What most tests here need: a folder, a server, and members on it. */
abstract class SystemTest {
  static final String INVITE = "an-invite-for-the-tests";
  static final Path PROJECT = Path.of("../..").toAbsolutePath().normalize();

  @RegisterExtension final Closer closer = new Closer();
  @TempDir Path temp;

  ServerBuilder serverIn(String folder) {
    return Server.builder(temp.resolve(folder)).port(0).firstInvite(INVITE);
  }

  Server start(ServerBuilder server) {
    try {
      return closer.add(server.start());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Server startServer() {
    return start(serverIn("server"));
  }

  /** {@code footlight serve} as a process of its own. */
  Child serve(String... more) {
    var arguments =
        new ArrayList<>(
            List.of("serve", "--port", "0", "--data", temp.resolve("server").toString()));
    arguments.addAll(List.of(more));
    return closer.add(Child.footlight(temp, List.of(), arguments));
  }

  /** A new member, on a bare WebSocket. */
  Peer peer(Link invite, String name) {
    return peer(Link.personal(invite.server(), Web.join(invite, name)));
  }

  Peer peer(Link personal) {
    return closer.add(new Peer(personal));
  }

  /** A member on our own client, which remembers its token in the test's folder. */
  Client client(Link link, String name) {
    return closer.add(
        new Client(RoomClient.builder(link).name(name).dataFolder(temp.resolve(name))));
  }

  /** Starts one of the Node.js scripts in {@code src/test/js}. */
  Child script(String name, String... arguments) {
    return closer.add(
        new Child(
            temp,
            Stream.concat(Stream.of("node", "src/test/js/" + name), Stream.of(arguments))
                .toList()));
  }
}
