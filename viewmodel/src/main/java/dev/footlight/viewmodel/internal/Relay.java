package dev.footlight.viewmodel.internal;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Presenter;
import dev.footlight.model.internal.PlayLoop;
import dev.footlight.scheduler.UiScope;
import java.util.function.Consumer;

/** The frames of a dataset on another member's disk. Each is fetched, to be shown to the room. */
public final class Relay implements PlayLoop.Frames {
  private final RoomContext context;
  private final String source;
  private final int count;

  private Relay(RoomContext context, Frame from) {
    this.context = context;
    source = from.source();
    count = from.count();
  }

  /**
   * Leads the room through that frame's dataset. It pauses on a failure, since the dataset's owner
   * may have gone.
   */
  public static Presenter presenter(RoomContext context, Frame from) {
    return new PlayLoop(
        context.rooms(),
        context.room(),
        context.ui().newScope(),
        new Relay(context, from),
        PlayLoop.AfterFailure.PAUSE);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public void read(
      int index, UiScope scope, Consumer<Frame> onRead, Consumer<Throwable> onFailure) {
    scope.whenDone(
        context.rooms().fetch(context.room(), FrameId.of(source, index)), onRead, onFailure);
  }
}
