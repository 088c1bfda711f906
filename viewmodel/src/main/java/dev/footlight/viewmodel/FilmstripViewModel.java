package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.PinThread;
import dev.footlight.scheduler.Trigger;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.RoomContext;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The few thumbnails that fit under the stage. It costs the same for any size of dataset. */
public final class FilmstripViewModel implements ViewModel {
  /** One place in the strip. Its image is empty until it has come, or if the frame has none. */
  public record Tile(
      int index, String name, byte[] image, boolean current, int openPins, int resolvedPins) {}

  private static final int THUMBNAIL = 160;
  private static final int IN_FLIGHT = 3;
  private static final int KEPT = 400;
  private static final Frame BLANK = Frame.builder().build();

  private final RoomContext context;
  private final FrameOnShow stage;
  private final PinsViewModel pins;
  private final ReadOnlyObjectWrapper<List<Tile>> tiles = new ReadOnlyObjectWrapper<>(List.of());
  private final Map<FrameId, Frame> thumbnails = new LinkedHashMap<>(16, 0.75f, true);
  private final Set<FrameId> asked = new HashSet<>();
  private final Trigger update;
  private String source = "";
  private int count;
  private int slots;
  private int first;

  FilmstripViewModel(RoomContext context, FrameOnShow stage, PinsViewModel pins) {
    this.context = context;
    this.stage = stage;
    this.pins = pins;
    update = context.ui().coalesce(this::update);
    stage.frameProperty().addListener((property, before, frame) -> revealIfNewSource(frame));
    stage.indexProperty().addListener((property, before, now) -> reveal());
    pins.byFrame.addListener((property, before, now) -> update.request());
    context.events().whenStage(state -> onStage());
  }

  /** None for a live stream. */
  public ReadOnlyObjectProperty<List<Tile>> tilesProperty() {
    return tiles.getReadOnlyProperty();
  }

  /** The tile's path in its dataset, or else its name. Empty until its thumbnail has come. */
  public String titleOf(Tile tile) {
    return FrameOnShow.title(thumbnails.getOrDefault(FrameId.of(source, tile.index()), BLANK));
  }

  /** The view tells how many tiles fit. */
  public void resize(int newSlots) {
    slots = newSlots;
    reveal();
  }

  public void scrollBy(int steps) {
    first += steps;
    update.request();
  }

  /** A presenter who has come may have the thumbnails that were not to be had. */
  private void onStage() {
    thumbnails.values().removeIf(BLANK::equals);
    update.request();
  }

  private void revealIfNewSource(@Nullable Frame frame) {
    if (frame != null && (!frame.source().equals(source) || frame.count() != count)) {
      source = frame.source();
      count = frame.count();
      reveal();
    }
  }

  private void reveal() {
    int index = stage.indexProperty().get();
    int margin = Math.min(2, slots / 3);
    first = Math.min(Math.max(first, index + margin + 1 - slots), index - margin);
    update.request();
  }

  private void update() {
    first = Math.max(0, Math.min(first, count - slots));
    List<FrameId> visible =
        IntStream.range(first, first + Math.min(count, slots))
            .mapToObj(index -> FrameId.of(source, index))
            .toList();
    tiles.set(visible.stream().map(this::tile).toList());
    visible.stream()
        .filter(id -> !thumbnails.containsKey(id) && !asked.contains(id))
        .limit(IN_FLIGHT - asked.size())
        .toList()
        .forEach(this::askFor);
  }

  private void askFor(FrameId id) {
    asked.add(id);
    var thumbnail = context.rooms().thumbnail(context.room(), id, THUMBNAIL);
    context.ui().whenDone(thumbnail, frame -> arrived(id, frame), error -> arrived(id, BLANK));
  }

  private Tile tile(FrameId id) {
    Frame thumbnail = thumbnails.getOrDefault(id, BLANK);
    List<PinThread> pinned = pins.byFrame.get().getOrDefault(id, List.of());
    int resolved = (int) pinned.stream().filter(PinThread::isResolved).count();
    return new Tile(
        id.index(),
        thumbnail.name(),
        thumbnail.image(),
        id.index() == stage.indexProperty().get(),
        pinned.size() - resolved,
        resolved);
  }

  private void arrived(FrameId id, Frame thumbnail) {
    asked.remove(id);
    thumbnails.put(id, thumbnail);
    if (thumbnails.size() > KEPT) {
      thumbnails.remove(thumbnails.keySet().iterator().next());
    }
    update.request();
  }
}
