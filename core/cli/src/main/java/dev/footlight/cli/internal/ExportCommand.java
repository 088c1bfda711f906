package dev.footlight.cli.internal;

import dev.footlight.model.PinExport;
import dev.footlight.model.PinThread;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Prints the room's pins.",
    footer = "%nExample: footlight export 'LINK' --format markdown > to-fix.md")
final class ExportCommand extends LinkCommand {
  @Option(names = "--format", paramLabel = "csv|json|markdown", description = "Default: csv.")
  private PinExport format = PinExport.CSV;

  @Override
  public Integer call() throws IOException {
    try (Visit visit = visit()) {
      List<PinThread> pins = visit.rooms.pins(visit.room).join();
      if (pins.isEmpty()) {
        terminal().warn("The room " + visit.room + " has no pins.");
      }
      terminal().out().print(format.write(pins));
    }
    if (terminal().out().checkError()) {
      throw new IOException("The pins could not be written; check the disk's space.");
    }
    return Footlight.DONE;
  }
}
