package dev.footlight.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.footlight.server.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Copies a server's data, running or not, into a new data folder.",
    footer = "%nTo restore: footlight serve --data TARGET")
final class BackupCommand implements Callable<Integer> {
  @Parameters(paramLabel = "TARGET", description = "The folder to make.")
  private @Nullable Path target;

  @Mixin private DataOption data = new DataOption();

  @Override
  public Integer call() throws IOException {
    Server.backUp(data.folder(), requireNonNull(target));
    return Footlight.DONE;
  }
}
