package dev.footlight.dataset.internal.frames;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Shape;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Notes what shows only when frames are held against each other. */
final class Oddities {
  private Oddities() {}

  static void note(List<FrameRecord> frames, Reading reading) {
    noteSharedImages(frames, reading);
    noteOtherLengths(frames, reading);
  }

  /** A copied label file or row still names its original's image. */
  private static void noteSharedImages(List<FrameRecord> frames, Reading reading) {
    Set<Path> seen = new HashSet<>();
    String first = "";
    int repeats = 0;
    for (FrameRecord frame : frames) {
      if (frame.imageFile() != null && !seen.add(frame.imageFile())) {
        first = repeats == 0 ? frame.path() : first;
        repeats++;
      }
    }
    reading.count(
        "Frames that name an earlier frame's image, such as " + Text.quote(first), repeats);
  }

  private static void noteOtherLengths(List<FrameRecord> frames, Reading reading) {
    Map<String, Integer> lengths = new HashMap<>();
    for (FrameRecord frame : frames) {
      for (Shape shape : frame.shapes()) {
        int usual =
            shape.size() == 0 ? 0 : lengths.computeIfAbsent(shape.label(), label -> shape.size());
        if (shape.size() != usual) {
          reading.note(
              "Shapes of one kind differ in length: %s has %s points, and an earlier one %s. Each length is checked by itself."
                  .formatted(Text.quote(frame.path()), shape.size(), usual));
          return;
        }
      }
    }
  }
}
