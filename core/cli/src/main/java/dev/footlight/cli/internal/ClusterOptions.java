package dev.footlight.cli.internal;

import static java.util.Objects.requireNonNullElse;

import dev.footlight.server.Cluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a cluster. */
final class ClusterOptions {
  @Option(
      names = "--cluster",
      paramLabel = "NATS_URL",
      split = ",",
      description =
          "Acts as one with the other servers on these NATS servers. Default: FOOTLIGHT_CLUSTER.")
  private List<String> urls = new ArrayList<>();

  @Option(names = "--cluster-creds", paramLabel = "FILE", description = "A NATS credentials file.")
  private @Nullable Path credentials;

  @Option(
      names = "--cluster-trust",
      paramLabel = "PEM",
      description = "A private certificate to trust for NATS.")
  private @Nullable Path trust;

  Optional<Cluster> cluster() {
    // Unlike an argument, the environment is hidden from the machine's other users.
    String variable = requireNonNullElse(System.getenv("FOOTLIGHT_CLUSTER"), "");
    if (urls.isEmpty() && variable.isEmpty()) {
      if (credentials != null || trust != null) {
        throw new IllegalArgumentException("--cluster-creds and --cluster-trust need --cluster.");
      }
      return Optional.empty();
    }
    Cluster cluster = Cluster.at(urls.isEmpty() ? List.of(variable.split(",", -1)) : urls);
    if (credentials != null) {
      cluster = cluster.withCredentials(credentials);
    }
    return Optional.of(trust == null ? cluster : cluster.withTrust(trust));
  }
}
