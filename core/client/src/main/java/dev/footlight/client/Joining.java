package dev.footlight.client;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.Link;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Rules;
import dev.footlight.model.internal.Trust;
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
  private @Nullable Remembered remembered;

  Joining(Link link, String name, Executor executor, UiScheduler ui) {
    this.link = link;
    this.name = name;
    this.executor = executor;
    serial = new SerialExecutor(executor);
    deliveries = new Deliveries(ui);
  }

  CompletableFuture<RoomClient> start(@Nullable Path dataFolder, @Nullable Path trusted) {
    CompletableFuture<RoomClient> joined =
        CompletableFuture.supplyAsync(
                () ->
                    io(() -> new Http(link.server(), trusted == null ? null : Trust.only(trusted))),
                serial)
            .thenCompose(
                http ->
                    http.serverId()
                        .thenComposeAsync(
                            serverId -> {
                              if (dataFolder != null) {
                                remembered = io(() -> new Remembered(dataFolder, link, serverId));
                              }
                              return link.isPersonal()
                                  ? enter(http, link.secret())
                                  : enterByName(http);
                            },
                            serial));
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

  private CompletableFuture<RoomClient> enterByName(Http http) {
    Rules.checkMemberName(name);
    Remembered store = remembered;
    Optional<String> token = store == null ? Optional.empty() : io(() -> store.token(name));
    return token.isEmpty()
        ? claimName(http)
        : enter(http, token.get())
            .exceptionallyCompose(
                error ->
                    RoomException.is(error, RoomException.Reason.NOT_INVITED)
                        ? claimName(http)
                        : failedFuture(error));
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
    Line line = new Line(http, token, serial, deliveries);
    return line.connect()
        .thenComposeAsync(connected -> line.call("Me"), serial)
        .thenCompose(
            me -> {
              // Only the server can tell whether this link is its host's.
              boolean mayBeHost =
                  !me.flag("host") && !link.isPersonal() && Remembered.isLoopback(link.server());
              return mayBeHost
                  ? line.call("ClaimHost", link.secret()).exceptionally(refused -> me)
                  : completedFuture(me);
            })
        .thenApply(
            me -> {
              String member = me.text("name");
              boolean isMember = !member.startsWith("~");
              if (isMember) {
                keep(member, token);
              }
              Outbox outbox =
                  line.add(
                      new Outbox(
                          line,
                          remembered == null || !isMember ? null : remembered.outbox(member)));
              return io(
                  () -> {
                    outbox.restore();
                    return new RoomClient(line, outbox, executor, member, me.flag("host"));
                  });
            })
        .whenCompleteAsync(
            (client, error) -> {
              if (error != null) {
                line.close(HubSocket.offline());
              }
            },
            serial);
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
