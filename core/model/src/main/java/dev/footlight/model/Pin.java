package dev.footlight.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The place in a frame that a message is tied to. */
public final class Pin {
  private final FrameId frame;
  private final Point at;
  private final OptionalInt shape;
  private final OptionalInt point;
  private final Optional<Point> shouldBe;

  private Pin(
      FrameId frame, Point at, OptionalInt shape, OptionalInt point, Optional<Point> shouldBe) {
    this.frame = requireNonNull(frame);
    this.at = requireNonNull(at);
    this.shape = shape;
    this.point = point;
    this.shouldBe = shouldBe;
  }

  /** A pin on any spot. */
  public static Pin at(FrameId frame, Point at) {
    return new Pin(frame, at, OptionalInt.empty(), OptionalInt.empty(), Optional.empty());
  }

  /** This pin, in another version of the frame. */
  public Pin withFrame(FrameId frame) {
    return new Pin(frame, at, shape, point, shouldBe);
  }

  /** This pin, about that shape of the frame. */
  public Pin withShape(int shape) {
    return new Pin(frame, at, OptionalInt.of(shape), point, shouldBe);
  }

  /** This pin, about that point of its shape. */
  public Pin withPoint(int point) {
    return new Pin(frame, at, shape, OptionalInt.of(point), shouldBe);
  }

  /** This pin, saying where the point should be. */
  public Pin withShouldBe(Point shouldBe) {
    return new Pin(frame, at, shape, point, Optional.of(shouldBe));
  }

  /** The frame that was pinned. */
  public FrameId frame() {
    return frame;
  }

  /** The spot. */
  public Point spot() {
    return at;
  }

  /** The index of the shape, if the pin is about one. */
  public OptionalInt shape() {
    return shape;
  }

  /** The index of the point, if the pin is about one. */
  public OptionalInt point() {
    return point;
  }

  /** Where the point should be, if the author said. */
  public Optional<Point> shouldBe() {
    return shouldBe;
  }

  private List<Object> identity() {
    return List.of(frame, at, shape, point, shouldBe);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pin that && identity().equals(that.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }

  @Override
  public String toString() {
    return "Pin" + identity();
  }
}
