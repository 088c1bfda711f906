package dev.footlight.desktop.internal.view.drawing;

import dev.footlight.scheduler.UiScope;
import jakarta.inject.Inject;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.scene.image.Image;

/** Decodes images on the executor, until the view goes. */
public final class Decoder {

  private final UiScope ui;
  private final Executor executor;

  @Inject
  Decoder(UiScope ui, Executor executor) {
    this.ui = ui;
    this.executor = executor;
  }

  /** An image that cannot be decoded is not delivered. */
  public void decode(byte[] encoded, Consumer<Image> receiver) {
    decode(encoded, bitmap -> receiver.accept(bitmap.overview()), error -> {});
  }

  public void decode(byte[] encoded, Consumer<Bitmap> receiver, Consumer<Throwable> onFailure) {
    ui.background(executor, progress -> Bitmap.decode(encoded))
        .onSuccess(receiver)
        .onFailure(onFailure)
        .start();
  }
}
