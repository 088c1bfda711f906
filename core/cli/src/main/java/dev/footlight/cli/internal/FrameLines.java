package dev.footlight.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.image.internal.ImageHeader;
import dev.footlight.model.Frame;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Rules;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.HubReader;
import dev.footlight.protocol.internal.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/**
 * Presents one frame for each line of JSON on standard input. A bad one is reported, and the stream
 * goes on.
 */
final class FrameLines {
  private static final int IN_FLIGHT = 4;

  private final Visit visit;
  private final Terminal terminal;
  private final String source = "live-" + UUID.randomUUID();
  private final Semaphore window = new Semaphore(IN_FLIGHT);
  private volatile boolean problems;
  private boolean paused;

  FrameLines(Visit visit, Terminal terminal) {
    this.visit = visit;
    this.terminal = terminal;
  }

  int present() throws IOException, InterruptedException {
    CompletableFuture<Integer> shutOut = visit.untilShutOut();
    visit.rooms.takeStage(visit.room).join();
    BoundedLineReader lines = new BoundedLineReader(terminal.in(), HubReader.MOST_BYTES);
    for (byte[] line = lines.next(); line != null && !shutOut.isDone(); line = lines.next()) {
      if (line.length > 16 || !new String(line, UTF_8).isBlank()) {
        show(line, lines.number());
      }
    }
    window.acquire(IN_FLIGHT);
    return shutOut.getNow(problems ? Footlight.PROBLEMS : Footlight.DONE);
  }

  private void show(byte[] line, long number) throws InterruptedException {
    Frame frame;
    try {
      frame = read(line);
    } catch (IOException | RoomException | InvalidPathException e) {
      refused(number, e);
      return;
    }
    window.acquire();
    visit.ui.whenDone(
        visit.rooms.show(visit.room, frame),
        shown -> {
          paused = false;
          window.release();
        },
        error -> {
          if (!RoomException.is(error, RoomException.Reason.STAGE_TAKEN)
              && !RoomException.is(error, RoomException.Reason.OFFLINE)) {
            refused(number, error);
          } else if (!paused) {
            paused = true;
            problems = true;
            terminal.warn(
                "Frames are dropped from line "
                    + number
                    + " on, until they can be shown. "
                    + Failures.describe(error));
          }
          window.release();
        });
  }

  private Frame read(byte[] line) throws IOException {
    if (line.length > HubReader.MOST_BYTES) {
      throw RoomException.refused(HubReader.TOO_LARGE);
    }
    Fields fields = Json.readObject(line);
    Frame.Builder frame = FrameValues.read(fields).toBuilder();
    if (!fields.has("source")) {
      frame.source(source);
    }
    if (fields.has("imageFile")) {
      Path file = Path.of(fields.text("imageFile"));
      Rules.checkImageBytes(Files.size(file));
      // A file that is no image must not leave this machine.
      ImageHeader.of(file);
      frame.image(Files.readAllBytes(file));
      if (!fields.has("name")) {
        frame.name(String.valueOf(file.getFileName()));
      }
    }
    return frame.build();
  }

  private void refused(long number, Throwable error) {
    problems = true;
    terminal.warn("line " + number + ": " + Failures.describe(error));
  }
}
