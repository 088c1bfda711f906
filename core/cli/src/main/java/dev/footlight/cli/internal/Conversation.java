package dev.footlight.cli.internal;

import static java.util.Objects.requireNonNullElse;

import dev.footlight.model.Draft;
import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.model.Range;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomListener;
import dev.footlight.model.RoomService;
import dev.footlight.model.RoomSummary;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.PlainText;
import dev.footlight.model.internal.Rules;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.UiScheduler;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The terminal chat's behaviour, apart from the terminal. For the scheduler's thread. */
final class Conversation {
  static final List<String> COMMANDS =
      List.of("/join", "/msg", "/who", "/history", "/rooms", "/help", "/quit");
  private static final int RECENT = 10;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm").withZone(ZoneId.systemDefault());
  private static final String HELP =
      """
      /join ROOM       switch rooms; @NAME is the private room with that member
      /msg NAME TEXT   send a private message
      /who             who is in this room
      /history [N]     the last N messages (20 by default)
      /rooms           the rooms that you can see
      /quit            leave
      Start a line with // to send one that begins with a slash.\
      """;

  private final RoomService rooms;
  private final UiScheduler ui;
  private final Consumer<String> screen;
  private final LatestWins following = new LatestWins();
  private final Map<String, Long> lastByRoom = new LinkedHashMap<>();
  private final Map<String, CompletableFuture<Message>> unsent = new HashMap<>();
  private String room;
  private List<String> present = List.of();

  Conversation(RoomService rooms, UiScheduler ui, String room, Consumer<String> screen) {
    this.rooms = rooms;
    this.ui = ui;
    this.room = room;
    this.screen = screen;
    note("You are " + rooms.member() + ". /help lists the commands.");
    join(room);
    rooms.watchRooms(this::roomsChanged);
  }

  void typed(String line) {
    if (!line.startsWith("/") || line.startsWith("//")) {
      send(room, line.replaceFirst("^/", ""));
      return;
    }
    String[] words = line.strip().split("\\s+", 2);
    String rest = words.length > 1 ? words[1] : "";
    switch (words[0]) {
      case "/join" -> join(rest);
      case "/msg" -> whisper(rest);
      case "/who" -> note("In " + room + ": " + String.join(", ", present));
      case "/rooms" -> note("Rooms: " + String.join(", ", lastByRoom.keySet()));
      case "/history" -> history(rest.isEmpty() ? "20" : rest);
      case "/help" -> HELP.lines().forEach(this::note);
      default -> note("There is no command " + words[0] + "; /help lists them.");
    }
  }

  void note(String text) {
    screen.accept("* " + PlainText.line(text));
  }

  CompletableFuture<Boolean> allSent() {
    return CompletableFuture.allOf(unsent.values().toArray(CompletableFuture<?>[]::new))
        .handle((done, refused) -> true);
  }

  private void join(String next) {
    ui.whenDone(
        rooms.history(next, Range.newest(RECENT)),
        recent -> enter(next, recent.messages()),
        this::failed);
  }

  private void enter(String next, List<Message> recent) {
    room = next;
    note("Now in " + next + ".");
    print("", recent);
    long last = recent.stream().mapToLong(Message::seq).max().orElse(0);
    following.start(() -> rooms.subscribe(next, Interest.since(last), new OpenRoom()));
  }

  private void whisper(String nameAndText) {
    Matcher parts =
        Pattern.compile("@?(?:\"([^\"]+)\"|(\\S+))\\s+(.+)", Pattern.DOTALL).matcher(nameAndText);
    if (parts.matches()) {
      send("@" + requireNonNullElse(parts.group(1), parts.group(2)), parts.group(3));
    } else {
      note("Write /msg NAME TEXT, with the name in quotes if it has spaces.");
    }
  }

  private void history(String count) {
    if (count.matches("\\d{1,9}")) {
      ui.whenDone(
          rooms.history(room, Range.newest(Integer.parseInt(count))),
          page -> print("", page.messages()),
          this::failed);
    } else {
      note("Write /history N, where N is a number.");
    }
  }

  private void send(String to, String text) {
    if (text.isBlank()) {
      return;
    }
    Draft draft = Draft.of(text);
    CompletableFuture<Message> sent = rooms.publish(to, draft);
    unsent.put(draft.id(), sent);
    ui.whenDone(
        sent,
        message -> unsent.remove(draft.id()),
        error -> {
          unsent.remove(draft.id());
          note("Not sent: " + Failures.describe(error) + " (The up arrow brings the line back.)");
        });
  }

  /** Private messages are shown whichever room is open. */
  private void roomsChanged(List<RoomSummary> all) {
    boolean first = lastByRoom.isEmpty();
    for (RoomSummary summary : all) {
      long seen = requireNonNullElse(lastByRoom.put(summary.room(), summary.last()), 0L);
      if (!first
          && summary.last() > seen
          && Rules.isPrivate(summary.room())
          && !Rules.roomKey(summary.room()).equals(Rules.roomKey(room))) {
        ui.whenDone(
            rooms.history(summary.room(), Range.after(seen, (int) (summary.last() - seen))),
            page -> print("[" + summary.room() + "] ", page.messages()),
            this::failed);
      }
    }
  }

  private void print(String label, List<Message> messages) {
    messages.forEach(
        message ->
            screen.accept(
                TIME.format(message.at()) + " " + PlainText.line(label) + PlainText.of(message)));
  }

  private void failed(Throwable error) {
    note(Failures.describe(error));
  }

  private final class OpenRoom implements RoomListener {
    @Override
    public void onMessages(List<Message> messages) {
      print("", messages);
    }

    @Override
    public void onPresence(List<String> members) {
      present = members;
    }

    @Override
    public void onLogReplaced() {
      note("The server's history was replaced; what follows is the new one.");
    }

    @Override
    public void onRefused(RoomException reason) {
      failed(reason);
    }
  }
}
