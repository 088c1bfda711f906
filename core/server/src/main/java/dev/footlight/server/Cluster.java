package dev.footlight.server;

import dev.footlight.server.internal.cluster.Founding;
import dev.footlight.server.internal.cluster.NatsAccess;
import dev.footlight.server.internal.store.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The NATS system through which several servers act as one. */
public final class Cluster {
  final NatsAccess access;

  private Cluster(NatsAccess access) {
    this.access = access;
  }

  /**
   * Takes {@code nats://} or {@code tls://} addresses, which may hold a user and password, or a
   * token.
   */
  public static Cluster at(List<String> urls) {
    return new Cluster(new NatsAccess(urls, null, null));
  }

  /** Signs in with a NATS credentials file. */
  public Cluster withCredentials(Path file) {
    return new Cluster(new NatsAccess(access.urls(), file, access.trust()));
  }

  /** Uses TLS, and trusts only the certificates in that PEM file. */
  public Cluster withTrust(Path pemFile) {
    return new Cluster(new NatsAccess(access.urls(), access.credentials(), pemFile));
  }

  /**
   * Makes a stopped server's data the history of this cluster, which must be empty. The folder
   * becomes a node's.
   */
  public void moveIn(Path dataFolder) throws IOException {
    Database.checkExists(dataFolder);
    try (DataFolder folder = DataFolder.take(dataFolder)) {
      Founding.moveIn(access, folder.path);
    }
  }
}
