package dev.footlight.cli.internal;

import dev.dirs.ProjectDirectories;
import dev.footlight.server.Server;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

final class DataOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Where rooms, tokens, settings and originals are kept. Default: your user data folder.")
  private @Nullable Path folder;

  Path folder() {
    return folder != null
        ? folder
        : Path.of(ProjectDirectories.from("dev", "Footlight", "Footlight").dataLocalDir);
  }

  Server.Running runningServer() throws IOException {
    return Server.find(folder()).orElseThrow(this::noServer);
  }

  private IOException noServer() {
    return new IOException(
        "No server is running on " + folder() + "; start one, or name its folder with --data.");
  }
}
