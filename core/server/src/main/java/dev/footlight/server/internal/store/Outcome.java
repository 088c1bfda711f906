package dev.footlight.server.internal.store;

import static java.util.Objects.requireNonNull;

import dev.footlight.model.RoomException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What became of one entry: a change, or a refusal. */
public record Outcome(@Nullable Change change, @Nullable RoomException refusal) {
  public static List<Change> changes(List<Outcome> outcomes) {
    return outcomes.stream().map(Outcome::change).filter(Objects::nonNull).toList();
  }

  public void complete(CompletableFuture<Change> result) {
    if (refusal == null) {
      result.complete(requireNonNull(change));
    } else {
      result.completeExceptionally(refusal);
    }
  }
}
