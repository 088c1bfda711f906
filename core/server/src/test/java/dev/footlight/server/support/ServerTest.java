package dev.footlight.server.support;

import dev.footlight.model.Link;
import dev.footlight.server.Server;
import dev.footlight.server.ServerBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What most tests of a server need: a folder, a server, and members on it. */
public abstract class ServerTest {
  public static final String INVITE = "an-invite-for-the-tests";
  public static final Path PROJECT = Path.of("../..").toAbsolutePath().normalize();

  @RegisterExtension public final Closer closer = new Closer();
  @TempDir public Path temp;

  public ServerBuilder serverIn(String folder) {
    return Server.builder(temp.resolve(folder)).port(0).firstInvite(INVITE);
  }

  public Server start(ServerBuilder server) {
    try {
      return closer.add(server.start());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Server startServer() {
    return start(serverIn("server"));
  }

  /** A new member, on a bare WebSocket. */
  public Peer peer(Link invite, String name) {
    return peer(Link.personal(invite.server(), Web.join(invite, name)));
  }

  public Peer peer(Link personal) {
    return closer.add(new Peer(personal));
  }
}
