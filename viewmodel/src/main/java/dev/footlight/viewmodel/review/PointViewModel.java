package dev.footlight.viewmodel.review;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.internal.Sides;
import dev.footlight.viewmodel.internal.Fixer;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.FramePoint;
import dev.footlight.viewmodel.internal.Hand;
import dev.footlight.viewmodel.internal.Moves;
import dev.footlight.viewmodel.internal.Notices;
import dev.footlight.viewmodel.internal.Viewport;
import dev.footlight.viewmodel.internal.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The point that is chosen with the Fix tool, and what can be done to it and to its shape. */
public final class PointViewModel implements ViewModel {
  /**
   * A point of the frame on show.
   *
   * @param at where it is, or empty if it is not labelled
   */
  public record Choice(int shape, int point, String name, Optional<Point> at, boolean hidden) {}

  private static final int MOST_OFFERED = 500;

  private final FrameOnShow stage;
  private final Viewport viewport;
  private final Fixer fixer;
  private final Hand hand;
  private final Notices notice;
  private final Function<String, List<Integer>> mirrorOrders;
  private final ReadOnlyObjectWrapper<@Nullable Choice> chosen = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyObjectWrapper<List<Choice>> unlabelled =
      new ReadOnlyObjectWrapper<>(List.of());

  /** A room makes its own. {@code mirrorOrders} has what a source's files say of left and right. */
  public PointViewModel(Workbench bench, Function<String, List<Integer>> mirrorOrders) {
    this.mirrorOrders = mirrorOrders;
    stage = bench.stage();
    viewport = bench.viewport();
    fixer = bench.fixer();
    hand = bench.hand();
    notice = bench.context().notice();
    stage.frameProperty().subscribe((before, now) -> update());
    hand.heldProperty().subscribe((before, now) -> update());
  }

  /** Null while none is chosen. If it is not labelled, the next click places it. */
  public ReadOnlyObjectProperty<@Nullable Choice> chosenProperty() {
    return chosen.getReadOnlyProperty();
  }

  /** The points of the frame on show that can be placed. */
  public ReadOnlyObjectProperty<List<Choice>> unlabelledProperty() {
    return unlabelled.getReadOnlyProperty();
  }

  /** Whether the next point that is clicked or chosen changes places with the chosen one. */
  public ReadOnlyBooleanProperty swappingProperty() {
    return hand.swappingProperty();
  }

  public void choose(int shape, int point) {
    if (hand.swappingProperty().get()) {
      hand.swapWith(shape, point);
    } else {
      hand.take(shape, point);
    }
  }

  /**
   * For the keyboard: moves on through the frame's points, labelled or not. It starts at a
   * suspect's.
   */
  public void step(int by) {
    List<Hand.Held> all = fixer.fixable().stream().flatMap(PointViewModel::pointsOf).toList();
    if (!all.isEmpty()) {
      int now = all.indexOf(hand.heldProperty().get());
      Hand.Held onwards = all.get(Math.floorMod((now < 0 && by < 0 ? 0 : now) + by, all.size()));
      Hand.Held next =
          hand.atFault().filter(point -> now < 0 && all.contains(point)).orElse(onwards);
      hand.take(next.shape(), next.point());
      hand.place()
          .filter(at -> !viewport.contains(viewport.toView(at)))
          .ifPresent(viewport::zoomTo);
    }
  }

  public void letGo() {
    hand.letGo();
  }

  /** By pixels of the image. A point that is not labelled starts in the middle of the view. */
  public void nudge(double right, double down) {
    Point middle = new Point(viewport.width() / 2, viewport.height() / 2);
    Point from = hand.place().orElse(viewport.toImage(middle));
    hand.nudgeTo(new Point(from.x() + right, from.y() + down));
  }

  public void unlabel() {
    change((frame, now) -> Moves.to(frame, now.shape(), now.point(), Optional.empty()));
    hand.letGo();
  }

  /** Marks the point as occluded, or as visible again. */
  public void hideOrShow() {
    change((frame, now) -> Moves.to(frame, now.shape(), now.point(), now.at(), !now.hidden()));
  }

  /** Waits for the point to swap with, or stops waiting. */
  public void swap() {
    if (needChosen().isPresent()) {
      hand.setSwapping(!hand.swappingProperty().get());
    }
  }

  /** In the chosen point's shape, or in the frame's only one. */
  public void exchangeSides() {
    fixer.fix(frame -> shapeInHand(frame).map(shape -> exchanged(frame, shape)).orElse(List.of()));
  }

  private Optional<Integer> shapeInHand(Frame frame) {
    return frame.shapes().size() == 1 ? Optional.of(0) : needChosen().map(Choice::shape);
  }

  private List<Move> exchanged(Frame frame, int shape) {
    List<Integer> twins =
        Sides.twins(frame.shapes().get(shape), mirrorOrders.apply(frame.source()));
    if (twins.isEmpty()) {
      notice.tell("Nothing says which of these points are left and right. Swap each pair with W.");
    }
    return IntStream.range(0, twins.size())
        .mapToObj(point -> Moves.toPlaceOf(frame, shape, point, shape, twins.get(point)))
        .filter(move -> !Moves.changesNothing(move))
        .toList();
  }

  private void change(BiFunction<Frame, Choice, Move> move) {
    needChosen()
        .filter(now -> now.at().isPresent())
        .ifPresent(now -> fixer.fix(frame -> List.of(move.apply(frame, now))));
  }

  private Optional<Choice> needChosen() {
    if (chosen.get() == null) {
      notice.tell("First click a point with the Fix tool.");
    }
    return Optional.ofNullable(chosen.get());
  }

  private void update() {
    Frame frame = stage.frameProperty().get();
    Hand.Held held = hand.heldProperty().get();
    if (frame == null || frame.count() == 0) {
      chosen.set(null);
      unlabelled.set(List.of());
      return;
    }
    chosen.set(
        held != null && FramePoint.exists(frame, held.shape(), held.point())
            ? choice(frame, held)
            : null);
    unlabelled.set(
        pointsOf(frame)
            .filter(one -> !frame.shapes().get(one.shape()).isLabelled(one.point()))
            .limit(MOST_OFFERED)
            .map(one -> choice(frame, one))
            .toList());
  }

  private static Stream<Hand.Held> pointsOf(Frame frame) {
    return IntStream.range(0, frame.shapes().size())
        .boxed()
        .flatMap(shape -> pointsOf(frame, shape));
  }

  private static Stream<Hand.Held> pointsOf(Frame frame, int shape) {
    return IntStream.range(0, frame.shapes().get(shape).size())
        .mapToObj(point -> new Hand.Held(shape, point));
  }

  private static Choice choice(Frame frame, Hand.Held held) {
    Shape shape = frame.shapes().get(held.shape());
    String name = FramePoint.name(frame, held.shape(), held.point());
    return new Choice(
        held.shape(), held.point(), name, shape.point(held.point()), shape.isHidden(held.point()));
  }
}
