package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Message;
import dev.footlight.model.Range;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.Trigger;
import dev.footlight.viewmodel.internal.RoomContext;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Search in a room's messages, as the member types. */
public final class SearchViewModel implements ViewModel {
  private static final Duration QUIET = Duration.ofMillis(250);
  private static final int MOST_HITS = 200;

  private final RoomContext context;
  private final ChatViewModel chat;
  private final StringProperty query = new SimpleStringProperty("");
  private final ObservableList<Message> hits = FXCollections.observableArrayList();
  private final ObservableList<Message> readOnlyHits =
      FXCollections.unmodifiableObservableList(hits);
  private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
  private final LatestWins searching = new LatestWins();

  SearchViewModel(RoomContext context, ChatViewModel chat) {
    this.context = context;
    this.chat = chat;
    Trigger search = context.ui().debounce(QUIET, this::search);
    query.addListener(
        (property, before, now) -> {
          searching.cancel();
          status.set(now.isBlank() ? "" : "Searching…");
          if (now.isBlank()) {
            hits.clear();
          } else {
            search.request();
          }
        });
    context.events().whenMessages(this::onMessages);
  }

  public StringProperty queryProperty() {
    return query;
  }

  /** Newest first. */
  public ObservableList<Message> hits() {
    return readOnlyHits;
  }

  /** Empty when there is no query. */
  public ReadOnlyStringProperty statusProperty() {
    return status.getReadOnlyProperty();
  }

  /** Ends the search, and shows the hit in the chat. */
  public void choose(Message hit) {
    query.set("");
    chat.jumpTo(hit.seq());
  }

  private void onMessages(List<Message> messages) {
    messages.stream()
        .filter(message -> message.kind() == Message.Kind.DELETE)
        .forEach(deletion -> hits.removeIf(hit -> hit.seq() == deletion.replyTo()));
  }

  private void search() {
    if (!query.get().isBlank()) {
      searching.start(this::ask);
    }
  }

  private Cancellable ask() {
    var asked = context.rooms().search(context.room(), query.get(), Range.newest(MOST_HITS));
    return context.ui().whenDone(asked, page -> found(page.messages(), page.more()), this::failed);
  }

  private void found(List<Message> messages, boolean more) {
    hits.setAll(
        messages.stream().sorted(Comparator.comparingLong(Message::seq).reversed()).toList());
    status.set(describe(hits.size(), more));
  }

  private void failed(Throwable error) {
    hits.clear();
    status.set(Failures.describe(error));
  }

  private static String describe(int count, boolean more) {
    if (count == 0) {
      return "No message has those words.";
    }
    if (more) {
      return "The newest " + count + " messages";
    }
    return count == 1 ? "1 message" : count + " messages";
  }
}
