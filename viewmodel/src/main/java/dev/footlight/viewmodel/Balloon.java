package dev.footlight.viewmodel;

import dev.footlight.model.Message;
import dev.footlight.model.internal.PlainText;
import dev.footlight.scheduler.Cancellable;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/** A new message, over the stage for a few seconds. */
public final class Balloon {

  final Message message;
  final ReadOnlyBooleanWrapper fading = new ReadOnlyBooleanWrapper();
  Cancellable timer = () -> {};

  Balloon(Message message) {
    this.message = message;
  }

  public String from() {
    return message.from();
  }

  /** The message's start, on one line. */
  public String text() {
    String text = PlainText.excerpt(message.text());
    if (text.isEmpty()) {
      return message.pin().isPresent() ? "Pinned a spot" : "Sent a picture";
    }
    return text;
  }

  /** True for its last {@link BalloonsViewModel#fadeTime}. */
  public ReadOnlyBooleanProperty fadingProperty() {
    return fading.getReadOnlyProperty();
  }
}
