package dev.footlight.client.support;

import dev.footlight.client.RoomClient;
import dev.footlight.model.Link;
import dev.footlight.server.support.ServerTest;

/** Adds members on our own client. */
public abstract class ClientTest extends ServerTest {
  /** A member on our own client, which remembers its token in the test's folder. */
  public Client client(Link link, String name) {
    return closer.add(
        new Client(RoomClient.builder(link).name(name).dataFolder(temp.resolve(name))));
  }
}
