package dev.footlight.server.internal.store;

import static java.util.Objects.requireNonNull;

import dev.footlight.model.RoomException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A node's database, and how far along its cluster's log it is. It is not synced: the log has what
 * it loses.
 */
public final class Replica implements AutoCloseable {
  /** One node's entries. They carry its storage limit, so that every node refuses the same ones. */
  public record Batch(String writer, long number, long mostImageBytes, List<Entry> entries) {}

  /**
   * The hashes of the log's first record and of the last one applied. A single server's are empty.
   */
  public record Place(String cluster, long seq, String mark) {}

  private final Committer committer;
  private Place place;
  private volatile long storedImageBytes;

  public Replica(Path file) throws IOException {
    place = placeOf(file);
    try {
      committer = new Committer(file, false);
      storedImageBytes = number(new Queries(committer.sql).meta("stored"));
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  public static Place placeOf(Path file) throws IOException {
    try (Sql sql = new Sql(file)) {
      Queries queries = new Queries(sql);
      return new Place(
          queries.meta("cluster.id"),
          number(queries.meta("cluster.seq")),
          queries.meta("cluster.mark"));
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /**
   * A copy beside the file that belongs to no cluster. A node's gets a new epoch, since members may
   * have seen more.
   */
  public static Path snapshot(Path file) throws IOException {
    try {
      return Backups.copy(
          file, requireNonNull(file.getParent()), !placeOf(file).cluster().isEmpty());
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Makes a snapshot the folder's database, at the first record of that cluster's log. */
  public static void install(Path snapshot, Path folder, String cluster) throws IOException {
    try (Sql sql = new Sql(snapshot)) {
      sql.setMeta(Map.of("cluster.id", cluster, "cluster.seq", 1, "cluster.mark", cluster));
    } catch (SQLException e) {
      throw failure(e);
    }
    Database.replace(folder, snapshot);
  }

  /** From any thread. */
  public long storedImageBytes() {
    return storedImageBytes;
  }

  /** Why this node's disk cannot take the entry's image, if it cannot. From any thread. */
  public Optional<RoomException> lackOfSpace(Entry entry) {
    return committer.space.refusal(entry.imageBytes());
  }

  /** To be called about once a second. */
  public void finishErasing() {
    committer.finishErasing();
  }

  public Place place() {
    return place;
  }

  /** A batch that is a repeat, or that its writer gave up and has passed, changes nothing. */
  public List<Outcome> apply(Batch batch, long seq, String mark) throws IOException {
    try {
      String writer = "cluster.writer." + batch.writer();
      long last = number(new Queries(committer.sql).meta(writer));
      List<Outcome> outcomes =
          committer.commit(
              batch.number() > last ? batch.entries() : List.of(),
              batch.mostImageBytes(),
              Map.of(
                  "cluster.seq",
                  seq,
                  "cluster.mark",
                  mark,
                  writer,
                  Math.max(last, batch.number())));
      place = new Place(place.cluster(), seq, mark);
      storedImageBytes = number(new Queries(committer.sql).meta("stored"));
      return outcomes;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private static long number(String text) {
    return text.isEmpty() ? 0 : Long.parseLong(text);
  }

  private static IOException failure(SQLException cause) {
    return new IOException("this node's database failed: " + cause.getMessage(), cause);
  }

  @Override
  public void close() {
    committer.close();
  }
}
