package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Picture;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.internal.RoomContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The pictures of a room's messages: their thumbnails, and the one that is enlarged. */
public final class PicturesViewModel implements ViewModel {
  private static final int THUMBNAIL = 440;
  private static final int KEPT = 64;

  private final RoomContext context;
  private final Map<String, CompletableFuture<byte[]>> thumbnails = new LinkedHashMap<>();
  private final ReadOnlyObjectWrapper<byte @Nullable []> enlarged = new ReadOnlyObjectWrapper<>();
  private final LatestWins enlarging = new LatestWins();

  PicturesViewModel(RoomContext context) {
    this.context = context;
  }

  /** Delivers the encoded thumbnail. One that cannot be had is asked for again next time. */
  public Cancellable thumbnail(Picture picture, Consumer<byte[]> receiver) {
    if (thumbnails.size() > KEPT) {
      thumbnails.keySet().remove(thumbnails.keySet().iterator().next());
    }
    return context
        .ui()
        .whenDone(
            thumbnails.computeIfAbsent(
                picture.id(), id -> context.rooms().picture(context.room(), id, THUMBNAIL)),
            receiver,
            error -> thumbnails.keySet().remove(picture.id()));
  }

  /** The encoded picture to show large, if any. */
  public ReadOnlyObjectProperty<byte @Nullable []> enlargedProperty() {
    return enlarged.getReadOnlyProperty();
  }

  public void enlarge(Picture picture) {
    enlarging.start(
        () ->
            context.then(context.rooms().picture(context.room(), picture.id(), 0), enlarged::set));
  }

  public void closeEnlarged() {
    enlarging.cancel();
    enlarged.set(null);
  }
}
