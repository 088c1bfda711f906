package dev.footlight.server.internal.store;

import dev.footlight.protocol.internal.security.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Copies of the database, and what serving one needs. */
public final class Backups {
  private static final Logger LOG = LoggerFactory.getLogger(Backups.class);

  private Backups() {}

  /**
   * Makes {@code target} a single server's data folder with all that {@code folder} holds at this
   * moment.
   */
  public static void make(Path folder, Path target) throws IOException {
    Database.checkExists(folder);
    if (Files.exists(target) && !isEmptyFolder(target)) {
      throw new IOException(target + " is not empty; choose a new folder.");
    }
    try {
      // Members may have seen more than the copy holds, so to them it is another log.
      Path file = folder.resolve(Database.FILE);
      Inspection.check(file);
      Database.replace(target, copy(file, PrivateFiles.createFolder(target), true));
    } catch (SQLException e) {
      throw new IOException(
          "The backup failed (" + e.getMessage() + "); check the disk's space.", e);
    }
  }

  private static boolean isEmptyFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return false;
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.findAny().isEmpty();
    }
  }

  /** Returns a draft in that folder, which belongs to no cluster. */
  static Path copy(Path file, Path folder, boolean newEpoch) throws IOException, SQLException {
    Path draft = Database.draftIn(folder);
    try {
      try (Sql sql = new Sql(file)) {
        sql.update("VACUUM INTO ?", draft.toString());
      }
      try (Sql copy = new Sql(draft)) {
        copy.update("DELETE FROM meta WHERE key LIKE 'cluster.%'");
        copy.setMeta(newEpoch ? Map.of("epoch", Secrets.create()) : Map.of());
      }
      return draft;
    } catch (SQLException e) {
      Files.delete(draft);
      throw e;
    }
  }

  /**
   * Gives a backup a new epoch when it is first served, since members may have seen another copy of
   * it go on. A backup of any version is known by its journal mode: all that was served is in WAL
   * mode, and the only other copies are a node's first database.
   */
  static void noteIfRestored(Sql sql, Path folder) throws SQLException {
    Queries queries = new Queries(sql);
    String invite = Secrets.hash(queries.meta("invite"));
    if (!sql.text("PRAGMA journal_mode").equals("wal") && queries.meta("cluster.id").isEmpty()) {
      sql.setMeta(Map.of("epoch", Secrets.create(), "restored", invite));
    }
    if (queries.meta("restored").equals(invite)) {
      LOG.warn(
          "The data in {} was restored from a backup, so members who were revoked since, and links"
              + " and invites that were replaced since, work again. Look through 'footlight"
              + " members', and repeat each 'footlight members --revoke' and '--new-link'. Then run"
              + " 'footlight invite --renew', which ends this warning.",
          folder);
    }
  }
}
