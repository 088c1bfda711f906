package dev.footlight.dataset.internal;

import dev.footlight.image.internal.ImageHeader;
import dev.footlight.model.Shape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One frame as a format's file describes it, before its image has been looked for. */
public final class Sample {
  /** Shapes that depend on the image's size. */
  public interface Placing {
    List<Shape> place(int width, int height);
  }

  /** An image that is kept inside the label file. */
  public interface Embedded {
    byte[] read() throws IOException;
  }

  /** What it takes to notice that a frame's file has changed, and to read it again. */
  public record Origin(
      Path file,
      Stamp stamp,
      @Nullable Function<Reading, Sample> reread,
      @Nullable Embedded embedded) {}

  private final SourceFile source;
  private final int line;
  private String name;
  private BiFunction<FileFinder, Consumer<String>, Optional<Path>> finding =
      (finder, problem) -> Optional.empty();
  private int statedWidth;
  private int statedHeight;
  private int assumedHeight;
  private List<Shape> shapes = List.of();
  private @Nullable Placing placing;
  private @Nullable Embedded embedded;
  private @Nullable Function<Reading, Sample> reread;
  private SourceFile watched;

  Sample(SourceFile source, int line) {
    this.source = source;
    this.watched = source;
    this.line = line;
    this.name = FilePaths.name(source.path());
  }

  /** The image is at this path, as the file wrote it, or else somewhere near. */
  public Sample image(String written) {
    name = FilePaths.lastPart(written);
    finding =
        (finder, problem) ->
            Optional.ofNullable(finder.one(finder.find(written), "The image " + written, problem));
    return this;
  }

  /** The image has already been found. */
  public Sample image(Path file) {
    finding = (finder, problem) -> Optional.of(file);
    return this;
  }

  /** The image shares the label file's name. */
  public Sample imageOfSameName() {
    finding =
        (finder, problem) ->
            Optional.ofNullable(
                finder.one(
                    finder.findImageFor(source.path()),
                    "The image " + FilePaths.stem(name) + ".*",
                    problem));
    return this;
  }

  /** The image is inside the label file. */
  public Sample image(String name, Embedded embedded) {
    this.embedded = embedded;
    return named(name);
  }

  /** Names a frame that has no image. */
  public Sample named(String name) {
    this.name = name;
    return this;
  }

  public Sample statedSize(int width, int height) {
    statedWidth = width;
    statedHeight = height;
    return this;
  }

  public Sample shapes(List<Shape> shapes) {
    this.shapes = List.copyOf(shapes);
    return this;
  }

  public Sample shapes(Placing placing) {
    this.placing = placing;
    return this;
  }

  /** The shapes in an image of that size. */
  public List<Shape> shapes(int width, int height) {
    return placing == null ? shapes : placing.place(width, height);
  }

  /** The height to place the shapes in if no image gives one. */
  public Sample assuming(int height) {
    assumedHeight = height;
    return this;
  }

  /** The points are in this file, not in the one that lists the frame. */
  public Sample pointsFrom(SourceFile file) {
    watched = file;
    return this;
  }

  /** How to read this one frame again. Without it the whole dataset is read again. */
  public Sample rereadBy(Function<Reading, Sample> reread) {
    this.reread = reread;
    return this;
  }

  public @Nullable Path findImage(FileFinder finder, Consumer<String> problem) {
    return finding.apply(finder, problem).orElse(null);
  }

  public @Nullable ImageHeader embeddedHeader() throws IOException {
    return embedded == null ? null : ImageHeader.of(embedded.read());
  }

  public String name() {
    return name;
  }

  public int statedWidth() {
    return statedWidth;
  }

  public int statedHeight() {
    return statedHeight;
  }

  public boolean needsSize() {
    return placing != null;
  }

  public int assumedHeight(int otherwise) {
    return assumedHeight > 0 ? assumedHeight : otherwise;
  }

  public Origin origin() {
    return new Origin(watched.path(), watched.stamp(), reread, embedded);
  }

  SourceFile source() {
    return source;
  }

  int line() {
    return line;
  }
}
