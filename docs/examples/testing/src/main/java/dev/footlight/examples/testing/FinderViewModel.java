package dev.footlight.examples.testing;

import dev.footlight.model.Message;
import dev.footlight.model.Range;
import dev.footlight.model.RoomService;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.Trigger;
import dev.footlight.scheduler.UiScheduler;
import java.time.Duration;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Searches the lobby as the user types. */
final class FinderViewModel {
  final StringProperty query = new SimpleStringProperty("");
  final ObservableList<String> hits = FXCollections.observableArrayList();
  final StringProperty error = new SimpleStringProperty("");
  private final RoomService rooms;
  private final UiScheduler ui;

  FinderViewModel(RoomService rooms, UiScheduler ui) {
    this.rooms = rooms;
    this.ui = ui;
    LatestWins latest = new LatestWins();
    Trigger afterPause = ui.debounce(Duration.ofMillis(300), () -> latest.start(this::search));
    query.addListener((property, before, now) -> afterPause.request());
  }

  private Cancellable search() {
    return ui.whenDone(
        rooms.search("lobby", query.get(), Range.newest(20)),
        page -> hits.setAll(page.messages().stream().map(Message::text).toList()),
        failure -> error.set(failure.getMessage()));
  }
}
