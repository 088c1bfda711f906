package dev.footlight.cli.internal;

import dev.footlight.dataset.FileDataset;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "present",
    description = "Presents a dataset or a stream of frames to a running room.",
    footer = {
      "%nExamples:",
      "  footlight present 'LINK' faces/ --fps 5",
      "  ./model | footlight present 'LINK' -"
    })
final class PresentCommand extends LinkCommand {
  @Parameters(
      index = "1",
      paramLabel = "DATASET",
      description = "Plays in a loop until stopped. '-' reads one frame per line of JSON.")
  private String dataset = "";

  @Mixin private DatasetOptions datasets = new DatasetOptions();
  @Mixin private SpeedOption speed = new SpeedOption();

  @Override
  public Integer call() throws Exception {
    double fps = speed.fps();
    FileDataset frames =
        dataset.equals("-") ? null : datasets.openToShow(Path.of(dataset), terminal());
    try (Visit visit = visit()) {
      visit.reportConnection(terminal()::warn);
      if (frames == null) {
        return new FrameLines(visit, terminal()).present();
      }
      Looper.start(visit, frames, fps, terminal());
      terminal()
          .warn(
              "Presenting "
                  + Summary.count(frames.size(), "frame")
                  + " in "
                  + visit.room
                  + "; stop with Ctrl+C.");
      return visit.untilShutOut().join();
    }
  }
}
