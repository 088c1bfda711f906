package dev.footlight.server.internal.cluster;

import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Hashes;
import dev.footlight.server.internal.store.Database;
import dev.footlight.server.internal.store.Replica;
import dev.footlight.server.internal.store.Secrets;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/** The log's first record names a database to start from: an empty one, or a single server's. */
public final class Founding {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  interface Attempt<T> {
    T run() throws IOException;
  }

  private Founding() {}

  /** Makes the folder's data the history of an empty cluster. */
  public static void moveIn(NatsAccess access, Path folder) throws IOException {
    Path file = Database.prepare(folder, Secrets::create);
    try (Shelf shelf = new Shelf(access)) {
      Optional<byte[]> before = first(shelf);
      byte[] mine = before.isPresent() ? null : offer(shelf, file);
      if (mine == null || !Arrays.equals(mine, insistOnFirst(shelf).orElse(null))) {
        throw new IOException(
            "The cluster at "
                + access
                + " already has a history; only an empty one can take a server's data.");
      }
      adopt(shelf, mine, folder);
    }
  }

  /**
   * Returns a node's database. A new folder gets the cluster's first one, which may have to be
   * made.
   */
  static Path prepare(Shelf shelf, Path folder, Supplier<String> firstInvite) throws IOException {
    Optional<byte[]> first = first(shelf);
    if (!Database.exists(folder)) {
      if (first.isEmpty()) {
        Path empty = Database.draft(folder, firstInvite.get());
        try {
          offer(shelf, empty);
        } finally {
          Files.delete(empty);
        }
        // Nodes that start together all offer one, and the first in the log wins.
        first = insistOnFirst(shelf);
      }
      adopt(shelf, first.orElseThrow(() -> new Shelf.Lost("the log")), folder);
    }
    Path file = Database.prepare(folder, firstInvite);
    Replica.Place place = Replica.placeOf(file);
    if (first.isEmpty() && !place.cluster().isEmpty()) {
      first = insistOnFirst(shelf);
    }
    if (first.isEmpty()) {
      throw place.cluster().isEmpty()
          ? new IOException(
              folder
                  + " holds a single server's data; move it into this empty cluster with 'footlight"
                  + " migrate'.")
          : new Shelf.Lost(
              "the whole log, of which this node has applied " + place.seq() + " records");
    }
    if (!Hashes.id(first.get()).equals(place.cluster())) {
      throw new IOException(
          folder
              + " holds another history than this cluster's; give this node a new folder with"
              + " --data.");
    }
    return file;
  }

  /**
   * NATS may be electing a leader. This gives up once the attempts have failed for a while, and
   * {@code progress} has got no further.
   */
  static <T> T patiently(Attempt<T> attempt, Attempt<Long> progress) throws IOException {
    long furthest = -1;
    long deadline = 0;
    while (true) {
      try {
        return attempt.run();
      } catch (Shelf.Lost | InterruptedIOException e) {
        throw e;
      } catch (IOException e) {
        if (progress.run() > furthest) {
          furthest = progress.run();
          deadline = System.nanoTime() + PATIENCE.toNanos();
        } else if (System.nanoTime() - deadline > 0) {
          throw new IOException(
              "JetStream is not working ("
                  + Failures.describe(e)
                  + "); check that most of its servers are up.",
              e);
        }
        NatsAccess.pause();
      }
    }
  }

  private static Optional<byte[]> first(Shelf shelf) throws IOException {
    return patiently(
        () -> {
          shelf.setUp();
          return shelf.read(1).map(Shelf.Stored::bytes);
        },
        () -> 0L);
  }

  /** The first record of a log that should have one. */
  private static Optional<byte[]> insistOnFirst(Shelf shelf) throws IOException {
    return patiently(() -> shelf.insistOn(1).map(Shelf.Stored::bytes), () -> 0L);
  }

  private static byte[] offer(Shelf shelf, Path database) throws IOException {
    String name = "start-" + Secrets.create();
    Path copy = Replica.snapshot(database);
    try (FileChannel in = FileChannel.open(copy)) {
      byte[] record = Batches.start(name);
      patiently(
          () -> {
            shelf.objects.put(name, Channels.newInputStream(in.position(0)));
            return name;
          },
          in::position);
      patiently(() -> shelf.append(name, record), () -> 0L);
      return record;
    } finally {
      Files.delete(copy);
    }
  }

  private static void adopt(Shelf shelf, byte[] first, Path folder) throws IOException {
    Path draft = Database.draftIn(folder);
    try {
      patiently(
          () -> {
            try (OutputStream out = Files.newOutputStream(draft)) {
              shelf.objects.get(Batches.startName(first), out);
            }
            return draft;
          },
          () -> Files.size(draft));
      Replica.install(draft, folder, Hashes.id(first));
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
