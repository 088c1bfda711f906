package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Box;
import dev.footlight.model.Message;
import dev.footlight.model.Point;
import dev.footlight.scheduler.Trigger;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.RoomContext;
import dev.footlight.viewmodel.internal.Viewport;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * The balloons over the stage: only the newest few, each gone after a while, and none on top of
 * another.
 */
public final class BalloonsViewModel implements ViewModel {
  private static final int MOST = 4;
  private static final double GAP = 10;
  private static final Duration LIFE = Duration.ofSeconds(4);
  private static final Duration PER_CHARACTER = Duration.ofMillis(35);
  private static final Duration FADE = Duration.ofMillis(500);
  private static final Duration FLOOD_STEP = Duration.ofMillis(200);

  private final UiScheduler ui;
  private final FrameOnShow stage;
  private final Viewport viewport;
  private final ObservableList<Balloon> balloons = FXCollections.observableArrayList();
  private final ObservableList<Balloon> readOnlyBalloons =
      FXCollections.unmodifiableObservableList(balloons);
  private final Deque<Message> waiting = new ArrayDeque<>();
  private final Trigger popUp;
  private int lately;
  private long backlogEnd;

  BalloonsViewModel(RoomContext context, FrameOnShow stage, Viewport viewport) {
    this.ui = context.ui();
    this.stage = stage;
    this.viewport = viewport;
    popUp = ui.throttle(FLOOD_STEP, this::floodStep);
    context.events().whenSubscribed(this::onSubscribed);
    context.events().whenMessages(this::onMessages);
  }

  /** Oldest first. */
  public ObservableList<Balloon> balloons() {
    return readOnlyBalloons;
  }

  /** How long the view has to fade a balloon out. */
  public Duration fadeTime() {
    return FADE;
  }

  /**
   * Places the balloons in the viewport, given the box that each needs. A pin's balloon goes by its
   * spot if that is on show. One for which there is no room is left out.
   */
  public Map<Balloon, Box> layOut(Function<Balloon, Box> measure) {
    Map<Balloon, Box> placed = new LinkedHashMap<>();
    List<Balloon> newestFirst = new ArrayList<>(balloons);
    Collections.reverse(newestFirst);
    newestFirst.sort(Comparator.comparing(balloon -> spot(balloon).isEmpty()));
    for (Balloon balloon : newestFirst) {
      place(measure.apply(balloon), spot(balloon), placed.values())
          .ifPresent(box -> placed.put(balloon, box));
    }
    return placed;
  }

  /** Where in the viewport the balloon's pin is, if that spot is on show. */
  public Optional<Point> spot(Balloon balloon) {
    return balloon
        .message
        .pin()
        .filter(pin -> stage.isShowing(pin.frame()))
        .map(pin -> viewport.toView(pin.spot()))
        .filter(viewport::contains);
  }

  private void onSubscribed(long last) {
    backlogEnd = last;
  }

  /** What was missed while the line was down is for the chat alone. */
  private void onMessages(List<Message> messages) {
    for (Message message : messages) {
      if (message.kind() == Message.Kind.DELETE) {
        waiting.removeIf(other -> other.seq() == message.replyTo());
        balloons.stream()
            .filter(balloon -> balloon.message.seq() == message.replyTo())
            .toList()
            .forEach(this::remove);
      } else if (message.kind() == Message.Kind.TEXT
          && !message.isDeleted()
          && message.seq() > backlogEnd) {
        waiting.add(message);
        if (waiting.size() > MOST) {
          waiting.remove();
        }
      }
    }
    // In a flood, balloons change a few times a second and not with every message.
    if (lately < MOST) {
      popUpWaiting();
    }
    popUp.request();
  }

  private void floodStep() {
    lately = 0;
    popUpWaiting();
  }

  private void popUpWaiting() {
    for (Message message = waiting.poll(); message != null; message = waiting.poll()) {
      lately++;
      if (balloons.size() == MOST) {
        remove(balloons.get(0));
      }
      Balloon balloon = new Balloon(message);
      Duration life = LIFE.plus(PER_CHARACTER.multipliedBy(balloon.text().length()));
      balloon.timer = ui.delay(life, () -> fade(balloon));
      balloons.add(balloon);
    }
  }

  private void fade(Balloon balloon) {
    balloon.fading.set(true);
    balloon.timer = ui.delay(FADE, () -> remove(balloon));
  }

  private void remove(Balloon balloon) {
    balloon.timer.cancel();
    balloons.remove(balloon);
  }

  /** The wanted place, else the nearest that is just above or below another balloon. */
  private Optional<Box> place(Box size, Optional<Point> spot, Collection<Box> taken) {
    double lowest = viewport.height() - size.height() - GAP;
    double rightmost = viewport.width() - size.width() - GAP;
    double x = Math.max(GAP, Math.min(spot.map(at -> at.x() + 2 * GAP).orElse(0.0), rightmost));
    double wanted = spot.map(at -> Math.min(lowest, topBeside(at, size))).orElse(lowest);
    return Stream.concat(
            Stream.of(wanted), taken.stream().flatMap(other -> topsAround(other, size)))
        .filter(y -> y >= 0 && y <= lowest)
        .map(y -> new Box(x, y, size.width(), size.height()))
        .filter(box -> taken.stream().noneMatch(other -> overlap(box, other)))
        .min(Comparator.comparingDouble(box -> Math.abs(box.y() - wanted)));
  }

  /** Above the spot, or below it where there is no room. */
  private static double topBeside(Point spot, Box size) {
    return spot.y() > size.height() + 4 * GAP
        ? spot.y() - size.height() - 3 * GAP
        : spot.y() + 2 * GAP;
  }

  private static Stream<Double> topsAround(Box other, Box size) {
    return Stream.of(other.y() - size.height() - GAP, other.y() + other.height() + GAP);
  }

  private static boolean overlap(Box a, Box b) {
    return a.x() < b.x() + b.width()
        && b.x() < a.x() + a.width()
        && a.y() < b.y() + b.height()
        && b.y() < a.y() + a.height();
  }
}
