package dev.footlight.server;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.Link;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.security.PrivateFiles;
import dev.footlight.server.internal.LocalNetwork;
import dev.footlight.server.internal.cluster.Node;
import dev.footlight.server.internal.http.Gate;
import dev.footlight.server.internal.hub.Hub;
import dev.footlight.server.internal.raw.FramePort;
import dev.footlight.server.internal.raw.LinePort;
import dev.footlight.server.internal.rooms.Loop;
import dev.footlight.server.internal.rooms.OtherNodes;
import dev.footlight.server.internal.rooms.Services;
import dev.footlight.server.internal.store.Backups;
import dev.footlight.server.internal.store.Database;
import dev.footlight.server.internal.store.Readers;
import dev.footlight.server.internal.store.Replica;
import dev.footlight.server.internal.store.Secrets;
import dev.footlight.server.internal.store.SqliteLog;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.handler.ssl.SslContext;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running server. Safe for use from any thread. */
public final class Server implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Server.class);

  /** How the programs of a server's host reach it. */
  public static final class Running {
    private final Link hostLink;
    private final URI address;

    Running(Link hostLink, URI address) {
      this.hostLink = hostLink;
      this.address = address;
    }

    /**
     * An invite that makes a host of whoever joins with it. It works on this machine, until the
     * server stops.
     */
    public Link hostLink() {
      return hostLink;
    }

    /** A personal link for the server's own member, {@code ~server}, a host that claims no name. */
    public Link serverLink() {
      return Link.personal(hostLink.server(), hostLink.secret());
    }

    /** The address for the links that others get. */
    public URI address() {
      return address;
    }
  }

  // In the order in which they are to be closed.
  private final Deque<AutoCloseable> parts;
  private final Services services;
  private final Listeners listeners;
  private final Gate gate;
  private final DataFolder folder;
  private final @Nullable SslContext tls;
  private final InetSocketAddress bound;
  private final OptionalInt framePort;
  private final OptionalInt linePort;
  private volatile Running running;

  /** Starts the choices for a server that keeps its data in that folder. */
  public static ServerBuilder builder(Path dataFolder) {
    return new ServerBuilder(dataFolder);
  }

  /** The server that is using that folder, in this process or another. */
  public static Optional<Running> find(Path dataFolder) throws IOException {
    return DataFolder.find(dataFolder);
  }

  /** Copies a server's data, running or not, into a new data folder. */
  public static void backUp(Path dataFolder, Path target) throws IOException {
    Backups.make(dataFolder, target);
  }

  static Server start(ServerBuilder choices) throws IOException {
    Deque<AutoCloseable> parts = new ArrayDeque<>();
    try {
      return new Server(choices, parts);
    } catch (IOException | SQLException | RuntimeException e) {
      closeAll(parts);
      throw new IOException(Failures.describe(e), e);
    }
  }

  private Server(ServerBuilder choices, Deque<AutoCloseable> parts)
      throws IOException, SQLException {
    this.parts = parts;
    tls = choices.tls.isEmpty() ? null : Listeners.tls(choices.tls.get(0), choices.tls.get(1));
    folder = DataFolder.take(choices.dataFolder);
    parts.push(folder);
    EventLoopGroup group =
        new MultiThreadIoEventLoopGroup(
            1, new DefaultThreadFactory("footlight-server", true), NioIoHandler.newFactory());
    parts.push(() -> group.shutdownGracefully(0, 2, SECONDS).await());
    Loop loop = new Loop(group.next());
    parts.push(loop);
    String hostKey = Secrets.create();
    services = openServices(choices, folder.path, loop, hostKey, parts);

    Hub hub = new Hub(services);
    gate = new Gate(services, hub, Set.copyOf(choices.origins));
    listeners = new Listeners(group, loop.budget());
    parts.push(listeners::close);
    parts.push(() -> loop.thread().submit(() -> hub.stop(Duration.ofSeconds(5))).get().get());
    parts.push(listeners::stopAccepting);
    bound = listen(resolve(choices.address), choices.port);
    framePort =
        listeners.raw(
            choices.framePort, "--frame-port", channel -> new FramePort(services, channel));
    linePort =
        listeners.raw(choices.linePort, "--line-port", channel -> new LinePort(services, channel));

    // The host's own programs need neither the certificate's name nor the network.
    boolean plainLoopback =
        tls == null
            && (bound.getAddress().isAnyLocalAddress() || choices.address.equals("127.0.0.1"));
    int localPort =
        plainLoopback
            ? bound.getPort()
            : listeners.http(new InetSocketAddress(resolve("127.0.0.1"), 0), gate, null).getPort();
    String host =
        bound.getAddress().isAnyLocalAddress()
            ? LocalNetwork.address().map(InetAddress::getHostAddress).orElse("127.0.0.1")
            : choices.address;
    running =
        new Running(
            Link.invite(URI.create("http://127.0.0.1:" + localPort), hostKey),
            requireNonNullElse(choices.publicUrl, addressOf(host)));
    folder.announce(running);
  }

  private static Services openServices(
      ServerBuilder choices, Path folder, Loop loop, String hostKey, Deque<AutoCloseable> parts)
      throws IOException, SQLException {
    Supplier<String> invite = () -> requireNonNullElse(choices.firstInvite, Secrets.create());
    Node node =
        choices.cluster == null ? null : new Node(choices.cluster.access, folder, invite, loop);
    Path file = node == null ? Database.prepare(folder, invite) : node.database();
    if (node != null) {
      parts.push(node);
    } else if (!Replica.placeOf(file).cluster().isEmpty()) {
      throw new IOException(
          folder
              + " belongs to a cluster; give --cluster, or make a single server's copy with"
              + " 'footlight backup'.");
    }
    PrivateFiles.createFolder(folder);
    Readers readers = new Readers(file, loop.thread());
    parts.push(readers);
    Services services =
        new Services(
            loop,
            readers,
            listener ->
                node == null
                    ? SqliteLog.open(file, choices.storageBytes, loop.thread(), listener)
                    : node.openLog(choices.storageBytes, listener),
            node == null ? OtherNodes.NONE : node,
            hostKey,
            choices.rateLimit);
    parts.push(() -> loop.thread().submit(services::close).get());
    parts.push(services.log);
    if (node != null) {
      node.start(services);
    }
    return services;
  }

  /** How its host reaches it, and the address that others use. */
  public Running running() {
    return running;
  }

  /**
   * The link that lets anyone in. It changes when the host renews the invite or revokes a member.
   */
  public Link inviteLink() {
    return Link.invite(
        running.address(),
        CompletableFuture.supplyAsync(services.members::invite, services.loop.thread()).join());
  }

  /** The frame port, if it is open. */
  public OptionalInt framePort() {
    return framePort;
  }

  /** The line port, if it is open. */
  public OptionalInt linePort() {
    return linePort;
  }

  /** Also listens on another of this machine's addresses, which new links then name. */
  public synchronized void alsoListenOn(InetAddress address) throws IOException {
    if (!bound.getAddress().isAnyLocalAddress() && !bound.getAddress().equals(address)) {
      listen(address, bound.getPort());
    }
    running = new Running(running.hostLink(), addressOf(address.getHostAddress()));
    folder.announce(running);
  }

  /** Finishes the calls that it has accepted, tells clients to reconnect, and frees the folder. */
  @Override
  public synchronized void close() {
    closeAll(parts);
  }

  private InetSocketAddress listen(InetAddress address, int port) throws IOException {
    InetSocketAddress listening = listeners.http(new InetSocketAddress(address, port), gate, tls);
    if (tls == null && !address.isLoopbackAddress()) {
      LOG.warn(
          "Listening beyond this machine with no TLS: others on the network can read tokens, chat"
              + " and images. Give --tls-cert and --tls-key, or use a proxy that has TLS.");
    }
    return listening;
  }

  private URI addressOf(String host) {
    return URI.create(
        (tls == null ? "http://" : "https://")
            + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
            + ":"
            + bound.getPort()
            + "/");
  }

  private static InetAddress resolve(String address) throws IOException {
    try {
      return InetAddress.getAllByName(address)[0];
    } catch (UnknownHostException e) {
      throw new IOException(
          "'"
              + address
              + "' is not an address of this machine; give --listen one such as 127.0.0.1 or"
              + " 0.0.0.0.",
          e);
    }
  }

  private static void closeAll(Deque<AutoCloseable> parts) {
    while (!parts.isEmpty()) {
      try {
        parts.pop().close();
      } catch (Exception e) {
        LOG.warn("A part of the server did not close cleanly.", e);
      }
    }
  }
}
