package dev.footlight.server;

import static java.util.Objects.requireNonNull;

import dev.footlight.model.Link;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The choices behind {@link Server#builder}. */
public final class ServerBuilder {
  final Path dataFolder;
  final Set<String> origins = new HashSet<>();
  int port = 4531;
  String address = "127.0.0.1";
  int rateLimit = 200;
  long storageBytes = 4096L << 20;
  OptionalInt framePort = OptionalInt.empty();
  OptionalInt linePort = OptionalInt.empty();
  List<Path> tls = List.of();
  @Nullable URI publicUrl;
  @Nullable String firstInvite;
  @Nullable Cluster cluster;

  ServerBuilder(Path dataFolder) {
    this.dataFolder = dataFolder.toAbsolutePath();
  }

  /** The port for the page, the routes and the hub: 4531 by default. 0 picks a free one. */
  public ServerBuilder port(int port) {
    this.port = checkPort(port);
    return this;
  }

  /** The address to listen on: 127.0.0.1 by default. */
  public ServerBuilder listen(String address) {
    this.address = requireNonNull(address);
    return this;
  }

  /**
   * Messages a second from one member, in bursts of ten times as many: 200 by default. 0 is off.
   */
  public ServerBuilder rateLimit(int messagesPerSecond) {
    check(messagesPerSecond >= 0, "The rate limit must be 0 or more.");
    rateLimit = messagesPerSecond;
    return this;
  }

  /** The space for pictures and pinned frames: 4,096 MB by default. */
  public ServerBuilder storageLimit(int megabytes) {
    check(megabytes >= 0, "The storage limit must be 0 or more.");
    storageBytes = (long) megabytes << 20;
    return this;
  }

  /** Opens the frame port, on loopback and with no sign-in. */
  public ServerBuilder framePort(int port) {
    framePort = OptionalInt.of(checkPort(port));
    return this;
  }

  /** Opens the line port, on loopback and with no sign-in. */
  public ServerBuilder linePort(int port) {
    linePort = OptionalInt.of(checkPort(port));
    return this;
  }

  /** Serves TLS from PEM files: the certificate with its chain, and its PKCS #8 key. */
  public ServerBuilder tls(Path certificate, Path key) {
    tls = List.of(certificate, key);
    return this;
  }

  /** The address to put in links, when others reach the server through a proxy. */
  public ServerBuilder publicUrl(URI url) {
    allowOrigin(url);
    publicUrl = url;
    return this;
  }

  /** Lets pages from that origin call the server. */
  public ServerBuilder allowOrigin(URI origin) {
    check(
        Link.looksLikeOne(origin.toString())
            && origin.getHost() != null
            && origin.getRawQuery() == null
            && origin.getRawFragment() == null,
        "'" + origin + "' is not an address like https://example.org.");
    origins.add(
        (origin.getScheme() + "://" + origin.getRawAuthority())
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^(http:.*):80$|^(https:.*):443$", "$1$2"));
    return this;
  }

  /** The invite for a new data folder, in place of a random one. It needs 16 characters or more. */
  public ServerBuilder firstInvite(String invite) {
    check(invite.length() >= 16, "An invite needs 16 characters or more.");
    firstInvite = invite;
    return this;
  }

  /** Makes this server a node of a cluster. It starts once it has caught up. */
  public ServerBuilder cluster(Cluster cluster) {
    this.cluster = requireNonNull(cluster);
    return this;
  }

  /** Starts the server. The exception's message says what stopped it, and what to do. */
  public Server start() throws IOException {
    return Server.start(this);
  }

  private static int checkPort(int port) {
    check(port >= 0 && port <= 65_535, "A port is a number from 0 to 65535, not " + port + ".");
    return port;
  }

  private static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
