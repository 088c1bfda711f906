package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.model.Presenter;
import dev.footlight.model.StageState;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.Mover;
import dev.footlight.viewmodel.internal.Relay;
import dev.footlight.viewmodel.internal.RoomContext;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import org.jspecify.annotations.Nullable;

/**
 * The play controls. They move the whole room while this member leads, and otherwise only this
 * member.
 */
public final class PlaybackViewModel implements ViewModel {
  private record Lead(Presenter presenter, String source) {}

  private final RoomContext context;
  private final FrameOnShow stage;
  private final ReadOnlyBooleanWrapper leading = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper canTakeStage = new ReadOnlyBooleanWrapper();
  private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
  private final DoubleProperty speed = new SimpleDoubleProperty(2);
  private final LatestWins finding = new LatestWins();
  private final SoloPlay solo;
  private final Motion motion;
  private StageState state = StageState.empty();
  private @Nullable Lead own;
  private @Nullable Lead relay;

  PlaybackViewModel(RoomContext context, FrameOnShow stage) {
    this.context = context;
    this.stage = stage;
    solo = new SoloPlay(context.ui(), stage, speed::get, this::update);
    motion = new Motion(context.ui(), this::update);
    context.events().whenFrame(frame -> motion.onFrame());
    speed.addListener(
        (property, before, now) ->
            leads().forEach(lead -> lead.presenter().setSpeed(now.doubleValue())));
    stage.followingProperty().addListener((property, before, now) -> update());
    stage.frameProperty().addListener((property, before, now) -> update());
    context.ui().own(this::letGo);
    context.events().whenStage(this::onStage);
    update();
  }

  /** Whether this member has the stage, with a dataset that these controls can move. */
  public ReadOnlyBooleanProperty leadingProperty() {
    return leading.getReadOnlyProperty();
  }

