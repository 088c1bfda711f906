package dev.footlight.cli.internal;

import dev.footlight.dataset.FileDataset;
import dev.footlight.server.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "serve",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Hosts with no window, and prints the invite link.",
    footer = "%nExample: footlight serve faces/ --listen 0.0.0.0 --fps 5")
final class ServeCommand implements Callable<Integer> {
  @ParentCommand private Footlight root;

  @Parameters(
      arity = "0..1",
      paramLabel = "DATASET",
      description = "Plays into the lobby in a loop. With none, the stage is empty.")
  private @Nullable Path dataset;

  @Mixin private DataOption data = new DataOption();
  @Mixin private DatasetOptions datasets = new DatasetOptions();
  @Mixin private SpeedOption speed = new SpeedOption();
  @Mixin private HostOptions hosting = new HostOptions();

  @Override
  public Integer call() throws Exception {
    return serve(
        dataset == null
            ? Optional.empty()
            : Optional.of(datasets.openToShow(dataset, root.terminal)),
        speed.fps(),
        hosting,
        data,
        root.terminal);
  }

  /** Runs until the process is stopped. */
  static int serve(
      Optional<FileDataset> dataset,
      double fps,
      HostOptions hosting,
      DataOption data,
      Terminal terminal)
      throws IOException, InterruptedException {
    try (Server server = hosting.start(data.folder(), terminal)) {
      dataset.ifPresent(
          frames ->
              Looper.start(
                  Visit.asPresenter(server.running(), data.folder()), frames, fps, terminal));
      terminal.out().println(server.inviteLink().text());
      new CountDownLatch(1).await();
    }
    return Footlight.DONE;
  }
}
