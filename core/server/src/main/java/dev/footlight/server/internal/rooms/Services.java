package dev.footlight.server.internal.rooms;

import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.server.internal.store.Change;
import dev.footlight.server.internal.store.Log;
import dev.footlight.server.internal.store.Queries;
import dev.footlight.server.internal.store.Readers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server's state, loaded from its database and kept in step with the log. */
public final class Services {
  private static final Logger LOG = LoggerFactory.getLogger(Services.class);

  public final Loop loop;
  public final Log log;
  public final Members members;
  public final Rooms rooms;
  public final StageControl stage;
  public final FrameFinder frames;
  public final PresenterRequests presenter;
  public final Chat chat;
  public final Reviews reviews;
  public final Counters counters = new Counters();
  public final OtherNodes others;
  public final String epoch;
  public final String serverId;

  private final Thumbnails thumbnails;

  /** {@code openLog} is given the listener for the log's changes. */
  public Services(
      Loop loop,
      Readers readers,
      Function<Consumer<List<Change>>, Log> openLog,
      OtherNodes others,
      String hostKey,
      int messagesPerSecond) {
    this.loop = loop;
    this.others = others;
    epoch = readers.readNow(queries -> queries.meta("epoch"));
    serverId = readers.readNow(queries -> queries.meta("server"));
    log = openLog.apply(this::applied);
    Context context = new Context(loop, log, readers, counters, others);
    members = new Members(log, hostKey, readers.readNow(queries -> queries.meta("invite")));
    readers.readNow(Queries::members).forEach(members::set);
    rooms = new Rooms(context, members, readers.readNow(Queries::rooms));
    stage = new StageControl(context, rooms.recent);
    thumbnails = new Thumbnails(loop);
    frames = new FrameFinder(context, rooms.recent, thumbnails);
    presenter = new PresenterRequests(others, rooms.recent);
    chat = new Chat(context, frames, thumbnails, messagesPerSecond);
    reviews = new Reviews(context, messagesPerSecond);
  }

  /**
   * What to tell a caller whose call failed. A fault of ours is logged, and its details stay here.
   */
  public RoomException refusal(Throwable error) {
    counters.refusals++;
    if (loop.budget().explain(error) instanceof RoomException refused) {
      return refused;
    }
    LOG.error("A call failed.", error);
    return RoomException.refused("The server failed on this call; its log says why.");
  }

  public void close() {
    rooms.close();
  }

  private void applied(List<Change> changes) {
    Map<String, List<Message>> byRoom = new LinkedHashMap<>();
    Map<String, List<Change.StepAdded>> steps = new LinkedHashMap<>();
    for (Change change : changes) {
      if (change instanceof Change.Stored stored && !stored.repeat()) {
        counters.messages++;
        thumbnails.heard(stored.message());
        byRoom
            .computeIfAbsent(stored.message().room(), key -> new ArrayList<>())
            .add(stored.message());
      } else if (change instanceof Change.StepAdded added) {
        steps.computeIfAbsent(added.step().room(), key -> new ArrayList<>()).add(added);
      } else if (change instanceof Change.Carried carried) {
        rooms.withKey(carried.room()).carried(carried);
      } else if (change instanceof Change.MemberSet set) {
        members.setInvite(set.invite());
        members.set(set.member());
      } else if (change instanceof Change.RoomOpened opened) {
        rooms.opened(opened.room(), opened.creator());
      } else if (change instanceof Change.InviteSet set) {
        members.setInvite(set.invite());
      }
    }
    steps.forEach((key, added) -> rooms.withKey(key).deliverSteps(added));
    byRoom.forEach(rooms::deliver);
  }
}
