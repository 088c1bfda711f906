package dev.footlight.dataset.internal;

import dev.footlight.dataset.internal.edit.Editor;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Stamp;
import dev.footlight.dataset.internal.files.Wanted;
import dev.footlight.model.Shape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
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

  /** Another image to take if the first is not found, and what to count that as, if anything. */
  public record Fallback(Wanted image, String note) {}

  private final SourceFile source;
  private final int line;
  private String name;
  private String path = "";
  private @Nullable Wanted image;
  private @Nullable Fallback fallback;
  private int statedWidth;
  private int statedHeight;
  private int assumedHeight;
  private List<Shape> shapes = List.of();
  private Set<Integer> ignored = Set.of();
  private @Nullable Placing placing;
  private @Nullable Embedded embedded;
  private @Nullable Function<Reading, Sample> reread;
  private SourceFile watched;
  private Editor editor = Editor.NONE;

  Sample(SourceFile source, int line) {
    this.source = source;
    this.watched = source;
    this.line = line;
    this.name = FilePaths.name(source.path());
  }

  /** The image is at this path, as a file of many frames wrote it, or else somewhere near. */
  public Sample image(String written) {
    return image(Wanted.at(written).listedIn(source.path()));
  }

  public Sample image(Wanted wanted) {
    image = wanted;
    return wanted.anyImage() ? this : named(wanted.name());
  }

  /** The image shares the label file's name. */
  public Sample imageOfSameName() {
    image = Wanted.imageFor(source.path());
    return this;
  }

  public Sample orElse(Wanted other, String note) {
    fallback = new Fallback(other, note);
    return this;
  }

  /** The image is inside the label file. A file of it need not exist. */
  public Sample embedding(Embedded embedded) {
    this.embedded = embedded;
    return this;
  }

  /** Names a frame that has no image. */
  public Sample named(String name) {
    this.name = name;
    return this;
  }

  /** Gives the frame's path, where the format has its own rule for that. */
  public Sample at(String path) {
    this.path = path;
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

  /** The shapes at these indices are crowds, or marked for training to ignore. */
  public Sample ignoring(Collection<Integer> indices) {
    ignored = Set.copyOf(indices);
    return this;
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

  /** How its points are saved. */
  public Sample editedBy(Editor editor) {
    this.editor = editor;
    return this;
  }

  public Editor editor() {
    return editor;
  }

  /** How to read this one frame again. Without it the whole dataset is read again. */
  public Sample rereadBy(Function<Reading, Sample> reread) {
    this.reread = reread;
    return this;
  }

  public @Nullable Wanted wanted() {
    return image;
  }

  public @Nullable Fallback fallback() {
    return fallback;
  }

  public @Nullable Embedded embedded() {
    return embedded;
  }

  public String name() {
    return name;
  }

  public String path() {
    return path;
  }

  public Set<Integer> ignored() {
    return ignored;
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
