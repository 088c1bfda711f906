package dev.footlight.viewmodel;

import dev.footlight.model.PinExport;
import dev.footlight.model.PinThread;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.internal.Notices;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** Writes a room's pins to a file of the member's choice. */
record PinExporter(
    UiScheduler ui, Executor executor, Dialogs dialogs, Storage storage, Notices notice) {
  void export(String room, Supplier<CompletableFuture<List<PinThread>>> pins, PinExport format) {
    dialogs
        .chooseExportFile(fileName(room, format))
        .ifPresent(file -> exportTo(file, pins.get(), format));
  }

  private void exportTo(Path file, CompletableFuture<List<PinThread>> reading, PinExport format) {
    ui.whenDone(reading, pins -> startWriting(file, pins, format), notice::failed);
  }

  private void startWriting(Path file, List<PinThread> pins, PinExport format) {
    ui.background(executor, progress -> write(file, pins, format))
        .onSuccess(count -> tellExported(count, file))
        .onFailure(notice::failed)
        .start();
  }

  private int write(Path file, List<PinThread> pins, PinExport format) throws IOException {
    String text = format.write(pins);
    // Without the mark, Excel reads a CSV file in a local code page.
    boolean marked = format == PinExport.CSV && !text.chars().allMatch(c -> c < 128);
    storage.write(file, marked ? "\uFEFF" + text : text);
    return pins.size();
  }

  private void tellExported(int count, Path file) {
    notice.tell("Exported " + count + (count == 1 ? " pin to " : " pins to ") + file + ".");
  }

  private static String fileName(String room, PinExport format) {
    String extension = format == PinExport.MARKDOWN ? "md" : format.name().toLowerCase(Locale.ROOT);
    return "pins-" + room.replaceAll("[^\\p{L}\\p{N}]+", "-") + "." + extension;
  }
}
