package dev.footlight.testing;

import dev.footlight.model.Dataset;
import dev.footlight.model.Frame;
import dev.footlight.model.Shape;
import dev.footlight.model.Triangle;
import java.util.List;
import java.util.Objects;

/** A small dataset in memory: frames named {@code 0.png} and so on, each with one triangle. */
public final class FakeDataset implements Dataset {
  private final String source;
  private final int size;
  private final double shift;

  private FakeDataset(String source, int size, double shift) {
    this.source = source;
    this.size = size;
    this.shift = shift;
  }

  /**
   * That many 100 by 100 frames with no image. Frame {@code i} has its point "nose" at (50, 20 + i
   * % 50).
   */
  public static FakeDataset of(String source, int size) {
    return new FakeDataset(source, size, 0);
  }

  /** The same dataset after a correction: every nose has moved right by {@code pixels}. */
  public FakeDataset corrected(double pixels) {
    return new FakeDataset(source, size, shift + pixels);
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String name(int index) {
    return Objects.checkIndex(index, size) + ".png";
  }

  @Override
  public Frame frame(int index) {
    Shape face =
        Shape.builder()
            .label("face")
            .point(50 + shift, 20 + index % 50)
            .point(20, 80)
            .point(80, 80)
            .names(List.of("nose", "left", "right"))
            .triangles(List.of(new Triangle(0, 1, 2)))
            .build();
    return Frame.builder()
        .source(source)
        .index(index)
        .count(size)
        .name(name(index))
        .size(100, 100)
        .shapes(List.of(face))
        .build();
  }
}
