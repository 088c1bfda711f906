package dev.footlight.viewmodel;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Link;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomService;
import dev.footlight.model.RoomSummary;
import dev.footlight.model.internal.Hashes;
import dev.footlight.model.internal.Rules;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.internal.Notices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The list of rooms with their unread counts, and the one that is open. */
public final class RoomsViewModel implements ViewModel {
  /** A room in the list. */
  public record Entry(String name, long unread, boolean open) {}

  private final RoomService rooms;
  private final Settings settings;
  private final Notices notice;
  private final Function<String, RoomViewModel> opener;
  private final String keyPrefix;
  private final ObservableList<Entry> entries = FXCollections.observableArrayList();
  private final ObservableList<Entry> readOnlyEntries =
      FXCollections.unmodifiableObservableList(entries);
  private final ReadOnlyObjectWrapper<RoomViewModel> current;
  private final Map<String, Long> lastByRoom =
      new TreeMap<>(
          Comparator.comparing((String name) -> !name.equals(Link.LOBBY))
              .thenComparing(Rules::isPrivate)
              .thenComparing(String.CASE_INSENSITIVE_ORDER)
              .thenComparing(Comparator.naturalOrder()));
  private boolean listed;

  RoomsViewModel(
      Session session,
      UiScope ui,
      Settings settings,
      Notices notice,
      Function<String, RoomViewModel> opener,
      String first) {
    this.rooms = session.rooms();
    this.settings = settings;
    this.notice = notice;
    this.opener = opener;
    keyPrefix =
        "read."
            + Hashes.id((session.personalLink().server() + rooms.member()).getBytes(UTF_8))
            + ".";
    current = new ReadOnlyObjectWrapper<>(opener.apply(first));
    ui.own(rooms.watchRooms(this::roomsChanged));
  }

  /** The lobby, the other rooms, then the private ones. */
  public ObservableList<Entry> entries() {
    return readOnlyEntries;
  }

  public ReadOnlyObjectProperty<RoomViewModel> currentProperty() {
    return current.getReadOnlyProperty();
  }

  /**
   * Switches to that room, which is made if it is new. Returns false, with a notice, for a bad
   * name.
   */
  public boolean open(String name) {
    try {
      String room = Rules.checkRoomName(name.strip());
      if (!isOpen(room)) {
        current.get().close();
        current.set(opener.apply(room));
        update();
      }
      return true;
    } catch (RoomException refused) {
      notice.failed(refused);
      return false;
    }
  }

  public void openPrivate(String member) {
    if (member.startsWith("~")) {
      notice.tell("Guests have no private rooms.");
    } else if (!member.equals(rooms.member())) {
      open("@" + member);
    }
  }

  /** For the keyboard: the next room in the list, or the one before. */
  public void step(int by) {
    int now = entries.stream().map(Entry::open).toList().indexOf(true);
    if (now >= 0) {
      open(entries.get(Math.floorMod(now + by, entries.size())).name());
    }
  }

  private boolean isOpen(String room) {
    return Rules.roomKey(room).equals(Rules.roomKey(current.get().name()));
  }

  private void roomsChanged(List<RoomSummary> summaries) {
    for (RoomSummary summary : summaries) {
      // What was said in public before a member first came is not news to them.
      if (read(summary.room()) < 0) {
        markRead(summary.room(), listed || Rules.isPrivate(summary.room()) ? 0 : summary.last());
      }
      lastByRoom.put(summary.room(), summary.last());
    }
    listed = true;
    update();
  }

  private void update() {
    List<Entry> now = new ArrayList<>();
    lastByRoom.forEach(
        (room, last) -> {
          if (isOpen(room) || read(room) > last) {
            markRead(room, last);
          }
          now.add(new Entry(room, last - read(room), isOpen(room)));
        });
    if (now.stream().noneMatch(Entry::open)) {
      now.add(new Entry(current.get().name(), 0, true));
    }
    if (!entries.equals(now)) {
      entries.setAll(now);
    }
  }

  private long read(String room) {
    String saved = settings.get(keyPrefix + room, "");
    return saved.matches("\\d{1,18}") ? Long.parseLong(saved) : -1;
  }

  private void markRead(String room, long seq) {
    settings.put(keyPrefix + room, Long.toString(seq));
  }
}
