package dev.footlight.viewmodel;

import dev.footlight.model.Dataset;
import dev.footlight.model.Hosting;
import dev.footlight.model.Link;
import dev.footlight.model.Presenter;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomService;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/** One member's stay on one server. */
public interface Session {
  /** The way to a session. The future fails with a {@link RoomException}. */
  @FunctionalInterface
  interface Joiner {
    CompletableFuture<Session> join(Link link, String name);
  }

  RoomService rooms();

  /** Where others reach the server, with this member's token. */
  Link personalLink();

  /** The invite by which this member came, unless it is the host or came by a personal link. */
  Optional<Link> inviteLink();

  /** Present for the host alone. */
  Optional<Hosting> hosting();

  Presenter presenter(String room, Dataset dataset);

  /**
   * Present if this app runs the server and only this machine can reach it. Call it on the
   * executor.
   */
  Optional<Callable<Link>> openToNetwork();
}
