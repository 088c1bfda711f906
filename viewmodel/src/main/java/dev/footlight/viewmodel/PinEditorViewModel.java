package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Draft;
import dev.footlight.model.Frame;
import dev.footlight.model.Pin;
import dev.footlight.model.Point;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.FramePoint;
import dev.footlight.viewmodel.internal.RoomContext;
import dev.footlight.viewmodel.internal.Viewport;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The pin being written. The picture holds still until it is sent or dropped. */
public final class PinEditorViewModel implements ViewModel {
  private final RoomContext context;
  private final FrameOnShow stage;
  private final Viewport viewport;
  private final ChatViewModel chat;
  private final Runnable onOpen;
  private final ReadOnlyObjectWrapper<@Nullable Pin> pin = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper open = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("");
  private final StringProperty text = new SimpleStringProperty("");
  private @Nullable Frame frame;

  PinEditorViewModel(
      RoomContext context,
      FrameOnShow stage,
      Viewport viewport,
      ChatViewModel chat,
      Runnable onOpen) {
    this.viewport = viewport;
    this.onOpen = onOpen;
    this.context = context;
    this.stage = stage;
    this.chat = chat;
  }

  /** The place, from the press of the pointer on. */
  public ReadOnlyObjectProperty<@Nullable Pin> pinProperty() {
    return pin.getReadOnlyProperty();
  }

  /** Whether to show the text field. */
  public ReadOnlyBooleanProperty openProperty() {
    return open.getReadOnlyProperty();
  }

  /** What is being pinned, in words. */
  public ReadOnlyStringProperty titleProperty() {
    return title.getReadOnlyProperty();
  }

  public StringProperty textProperty() {
    return text;
  }

  /** Where in the view the top left of a card of that size goes, to hide the least. */
  public Point placeForCard(double width, double height) {
    Stream<Point> ends =
        Stream.ofNullable(pin.get())
            .flatMap(now -> Stream.concat(Stream.of(now.spot()), now.shouldBe().stream()));
    Stream<Point> points = FramePoint.allOf(stage.frameProperty().get()).map(FramePoint::at);
    return CardCorner.best(
        new Point(viewport.width(), viewport.height()),
        new Point(width, height),
        ends.map(viewport::toView).toList(),
        points.map(viewport::toView).toList());
  }

  /** For the keyboard: moves where the point should be, in pixels. */
  public void nudge(double right, double down) {
    Pin now = pin.get();
    if (now != null) {
      Point from = now.shouldBe().orElse(now.spot());
      setShouldBe(new Point(from.x() + right, from.y() + down));
    }
  }

  /** The frame goes along, because a live one may be long gone from the server. */
  public void submit() {
    Pin now = pin.get();
    if (now != null && frame != null && context.fits(text.get())) {
      Draft draft = Draft.of(text.get().strip()).withPin(now).withFrame(frame);
      cancel();
      chat.send(draft);
    }
  }

  public void cancel() {
    open.set(false);
    pin.set(null);
    text.set("");
    frame = null;
    stage.release();
  }

  /** Text already typed moves to the new place. */
  void begin(Frame on, Pin place) {
    frame = on;
    stage.hold(on, this::letGo);
    open.set(false);
    pin.set(place);
    title.set(
        place.point().isPresent()
            ? FramePoint.name(on, place.shape().orElse(0), place.point().getAsInt())
            : "This spot");
  }

  void setShouldBe(Point where) {
    Optional.ofNullable(pin.get()).ifPresent(now -> pin.set(now.withShouldBe(where)));
  }

  void open() {
    if (pin.get() != null) {
      onOpen.run();
      open.set(true);
    }
  }

  private boolean letGo() {
    boolean nothingToLose = text.get().isBlank();
    if (nothingToLose) {
      cancel();
    } else {
      context.notice().tell("Send the pin or cancel it first.");
    }
    return nothingToLose;
  }
}
