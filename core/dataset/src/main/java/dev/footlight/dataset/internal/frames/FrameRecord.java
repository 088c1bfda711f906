package dev.footlight.dataset.internal.frames;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.edit.Editor;
import dev.footlight.dataset.internal.files.Wanted;
import dev.footlight.image.internal.ImageHeader;
import dev.footlight.model.Limits;
import dev.footlight.model.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that is known of a frame short of its image's bytes. A size of 0 is not known. */
public record FrameRecord(
    String name,
    String path,
    @Nullable Wanted wanted,
    @Nullable Path imageFile,
    boolean turned,
    int width,
    int height,
    List<Shape> shapes,
    Set<Integer> ignored,
    Sample.Origin origin,
    Editor editor) {
  private static final int ASSUMED_SIDE = 640;

  /** Puts the sample's shapes in its image's pixels. */
  static FrameRecord of(
      Sample sample, Ground ground, String path, boolean toolTurns, Reading reading, int index) {
    Consumer<String> problem = message -> reading.problem(sample, index, message);
    ImageHeader header = ground.header();
    int width = sample.statedWidth();
    int height = sample.statedHeight();
    boolean turned = header == null ? toolTurns : header.turnsToFit(width, height, toolTurns);
    if (header != null) {
      width = header.width(turned);
      height = header.height(turned);
      checkSize(sample, ground.name(), width, height, problem);
      reading.count(
          turned
              ? "Images turned as their EXIF tag says"
              : "Images shown as stored, despite their EXIF tag",
          header.orientation() == 1 ? 0 : 1);
    }
    if (width <= 0 || height <= 0) {
      width = 0;
      height = 0;
    }
    List<Shape> shapes = place(sample, width, height, reading);
    if (shapes.stream().mapToLong(Shape::size).sum() > Limits.FRAME_POINTS) {
      problem.accept(
          "A frame is limited to 100,000 points, so the shapes of "
              + ground.name()
              + " are left out.");
      shapes = List.of();
    }
    return new FrameRecord(
        ground.name(),
        path,
        sample.wanted(),
        ground.file(),
        turned,
        width,
        height,
        shapes,
        sample.ignored(),
        sample.origin(),
        sample.editor());
  }

  private static void checkSize(
      Sample sample, String name, int width, int height, Consumer<String> problem) {
    boolean stated = sample.statedWidth() > 0 && sample.statedHeight() > 0;
    if (stated && (width != sample.statedWidth() || height != sample.statedHeight())) {
      problem.accept(
          "The image %s is %s by %s pixels, not %s by %s as stated."
              .formatted(name, width, height, sample.statedWidth(), sample.statedHeight()));
    }
  }

  private static List<Shape> place(Sample sample, int width, int height, Reading reading) {
    if (width == 0) {
      reading.count(
          "Frames with no image to give their size, so placed on a ground of an assumed size",
          sample.needsSize() ? 1 : 0);
      return sample.shapes(ASSUMED_SIDE, sample.assumedHeight(ASSUMED_SIDE));
    }
    List<Shape> shapes = sample.shapes(width, height);
    reading.count(
        "Points that lie outside their image, and are kept", outside(shapes, width, height));
    return shapes;
  }

  FrameRecord named(String name) {
    return new FrameRecord(
        name, path, wanted, imageFile, turned, width, height, shapes, ignored, origin, editor);
  }

  private static int outside(List<Shape> shapes, int width, int height) {
    int count = 0;
    for (Shape shape : shapes) {
      for (int i = 0; i < shape.size(); i++) {
        if (shape.x(i) < 0 || shape.y(i) < 0 || shape.x(i) > width || shape.y(i) > height) {
          count++;
        }
      }
    }
    return count;
  }
}
