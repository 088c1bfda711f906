package dev.footlight.check;

import dev.footlight.model.Dataset;
import dev.footlight.model.Frame;
import dev.footlight.model.Shape;
import dev.footlight.model.Suspect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** A dataset in memory, which starts with one shape in each frame. */
final class Frames implements Dataset {
  IntFunction<String> paths = index -> index + ".png";
  IntPredicate ignored = index -> false;
  List<Integer> mirrorOrder = List.of();
  private final List<List<Shape>> frames = new ArrayList<>();

  Frames(List<Shape> shapes) {
    shapes.forEach(shape -> frames.add(new ArrayList<>(List.of(shape))));
  }

  /** Changes that frame's first shape, and returns it as it was. */
  Shape spoil(int index, UnaryOperator<Shape> mistake) {
    return frames.get(index).set(0, mistake.apply(first(index)));
  }

  Shape first(int index) {
    return frames.get(index).get(0);
  }

  Findings check() {
    return Checker.on(Runnable::run).check(this);
  }

  List<Suspect> suspects() {
    return check().suspects();
  }

  Findings rankAll() {
    return Checker.on(Runnable::run).downTo(Double.NEGATIVE_INFINITY).check(this);
  }

  @Override
  public String source() {
    return "frames";
  }

  @Override
  public int size() {
    return frames.size();
  }

  @Override
  public String name(int index) {
    return "frame " + index;
  }

  @Override
  public String path(int index) {
    return paths.apply(index);
  }

  @Override
  public List<Shape> shapes(int index) {
    return frames.get(index);
  }

  @Override
  public boolean isIgnored(int index, int shape) {
    return ignored.test(index);
  }

  @Override
  public List<Integer> mirrorOrder() {
    return mirrorOrder;
  }

  @Override
  public Frame frame(int index) {
    throw new AssertionError("A check read an image.");
  }
}
