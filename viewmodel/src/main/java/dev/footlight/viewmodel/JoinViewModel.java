package dev.footlight.viewmodel;

import static java.util.concurrent.CompletableFuture.completedFuture;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Link;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.UiScheduler;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The form for joining by a link. Each error is told beside the field that can mend it. */
public final class JoinViewModel implements ViewModel {
  private final StringProperty link = new SimpleStringProperty("");
  private final StringProperty name = new SimpleStringProperty("");
  private final ReadOnlyStringWrapper linkError = new ReadOnlyStringWrapper("");
  private final ReadOnlyStringWrapper nameError = new ReadOnlyStringWrapper("");
  private final Session.Joiner joiner;
  private final BiConsumer<Session, Link> onJoined;
  private final AsyncCommand join;

  JoinViewModel(UiScheduler ui, Session.Joiner joiner, BiConsumer<Session, Link> onJoined) {
    this.joiner = joiner;
    this.onJoined = onJoined;
    link.addListener((property, before, now) -> linkError.set(""));
    name.addListener((property, before, now) -> nameError.set(""));
    join = AsyncCommand.of(ui, this::tryToJoin, Runnable::run).onlyIf(link.isNotEmpty());
  }

  public StringProperty linkProperty() {
    return link;
  }

  /** Not used with a personal link, which has its own. */
  public StringProperty nameProperty() {
    return name;
  }

  public ReadOnlyStringProperty linkErrorProperty() {
    return linkError.getReadOnlyProperty();
  }

  public ReadOnlyStringProperty nameErrorProperty() {
    return nameError.getReadOnlyProperty();
  }

  public AsyncCommand join() {
    return join;
  }

  /** Shows why a join failed. */
  public void explain(Throwable error) {
    (isAboutName(error) ? nameError : linkError).set(Failures.describe(error));
  }

  /** Whether another name could mend that failure. */
  public static boolean isAboutName(Throwable error) {
    return RoomException.is(error, RoomException.Reason.NAME_TAKEN)
        || Failures.describe(error).startsWith("A member name");
  }

  /** The result is what the UI thread is to do next. */
  private CompletableFuture<Runnable> tryToJoin() {
    linkError.set("");
    nameError.set("");
    try {
      Link parsed = Link.parse(link.get());
      return joiner
          .join(parsed, name.get().strip())
          .handle((session, error) -> outcome(session, parsed, error));
    } catch (IllegalArgumentException e) {
      return completedFuture(() -> explain(e));
    }
  }

  private Runnable outcome(Session session, Link joined, @Nullable Throwable error) {
    return error == null
        ? () -> onJoined.accept(session, joined)
        : () -> explain(Failures.unwrap(error));
  }
}
