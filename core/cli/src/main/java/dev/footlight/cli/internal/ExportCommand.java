package dev.footlight.cli.internal;

import dev.footlight.model.PinExport;
import java.io.IOException;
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
      terminal().out().print(format.write(visit.rooms.pins(visit.room).join()));
    }
    if (terminal().out().checkError()) {
      throw new IOException("The pins could not be written; check the disk's space.");
    }
    return Footlight.DONE;
  }
}
