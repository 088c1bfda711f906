package dev.footlight.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "migrate",
    sortOptions = false,
    description = "Moves a stopped server's data into an empty cluster.",
    footer = "%nExample: footlight migrate --data old/ --cluster nats://localhost:4222")
final class MigrateCommand implements Callable<Integer> {
  @Mixin private DataOption data = new DataOption();
  @Mixin private ClusterOptions nats = new ClusterOptions();

  @Override
  public Integer call() throws IOException {
    nats.cluster()
        .orElseThrow(() -> new IllegalArgumentException("Name the cluster with --cluster."))
        .moveIn(data.folder());
    return Footlight.DONE;
  }
}
