package dev.footlight.cli.internal;

import static java.util.Objects.requireNonNullElse;

import dev.footlight.server.Server;
import dev.footlight.server.ServerBuilder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags for hosting. */
final class HostOptions {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 picks a free one. Default: 4531.")
  private int port = 4531;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: 127.0.0.1.")
  private String listen = "127.0.0.1";

  @Option(
      names = "--rate-limit",
      paramLabel = "N",
      description = "Messages a second from one member; 0 is off. Default: 200.")
  private int rateLimit = 200;

  @Option(
      names = "--storage-limit",
      paramLabel = "MB",
      description = "Space for pictures and pinned frames. Default: 4096.")
  private int storageLimit = 4096;

  @Option(
      names = "--frame-port",
      paramLabel = "N",
      description = "Opens the raw frame port on loopback (4530 by custom).")
  private @Nullable Integer framePort;

  @Option(
      names = "--line-port",
      paramLabel = "N",
      description = "Opens the raw chat port on loopback (4532 by custom).")
  private @Nullable Integer linePort;

  @Option(
      names = "--tls-cert",
      paramLabel = "PEM",
      description = "The certificate, with its chain.")
  private @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "PEM", description = "The certificate's PKCS #8 key.")
  private @Nullable Path key;

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "The address for links, behind a proxy.")
  private @Nullable URI publicUrl;

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      description = "Lets pages from that origin call the server. May be repeated.")
  private List<URI> origins = new ArrayList<>();

  /** The server stops when the process is told to. */
  @Mixin private ClusterOptions nats = new ClusterOptions();

  Server start(Path dataFolder, Terminal terminal) throws IOException {
    ServerBuilder builder =
        Server.builder(dataFolder)
            .port(port)
            .listen(listen)
            .rateLimit(rateLimit)
            .storageLimit(storageLimit);
    if (certificate != null && key != null) {
      builder.tls(certificate, key);
    } else if (certificate != null || key != null) {
      throw new IllegalArgumentException("TLS needs both --tls-cert and --tls-key.");
    }
    Optional.ofNullable(framePort).ifPresent(builder::framePort);
    Optional.ofNullable(linePort).ifPresent(builder::linePort);
    Optional.ofNullable(publicUrl).ifPresent(builder::publicUrl);
    origins.forEach(builder::allowOrigin);
    nats.cluster().ifPresent(builder::cluster);
    String invite = requireNonNullElse(System.getenv("FOOTLIGHT_INVITE"), "");
    try {
      if (!invite.isEmpty()) {
        builder.firstInvite(invite);
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("FOOTLIGHT_INVITE needs 16 characters or more.", e);
    }
    Server server = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(server::close, "footlight-stop"));
    server
        .framePort()
        .ifPresent(open -> terminal.warn("The frame port is 127.0.0.1:" + open + "."));
    server.linePort().ifPresent(open -> terminal.warn("The line port is 127.0.0.1:" + open + "."));
    return server;
  }
}
