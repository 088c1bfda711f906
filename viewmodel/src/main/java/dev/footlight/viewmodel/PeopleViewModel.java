package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Message;
import dev.footlight.model.internal.Rules;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.internal.RoomContext;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Who is in a room, and who is typing. */
public final class PeopleViewModel implements ViewModel {
  private static final Duration TYPING_LASTS = Duration.ofSeconds(4);

  private final UiScheduler ui;
  private final String room;
  private final ObservableList<String> present = FXCollections.observableArrayList();
  private final ObservableList<String> readOnlyPresent =
      FXCollections.unmodifiableObservableList(present);
  private final ReadOnlyStringWrapper typing = new ReadOnlyStringWrapper("");
  private final Map<String, Cancellable> typists = new LinkedHashMap<>();

  PeopleViewModel(RoomContext context) {
    ui = context.ui();
    room = context.room();
    context.events().whenPresence(this::onPresence);
    context.events().whenTyping(this::onTyping);
    context.events().whenMessages(this::onMessages);
  }

  public ObservableList<String> present() {
    return readOnlyPresent;
  }

  /**
   * What to say while this member is the only one here. Nobody can be invited to a private room.
   */
  public String whenAlone() {
    return Rules.isPrivate(room)
        ? room.substring(1) + " is not here now, and can read your messages later."
        : "Nobody else is here. Invite your team.";
  }

  /** As in "ana is typing…", or empty. */
  public ReadOnlyStringProperty typingProperty() {
    return typing.getReadOnlyProperty();
  }

  private void onPresence(List<String> members) {
    if (!present.equals(members)) {
      present.setAll(members);
    }
  }

  private void onTyping(String member) {
    Optional.ofNullable(typists.put(member, ui.delay(TYPING_LASTS, () -> stopped(member))))
        .ifPresent(Cancellable::cancel);
    describe();
  }

  private void onMessages(List<Message> messages) {
    messages.forEach(message -> stopped(message.from()));
  }

  private void stopped(String member) {
    Cancellable timer = typists.remove(member);
    if (timer != null) {
      timer.cancel();
      describe();
    }
  }

  private void describe() {
    typing.set(
        switch (typists.size()) {
          case 0 -> "";
          case 1, 2 ->
              String.join(" and ", typists.keySet())
                  + (typists.size() == 1 ? " is" : " are")
                  + " typing…";
          default -> "Several people are typing…";
        });
  }
}
