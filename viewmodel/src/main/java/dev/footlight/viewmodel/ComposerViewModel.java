package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Draft;
import dev.footlight.model.Picture;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.Trigger;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.internal.RoomContext;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The message being written, with its picture. */
public final class ComposerViewModel implements ViewModel {
  private static final Duration TYPING_EVERY = Duration.ofSeconds(2);

  private final RoomContext context;
  private final ChatViewModel chat;
  private final Mentions mentions;
  private final StringProperty text;
  private final ReadOnlyObjectWrapper<@Nullable Picture> picture = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper uploading = new ReadOnlyBooleanWrapper();
  private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
  private final ReadOnlyBooleanWrapper canSend = new ReadOnlyBooleanWrapper();
  private final LatestWins upload = new LatestWins();

  ComposerViewModel(RoomContext context, ChatViewModel chat, Unsent unsent, Mentions mentions) {
    this.mentions = mentions;
    this.context = context;
    this.chat = chat;
    // A copy, so that a closed room's view does not hang on the draft that outlives it.
    text = new SimpleStringProperty(unsent.text.get());
    Trigger typing = context.ui().throttle(TYPING_EVERY, this::tellTyping);
    text.addListener(
        (property, before, now) -> {
          unsent.text.set(now);
          typing.request();
        });
    canSend.bind(
        Bindings.createBooleanBinding(
            () -> !uploading.get() && (!text.get().isBlank() || picture.get() != null),
            text,
            picture,
            uploading));
  }

  public StringProperty textProperty() {
    return text;
  }

  /** The picture that will go with the message, if any. */
  public ReadOnlyObjectProperty<@Nullable Picture> pictureProperty() {
    return picture.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty uploadingProperty() {
    return uploading.getReadOnlyProperty();
  }

  public ReadOnlyDoubleProperty progressProperty() {
    return progress.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty canSendProperty() {
    return canSend.getReadOnlyProperty();
  }

  /** The members whose names would complete the mention that ends at the caret. */
  public List<String> namesAt(int caret) {
    return mentions.completing(before(caret));
  }

  /** Completes that mention with one of {@link #namesAt}, and says where the caret goes. */
  public int complete(int caret, String name) {
    String before = before(caret);
    String completed = before.substring(0, before.lastIndexOf('@') + 1) + name + " ";
    text.set(completed + text.get().substring(before.length()).replaceFirst("^ ", ""));
    return completed.length();
  }

  /** Text that is too long stays where it is, with a notice. */
  public void send() {
    if (!canSend.get()) {
      return;
    }
    Picture attached = picture.get();
    Draft draft = Draft.of(text.get().strip());
    if (context.fits(draft.text())) {
      text.set("");
      picture.set(null);
      chat.send(attached == null ? draft : draft.withPicture(attached));
    }
  }

  /** Reads an image on the executor, and uploads it. */
  public void attach(Callable<byte[]> image) {
    removePicture();
    uploading.set(true);
    progress.set(0);
    UiScope scope = context.ui().newScope();
    upload.start(() -> scope::close);
    scope
        .background(context.executor(), unused -> image.call())
        .onFailure(this::notAttached)
        .onSuccess(bytes -> upload(bytes, scope))
        .start();
  }

  public void removePicture() {
    upload.cancel();
    uploading.set(false);
    picture.set(null);
  }

  private String before(int caret) {
    return text.get().substring(0, Math.min(caret, text.get().length()));
  }

  private void tellTyping() {
    if (!text.get().isBlank()) {
      context.rooms().typing(context.room());
    }
  }

  private void upload(byte[] image, UiScope scope) {
    Consumer<Double> report = scope.latest(progress::set);
    scope.whenDone(
        context.rooms().addPicture(context.room(), image, report::accept),
        this::attached,
        this::notAttached);
  }

  private void attached(Picture added) {
    picture.set(added);
    uploading.set(false);
  }

  private void notAttached(Throwable error) {
    uploading.set(false);
    context.notice().failed(error);
  }
}