  /** Whether the picture moves by itself, so that the button should offer to pause. */
  public ReadOnlyBooleanProperty playingProperty() {
    return playing.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty canTakeStageProperty() {
    return canTakeStage.getReadOnlyProperty();
  }

  /** Who has the stage, in words. */
  public ReadOnlyStringProperty statusProperty() {
    return status.getReadOnlyProperty();
  }

  /** Frames a second, while leading or playing alone. */
  public DoubleProperty speedProperty() {
    return speed;
  }

  /** Hands the controls a presenter of that source. The caller closes it. */
  public void use(Presenter presenter, String source) {
    endRelay();
    own = adopt(presenter, source);
    update();
  }

  /** A dataset plays on from the frame on show. A stream can only go on from its newest. */
  public void playOrPause() {
    Presenter presenter = steering().orElse(null);
    if (presenter == null) {
      playOrPauseAlone();
    } else if (presenter.isPlaying()) {
      presenter.pause();
    } else {
      presenter.play();
    }
  }

  public void step(int frames) {
    goTo(steering().map(Presenter::index).orElse(stage.indexProperty().get()) + frames);
  }

  public void goTo(int index) {
    Presenter presenter = steering().orElse(null);
    if (presenter == null) {
      stage.browse(index);
    } else if (stage.mayMove()) {
      presenter.pause();
      presenter.seek(Math.max(0, Math.min(state.count() - 1, index)));
    }
  }

  /** Goes to the frame with that number, counted from 1, or else with that name or path. */
  public void goTo(String numberOrName) {
    Frame shown = stage.frameProperty().get();
    String text = numberOrName.strip();
    if (shown == null || text.isEmpty()) {
      return;
    }
    int index = text.matches("[1-9]\\d{0,8}") ? Integer.parseInt(text) - 1 : -1;
    if (index >= 0 && index <= stage.lastProperty().get()) {
      goTo(index);
    } else {
      finding.start(
          () ->
              context.then(
                  context.rooms().findFrame(context.room(), shown.source(), text), this::goTo));
    }
  }

  /**
   * Leads from the frame on show. If that is of a live stream, it presents this member's own
   * dataset.
   */
  public void takeStage() {
    Frame shown = stage.frameProperty().get();
    if (!canTakeStage.get() || !stage.mayMove()) {
      return;
    }
    if (own != null
        && (shown == null || shown.count() == 0 || shown.source().equals(own.source()))) {
      endRelay();
      own.presenter()
          .seek(
              shown != null && shown.source().equals(own.source())
                  ? shown.index()
                  : own.presenter().index());
    } else if (shown != null) {
      leads().forEach(lead -> lead.presenter().pause());
      endRelay();
      relay = adopt(Relay.presenter(context, shown), shown.source());
      relay.presenter().seek(shown.index());
    }
    stage.follow();
  }

  /** Stops playing, and frees the stage if the dataset is another member's. */
  public void leaveStage() {
    leads().forEach(lead -> lead.presenter().pause());
    if (relay != null) {
      endRelay();
    } else {
      context.then(context.rooms().leaveStage(context.room()), left -> {});
    }
    update();
  }

  /** These controls, as the features use them. */
  Mover mover() {
    return new Mover() {
      @Override
      public void goTo(int index) {
        PlaybackViewModel.this.goTo(index);
      }

      @Override
      public void stay() {
        steering().ifPresentOrElse(Presenter::pause, stage::stepAway);
      }
    };
  }

  /** Reads the frame on show again, for the room too if this member leads it. */
  void readAgain() {
    Optional<Presenter> leader = onStage();
    leader.ifPresent(presenter -> presenter.seek(presenter.index()));
    if (!stage.followingProperty().get()) {
      stage.browse(stage.indexProperty().get());
    }
  }

  private void playOrPauseAlone() {
    if (playing.get()) {
      stage.stepAway();
    } else if (stage.original().filter(shown -> shown.count() > 0).isPresent()) {
      solo.play();
    } else if (stage.followingProperty().get()) {
      stage.stepAway();
    } else {
      stage.follow();
    }
  }

  private void onStage(StageState now) {
    boolean lost = leading.get() && !now.presenter().isEmpty() && !context.isMe(now.presenter());
    state = now;
    if (lost) {
      leads().forEach(lead -> lead.presenter().pause());
      context.notice().tell(now.presenter() + " took the stage.");
    }
    update();
  }

  private Lead adopt(Presenter presenter, String source) {
    presenter.setSpeed(speed.get());
    presenter.onChange(this::update);
    presenter.onFailure(context.notice()::failed);
    return new Lead(presenter, source);
  }

  /**
   * The member's own presenter plays on after its room is closed, and must not hold these controls.
   */
  private void letGo() {
    endRelay();
    if (own != null) {
      own.presenter().onChange(() -> {});
      own.presenter().onFailure(error -> {});
    }
  }

  private void endRelay() {
    if (relay != null) {
      relay.presenter().close();
    }
    relay = null;
  }

  private Stream<Lead> leads() {
    return Stream.concat(Stream.ofNullable(own), Stream.ofNullable(relay));
  }

  private Optional<Presenter> onStage() {
    return leads()
        .filter(lead -> context.isMe(state.presenter()) && lead.source().equals(state.source()))
        .map(Lead::presenter)
        .findFirst();
  }

  private Optional<Presenter> steering() {
    return onStage().filter(presenter -> stage.followingProperty().get());
  }

  private void update() {
    Frame shown = stage.frameProperty().get();
    leading.set(onStage().isPresent());
    playing.set(stage.followingProperty().get() ? isStagePlaying() : solo.isPlaying());
    canTakeStage.set(steering().isEmpty() && (own != null || (shown != null && shown.count() > 0)));
    status.set(onStage().map(this::ownStatus).orElseGet(this::othersStatus));
  }

  private boolean isStagePlaying() {
    return onStage()
        .map(Presenter::isPlaying)
        .orElse(!state.presenter().isEmpty() && (state.count() == 0 || motion.isMoving()));
  }

  private String ownStatus(Presenter presenter) {
    return stage.followingProperty().get()
        ? "You are presenting"
        : "You left the others on frame " + (presenter.index() + 1);
  }

  private String othersStatus() {
    if (state.presenter().isEmpty()) {
      return state.source().isEmpty() ? "The stage is free" : "The presenter has gone";
    }
    return state.presenter() + " is presenting";
  }
}
