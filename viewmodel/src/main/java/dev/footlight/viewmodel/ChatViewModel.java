package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Draft;
import dev.footlight.model.Message;
import dev.footlight.model.Range;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.internal.RoomContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;

/** A stretch of a room's log with no gap in it, followed by the messages that are not sent yet. */
public final class ChatViewModel implements ViewModel {
  private static final int PAGE = 100;
  private static final int KEPT_AT_END = 500;
  private static final int MOST_ROWS = 5_000;

  private final RoomContext context;
  private final Unsent unsent;
  private final ObservableList<ChatRow> rows = FXCollections.observableArrayList();
  private final ObservableList<ChatRow> readOnlyRows =
      FXCollections.unmodifiableObservableList(rows);
  private final ReadOnlyIntegerWrapper unseen = new ReadOnlyIntegerWrapper();
  private final ReadOnlyBooleanWrapper following = new ReadOnlyBooleanWrapper(true);
  private final ReadOnlyLongWrapper highlighted = new ReadOnlyLongWrapper();
  private final LatestWins loading = new LatestWins();
  // Deleted while a page that holds them may have been on its way.
  private final Set<Long> deletedMeanwhile = new HashSet<>();
  private final ReadOnlyIntegerWrapper unread = new ReadOnlyIntegerWrapper();
  private boolean inSight = true;
  private boolean isLoading;
  private boolean opened;
  private int sentRows;
  // The stretch runs from just after `start` up to `end`; the log up to `last`.
  private long start;
  private long end;
  private long last;

  ChatViewModel(RoomContext context, Unsent unsent) {
    this.context = context;
    this.unsent = unsent;
    rows.addAll(unsent.rows);
    ListChangeListener<ChatRow> mirror =
        change -> {
          rows.remove(sentRows, rows.size());
          rows.addAll(unsent.rows);
        };
    unsent.rows.addListener(mirror);
    context.ui().own(() -> unsent.rows.removeListener(mirror));
    context.events().whenSubscribed(this::onSubscribed);
    context.events().whenMessages(this::onMessages);
    context.events().whenLogReplaced(this::onLogReplaced);
  }

  public ObservableList<ChatRow> rows() {
    return readOnlyRows;
  }

  /** Whether the view should keep to the newest message. Otherwise it must not move. */
  public ReadOnlyBooleanProperty followingProperty() {
    return following.getReadOnlyProperty();
  }

  /** How many messages have come while the member was reading older ones. */
  public ReadOnlyIntegerProperty unseenProperty() {
    return unseen.getReadOnlyProperty();
  }

  /** How many messages of others have come since the chat was last in sight. */
  public ReadOnlyIntegerProperty unreadProperty() {
    return unread.getReadOnlyProperty();
  }

  /** The view tells when its tab comes to the front, and when it leaves. */
  public void setInSight(boolean now) {
    inSight = now;
    if (inSight) {
      unread.set(0);
    }
  }

  /** The seq of the message that was jumped to, or 0. */
  public ReadOnlyLongProperty highlightedProperty() {
    return highlighted.getReadOnlyProperty();
  }

  /** The member has scrolled, and now sees the first row, the last, both or neither. */
  public void scrolled(boolean atTop, boolean atBottom) {
    following.set(atBottom && end == last);
    if (following.get()) {
      unseen.set(0);
    }
    if (isLoading) {
      return;
    }
    if (atTop && start > 0) {
      load(Range.before(start + 1, PAGE), this::prepend);
    } else if (atBottom && end < last) {
      load(Range.after(end, PAGE), this::append);
    }
  }

  public void jumpToLatest() {
    highlighted.set(0);
    unseen.set(0);
    following.set(true);
    if (end < last) {
      restartAt(last, () -> {});
    }
  }

  /** Shows that message among its neighbours. */
  public void jumpTo(long seq) {
    following.set(false);
    highlighted.set(0);
    if (seq > start && seq <= end) {
      highlighted.set(seq);
    } else {
      restartAt(Math.min(last, seq + PAGE / 2), () -> highlighted.set(seq));
    }
  }

  public void retry(ChatRow row) {
    if (row.state() == ChatRow.State.FAILED) {
      unsent.retry(row.message().id());
    }
  }

