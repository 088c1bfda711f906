package dev.footlight.viewmodel;

import static java.util.Objects.requireNonNull;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Pin;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/**
 * What the pointer and the keyboard do on the picture: hover, pan, click to pin, drag a point to
 * say where it should be.
 */
public final class PointerViewModel implements ViewModel {
  private static final double REACH = 10;
  private static final double SLACK = 4;

  /** A labelled point of the frame. */
  private record Hit(int shape, int point, Point at) {}

  private final StageViewModel stage;
  private final ViewportViewModel viewport;
  private final PinEditorViewModel editor;
  private final ReadOnlyObjectWrapper<@Nullable Point> hovered = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyStringWrapper description = new ReadOnlyStringWrapper("");
  private @Nullable Hit chosen;
  private @Nullable Point pointer;
  private @Nullable Frame pressedOn;
  private Point pressedAt = new Point(0, 0);
  private boolean onPoint;
  private boolean dragging;

  PointerViewModel(StageViewModel stage, ViewportViewModel viewport, PinEditorViewModel editor) {
    this.stage = stage;
    this.viewport = viewport;
    this.editor = editor;
    stage
        .frameProperty()
        .addListener(
            (property, before, frame) ->
                choose(
                    pointer != null ? hitAt(pointer) : hits().filter(this::isChosen).findFirst()));
  }

  /** The point under the pointer, in the image's pixels, if any. */
  public ReadOnlyObjectProperty<@Nullable Point> hoveredProperty() {
    return hovered.getReadOnlyProperty();
  }

  /** That point's name, index and coordinates, or empty. */
  public ReadOnlyStringProperty descriptionProperty() {
    return description.getReadOnlyProperty();
  }

  public void moved(Point at) {
    pointer = at;
    choose(hitAt(at));
  }

  public void left() {
    pointer = null;
    choose(Optional.empty());
  }

  public void pressed(Point at) {
    moved(at);
    pressedOn = stage.frameProperty().get();
    pressedAt = at;
    dragging = false;
    onPoint = chosen != null;
    if (pressedOn != null && chosen != null) {
      editor.begin(pressedOn, pinOn(pressedOn, chosen));
    }
  }

  public void dragged(Point at) {
    dragging |= at.distanceTo(pressedAt) > SLACK;
    if (dragging && onPoint) {
      editor.setShouldBe(rounded(viewport.toImage(at)));
    } else if (dragging) {
      viewport.panBy(at.x() - pressedAt.x(), at.y() - pressedAt.y());
      pressedAt = at;
    }
  }

  /** A click pins the frame that was pressed on, even if another has come since. */
  public void released() {
    Point spot = rounded(viewport.toImage(pressedAt));
    if (pressedOn != null && onPoint) {
      editor.open();
    } else if (pressedOn != null
        && !dragging
        && spot.x() >= -0.5
        && spot.y() >= -0.5
        && spot.x() < pressedOn.width()
        && spot.y() < pressedOn.height()) {
      editor.begin(pressedOn, Pin.at(FrameId.of(pressedOn), spot));
      editor.open();
    }
    pressedOn = null;
  }

  /** For the keyboard: moves on through the frame's points. */
  public void stepPoint(int by) {
    pointer = null;
    List<Hit> all = hits().toList();
    int now =
        IntStream.range(0, all.size())
            .filter(i -> isChosen(all.get(i)))
            .findFirst()
            .orElse(by > 0 ? -1 : 0);
    choose(
        all.isEmpty()
            ? Optional.empty()
            : Optional.of(all.get(Math.floorMod(now + by, all.size()))));
    if (chosen != null && !viewport.contains(viewport.toView(chosen.at()))) {
      viewport.zoomTo(chosen.at());
    }
  }

  /** For the keyboard: pins the chosen point, or else the middle of the view. */
  public void pinChosen() {
    Frame frame = stage.frameProperty().get();
    if (frame != null) {
      editor.begin(
          frame,
          chosen != null
              ? pinOn(frame, chosen)
              : Pin.at(
                  FrameId.of(frame),
                  rounded(
                      viewport.toImage(new Point(viewport.width() / 2, viewport.height() / 2)))));
      editor.open();
    }
  }

  /** As in "nose · point 30". */
  static String name(Frame frame, int shape, int point) {
    Shape owner = frame.shapes().get(shape);
    String which =
        frame.shapes().size() == 1
            ? ""
            : (owner.label().isEmpty() ? "shape" : owner.label()) + " " + shape + " · ";
    return which
        + (owner.name(point).isEmpty() ? "" : owner.name(point) + " · ")
        + "point "
        + point;
  }

  private boolean isChosen(Hit hit) {
    return chosen != null && hit.shape() == chosen.shape() && hit.point() == chosen.point();
  }

  private void choose(Optional<Hit> hit) {
    chosen = hit.orElse(null);
    hovered.set(hit.map(Hit::at).orElse(null));
    description.set(
        hit.map(
                found -> {
                  Frame frame = requireNonNull(stage.frameProperty().get());
                  return String.format(
                      Locale.ROOT,
                      "%s · (%s, %s)%s",
                      name(frame, found.shape(), found.point()),
                      number(found.at().x()),
                      number(found.at().y()),
                      frame.shapes().get(found.shape()).isHidden(found.point()) ? " · hidden" : "");
                })
            .orElse(""));
  }

  private Optional<Hit> hitAt(Point at) {
    Point pixel = viewport.toImage(at);
    double reach = REACH / viewport.placementProperty().get().scale();
    return hits()
        .filter(hit -> hit.at().distanceTo(pixel) <= reach)
        .min(Comparator.comparingDouble(hit -> hit.at().distanceTo(pixel)));
  }

  private Stream<Hit> hits() {
    Frame frame = stage.frameProperty().get();
    List<Shape> shapes = frame == null ? List.of() : frame.shapes();
    return IntStream.range(0, shapes.size())
        .boxed()
        .flatMap(
            shape ->
                IntStream.range(0, shapes.get(shape).size())
                    .filter(shapes.get(shape)::isLabelled)
                    .mapToObj(
                        point ->
                            new Hit(shape, point, shapes.get(shape).point(point).orElseThrow())));
  }

  private static Pin pinOn(Frame frame, Hit hit) {
    return Pin.at(FrameId.of(frame), hit.at()).withShape(hit.shape()).withPoint(hit.point());
  }

  private static Point rounded(Point at) {
    return new Point(Math.rint(at.x() * 100) / 100, Math.rint(at.y() * 100) / 100);
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%.3f", value).replaceFirst("\\.?0+$", "");
  }
}
