package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Message;
import dev.footlight.model.PinThread;
import dev.footlight.model.Range;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Rules;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.Trigger;
import dev.footlight.viewmodel.internal.RoomContext;
import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Search in a room's messages and the names of its pinned points, as the member types. */
public final class SearchViewModel implements ViewModel {
  private static final Duration QUIET = Duration.ofMillis(250);
  private static final int MOST_HITS = 200;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+|\\p{Nd}+");

  private final RoomContext context;
  private final ChatViewModel chat;
  private final PinsViewModel pins;
  private final StringProperty query = new SimpleStringProperty("");
  private final ObservableList<Message> hits = FXCollections.observableArrayList();
  private final ObservableList<Message> readOnlyHits =
      FXCollections.unmodifiableObservableList(hits);
  private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");
  private final LatestWins searching = new LatestWins();

  SearchViewModel(RoomContext context, ChatViewModel chat, PinsViewModel pins) {
    this.pins = pins;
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

  /** The frame and point of a hit that is a pin. Else empty. */
  public String placeOf(Message hit) {
    PinThread thread = pins.all().get(hit.seq());
    return thread == null ? "" : PinsViewModel.place(thread);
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
    TreeMap<Long, Message> bySeq = new TreeMap<>();
    List<String> wanted = words(query.get());
    pins.all().values().stream()
        .filter(thread -> isAbout(thread, wanted))
        .forEach(thread -> bySeq.put(thread.message().seq(), thread.message()));
    messages.forEach(message -> bySeq.put(message.seq(), message));
    hits.setAll(bySeq.descendingMap().values().stream().limit(MOST_HITS).toList());
    status.set(describe(hits.size(), more || bySeq.size() > MOST_HITS));
  }

  /** The server searches only the text. Here one word at least is of the point's name. */
  private static boolean isAbout(PinThread thread, List<String> wanted) {
    List<String> point = words(PinFilter.pointOf(thread));
    List<String> text = words(thread.message().text());
    return wanted.stream().anyMatch(word -> has(point, word))
        && wanted.stream().allMatch(word -> has(point, word) || has(text, word));
  }

  /** "ear" is in "leftear", but point 3 is not point 35. */
  private static boolean has(List<String> words, String wanted) {
    return Character.isDigit(wanted.charAt(0))
        ? words.contains(wanted)
        : words.stream().anyMatch(word -> word.contains(wanted));
  }

  private static List<String> words(String text) {
    return WORD.matcher(Rules.nameKey(text)).results().map(MatchResult::group).toList();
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
