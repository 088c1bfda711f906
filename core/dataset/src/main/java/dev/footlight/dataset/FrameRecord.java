package dev.footlight.dataset;

import dev.footlight.dataset.internal.FilePaths;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.image.internal.Ending;
import dev.footlight.image.internal.ImageHeader;
import dev.footlight.model.Limits;
import dev.footlight.model.Shape;
import dev.footlight.model.internal.Failures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that is known of a frame short of its image's bytes. A size of 0 is not known. */
record FrameRecord(
    String name,
    @Nullable Path imageFile,
    boolean turned,
    int width,
    int height,
    List<Shape> shapes,
    Sample.Origin origin) {
  private static final int ASSUMED_SIDE = 640;

  /** Finds the sample's image, and puts its shapes in that image's pixels. */
  static FrameRecord of(Sample sample, Reading reading, int index, boolean toolTurns) {
    Path file =
        sample.findImage(reading.finder(), message -> reading.problem(sample, index, message));
    int width = sample.statedWidth();
    int height = sample.statedHeight();
    boolean turned = toolTurns;
    String name = file != null ? FilePaths.name(file) : sample.name();
    try {
      ImageHeader header = file != null ? ImageHeader.of(file) : sample.embeddedHeader();
      if (header != null) {
        turned = header.turnsToFit(width, height, toolTurns);
        if (width > 0
            && height > 0
            && (width != header.width(turned) || height != header.height(turned))) {
          reading.problem(
              sample,
              index,
              "The image "
                  + name
                  + " is "
                  + header.width(turned)
                  + " by "
                  + header.height(turned)
                  + " pixels, not "
                  + width
                  + " by "
                  + height
                  + " as stated.");
        }
        if (file != null && Ending.isMissing(file, header)) {
          reading.problem(sample, index, "The image " + name + " is cut short; copy it again.");
        }
        if (header.orientation() != 1) {
          reading.count(
              turned
                  ? "Images turned as their EXIF tag says"
                  : "Images shown as stored, despite their EXIF tag",
              1);
        }
        width = header.width(turned);
        height = header.height(turned);
      }
    } catch (IOException e) {
      reading.problem(
          sample, index, "The image " + name + " cannot be read. " + Failures.describe(e));
    }
    boolean sized = width > 0 && height > 0;
    if (!sized && sample.needsSize()) {
      reading.count(
          "Frames with no image to give their size, so placed on a ground of an assumed size", 1);
    }
    List<Shape> shapes =
        sized
            ? sample.shapes(width, height)
            : sample.shapes(ASSUMED_SIDE, sample.assumedHeight(ASSUMED_SIDE));
    if (shapes.stream().mapToLong(Shape::size).sum() > Limits.FRAME_POINTS) {
      reading.problem(
          sample,
          index,
          "A frame is limited to 100,000 points, so the shapes of " + name + " are left out.");
      shapes = List.of();
    }
    if (sized) {
      reading.count(
          "Points that lie outside their image, and are kept", outside(shapes, width, height));
    }
    return new FrameRecord(
        name, file, turned, sized ? width : 0, sized ? height : 0, shapes, sample.origin());
  }

  FrameRecord named(String name) {
    return new FrameRecord(name, imageFile, turned, width, height, shapes, origin);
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