  /** Drops a message that failed. */
  public void discard(ChatRow row) {
    if (row.state() == ChatRow.State.FAILED) {
      unsent.remove(row.message().id());
    }
  }

  public void delete(ChatRow row) {
    context.then(context.rooms().delete(context.room(), row.message().seq()), deleted -> {});
  }

  void send(Draft draft) {
    jumpToLatest();
    unsent.send(draft);
  }

  private void onSubscribed(long newest) {
    if (!opened) {
      opened = true;
      last = newest;
      restartAt(newest, () -> {});
    } else if (sentRows < PAGE && start > 0) {
      // This replaces a load that the dropped line is about to fail.
      load(Range.before(start + 1, PAGE), this::prepend);
    }
  }

  private void onLogReplaced() {
    opened = false;
    unread.set(0);
    unseen.set(0);
    following.set(true);
    restartAt(0, () -> {});
  }

  private void onMessages(List<Message> messages) {
    boolean joinsOn = end == last && (following.get() || sentRows < MOST_ROWS);
    last = messages.get(messages.size() - 1).seq();
    for (Message message : messages) {
      if (context.isMe(message.from())) {
        unsent.remove(message.id());
      } else if (message.kind() == Message.Kind.TEXT) {
        unseen.set(unseen.get() + (following.get() ? 0 : 1));
        unread.set(unread.get() + (inSight ? 0 : 1));
      }
    }
    if (joinsOn) {
      append(messages);
    }
    messages.stream()
        .filter(message -> message.kind() == Message.Kind.DELETE)
        .forEach(message -> markDeleted(message.replyTo()));
    if (following.get() && sentRows > 2 * KEPT_AT_END && !isLoading) {
      int dropped = sentRows - KEPT_AT_END;
      start = rows.get(dropped).message().seq() - 1;
      sentRows -= dropped;
      rows.remove(0, dropped);
    }
  }

  private void restartAt(long seq, Runnable then) {
    loading.cancel();
    isLoading = false;
    int dropped = sentRows;
    sentRows = 0;
    start = seq;
    end = seq;
    rows.remove(0, dropped);
    if (seq > 0) {
      load(
          Range.before(seq + 1, PAGE),
          older -> {
            prepend(older);
            then.run();
          });
    }
  }

  private void load(Range range, Consumer<List<Message>> add) {
    isLoading = true;
    deletedMeanwhile.clear();
    loading.start(() -> fetch(range, add));
  }

  private Cancellable fetch(Range range, Consumer<List<Message>> add) {
    var history = context.rooms().history(context.room(), range);
    return context.ui().whenDone(history, page -> loaded(page.messages(), add), this::notLoaded);
  }

  private void loaded(List<Message> messages, Consumer<List<Message>> add) {
    isLoading = false;
    if (!messages.isEmpty()) {
      add.accept(messages.stream().map(this::asItIsNow).toList());
    }
  }

  private void notLoaded(Throwable error) {
    isLoading = false;
    context.notice().failed(error);
  }

  private Message asItIsNow(Message message) {
    return deletedMeanwhile.contains(message.seq()) ? message.asDeleted() : message;
  }

  private void prepend(List<Message> older) {
    start = older.get(0).seq() - 1;
    insert(0, older);
  }

  private void append(List<Message> newer) {
    end = newer.get(newer.size() - 1).seq();
    insert(sentRows, newer);
  }

  private void insert(int index, List<Message> messages) {
    List<ChatRow> shown =
        messages.stream()
            .filter(message -> message.kind() != Message.Kind.DELETE)
            .map(this::sent)
            .toList();
    sentRows += shown.size();
    rows.addAll(index, shown);
  }

  private void markDeleted(long seq) {
    if (isLoading) {
      deletedMeanwhile.add(seq);
    }
    for (int i = 0; i < sentRows; i++) {
      if (rows.get(i).message().seq() == seq) {
        rows.set(i, sent(rows.get(i).message().asDeleted()));
      }
    }
  }

  private ChatRow sent(Message message) {
    return new ChatRow(message, ChatRow.State.SENT, "", context.rooms());
  }
}
