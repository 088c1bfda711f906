package dev.footlight.client;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.Link;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Rules;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.security.Trust;
import dev.footlight.scheduler.UiScheduler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** One way in: from a link and a name, through a remembered token or the invite, to a client. */
final class Joining {
  private interface Step<T> {
    T run() throws IOException;
  }

  private final Link link;
  private final String name;
  private final Executor executor;
  private final SerialExecutor serial;
  private final Deliveries deliveries;
  private final @Nullable SuspectFinder finder;
  private @Nullable Path dataFolder;
  private @Nullable Remembered remembered;

  Joining(
      Link link, String name, @Nullable SuspectFinder finder, Executor executor, UiScheduler ui) {
    this.finder = finder;
    this.link = link;
    this.name = name;
    this.executor = executor;
    serial = new SerialExecutor(executor);
    deliveries = new Deliveries(ui);
  }

  CompletableFuture<RoomClient> start(@Nullable Path dataFolder, @Nullable Path trusted) {
    this.dataFolder = dataFolder;
    CompletableFuture<RoomClient> joined =
        CompletableFuture.supplyAsync(() -> reach(trusted), serial)
            .thenCompose(http -> identify(http));
    CompletableFuture<RoomClient> result = deliveries.ui.newFuture();
    deliveries.forward(joined, result);
    var unused =
        result
            .handle((client, error) -> result.isCancelled())
            .thenAcceptBoth(
                joined,
                (cancelled, client) -> {
                  if (cancelled) {
                    client.close();
                  }
                });
    return result;
  }

  private Http reach(@Nullable Path trusted) {
    return io(() -> new Http(link.server(), trusted == null ? null : Trust.only(trusted)));
  }

  /** What is remembered is kept by the server's id, so that is asked for first. */
  private CompletableFuture<RoomClient> identify(Http http) {
    return http.serverId().thenComposeAsync(id -> enterServer(http, id), serial);
  }

  private CompletableFuture<RoomClient> enterServer(Http http, String serverId) {
    Path folder = dataFolder;
    if (folder != null) {
      remembered = io(() -> new Remembered(folder, link, serverId));
    }
    return link.isPersonal() ? enter(http, link.secret()) : enterByName(http);
  }

  private CompletableFuture<RoomClient> enterByName(Http http) {
    Rules.checkMemberName(name);
    Remembered store = remembered;
    Optional<String> token = store == null ? Optional.empty() : io(() -> store.token(name));
    if (token.isEmpty()) {
      return claimName(http);
    }
    return enter(http, token.get()).exceptionallyCompose(error -> claimIfUnknown(http, error));
  }

  private CompletableFuture<RoomClient> claimIfUnknown(Http http, Throwable error) {
    return RoomException.is(error, RoomException.Reason.NOT_INVITED)
        ? claimName(http)
        : failedFuture(error);
  }

  /** The token is kept before it is used: the name would be lost with it. */
  private CompletableFuture<RoomClient> claimName(Http http) {
    return http.join(link.secret(), name)
        .thenComposeAsync(
            token -> {
              keep(name, token);
              return enter(http, token);
            },
            serial);
  }

  private CompletableFuture<RoomClient> enter(Http http, String token) {
    HubLine line = new HubLine(http, token, serial, deliveries);
    return line.connect()
        .thenComposeAsync(connected -> line.call("Me"), serial)
        .thenCompose(me -> claimHost(line, me))
        .thenApply(me -> newClient(line, me))
        .whenCompleteAsync(
            (client, error) -> {
              if (error != null) {
                line.close(HubSocket.offline());
              }
            },
            serial);
  }

  /** Only the server can tell whether this link is its host's. */
  private CompletableFuture<Fields> claimHost(HubLine line, Fields me) {
    boolean mayBeHost =
        !me.flag("host") && !link.isPersonal() && Remembered.isLoopback(link.server());
    return mayBeHost
        ? line.call("ClaimHost", link.secret()).exceptionally(refused -> me)
        : completedFuture(me);
  }

  private RoomClient newClient(HubLine line, Fields me) {
    String member = me.text("name");
    boolean isMember = !member.startsWith("~");
    if (isMember) {
      keep(member, line.token);
    }
    Path unsent = remembered == null || !isMember ? null : remembered.outbox(member);
    Outbox outbox = line.add(new Outbox(line, unsent));
    StepOutbox steps = line.add(new StepOutbox(line, unsent, member));
    RoomClient.Parts parts =
        new RoomClient.Parts(
            outbox,
            steps,
            line.add(new Presenting(line, executor, finder)),
            line.add(new Reviewing(line, steps, executor, dataFolder)));
    return io(
        () -> {
          outbox.restore();
          steps.restore();
          return new RoomClient(line, parts, member, me.flag("host"));
        });
  }

  private void keep(String member, String token) {
    Remembered store = remembered;
    if (store != null) {
      io(
          () -> {
            store.keep(member, token);
            return token;
          });
    }
  }

  private static <T> T io(Step<T> step) {
    try {
      return step.run();
    } catch (IOException e) {
      throw RoomException.refused(Failures.describe(e));
    }
  }
}
