package dev.footlight.dataset.internal.cvat;

import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One task's video: its frames, and what the tracks draw in each. */
final class Video {
  private static final int MOST_FRAMES = 1_000_000;
  private static final Pattern STEP = Pattern.compile("step\\s*+=\\s*+(\\d{1,9})");

  /** {@code line} is that of the first thing drawn in the frame. */
  record Frame(int line, List<Drawing> drawings) {}

  final String id;
  final String name;
  final NavigableMap<Integer, Frame> frames = new TreeMap<>();
  String subset;
  int width;
  int height;
  private final int line;
  private final boolean isOfImages;
  private final int step;
  private final long length;
  private final long start;
  private long offset;

  /** From a {@code task} or {@code job}. The {@code meta} itself serves where there is neither. */
  Video(XmlElement task, boolean inProject) {
    id = task.textOf("id");
    name = task.textOf("name").isEmpty() ? "task " + id : task.textOf("name");
    subset = inProject ? task.textOf("subset") : "";
    line = task.line();
    isOfImages = task.textOf("mode").equals("annotation");
    Matcher filter = STEP.matcher(task.textOf("frame_filter"));
    step = filter.find() ? Math.max(1, Integer.parseInt(filter.group(1))) : 1;
    start = task.count("start_frame").orElse(0);
    long byEnds =
        task.count("stop_frame").stream().mapToLong(stop -> (stop - start) / step + 1).sum();
    length = task.count("size").isPresent() ? task.count("size").getAsInt() : Math.max(0, byEnds);
    task.all("original_size").forEach(this::setSize);
  }

  void setSize(XmlElement size) {
    width = size.count("width").orElse(0);
    height = size.count("height").orElse(0);
  }

  /** A project numbers the frames of a subset on from one task to the next. */
  void follow(Video before) {
    offset =
        before.subset.equals(subset)
            ? before.offset + before.start + before.step * before.length
            : 0;
  }

  /** A file that numbers each task from its own start shows it by a frame before the offset. */
  void sees(int frame) {
    offset = frame < offset + start ? 0 : offset;
  }

  boolean has(int frame) {
    return frame >= offset + start && frame < end();
  }

  /** Just past the last frame, or 0 if the file does not say. */
  int end() {
    return length == 0 || length > MOST_FRAMES
        ? 0
        : (int) Math.min(Integer.MAX_VALUE, offset + start + step * length);
  }

  /** The video's frames between these two. */
  IntStream between(int after, int before) {
    long first = after + 1L + Math.floorMod(offset + start - after - 1, step);
    return LongStream.iterate(first, frame -> frame < before, frame -> frame + step)
        .mapToInt(frame -> (int) frame);
  }

  void draw(int frame, int at, Drawing drawing) {
    frames
        .computeIfAbsent(frame, unused -> new Frame(at, new ArrayList<>()))
        .drawings()
        .add(drawing);
  }

  /** Adds the frames in which nothing is drawn. */
  void complete(SourceFile file, int framesSoFar) {
    if (length + framesSoFar > MOST_FRAMES) {
      file.problem(
          line, "A file is limited to 1,000,000 frames, so this task's empty ones are left out.");
    } else if (!isOfImages || !frames.isEmpty()) {
      between((int) Math.min(Integer.MAX_VALUE, offset + start - 1), end())
          .forEach(frame -> frames.putIfAbsent(frame, new Frame(line, List.of())));
    }
  }
}
