package dev.footlight.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.Map;
import java.util.function.Supplier;

/** The database file: making it, and bringing it up to date. */
public final class Database {
  static final String FILE = "footlight.db";
  static final int VERSION = 2;
  static final int APPLICATION_ID = 0x466f6f74;

  private Database() {}

  /**
   * Returns the folder's database at the current version. One that it refuses is left as it was.
   */
  public static Path prepare(Path folder, Supplier<String> firstInvite) throws IOException {
    Path file = folder.resolve(FILE);
    try {
      if (!exists(folder)) {
        replace(folder, draft(folder, firstInvite.get()));
      }
      Inspection.check(file);
      try (Sql sql = new Sql(file)) {
        migrate(sql);
        new SearchIndex(sql).bringUpToDate();
        Backups.noteIfRestored(sql, folder);
        sql.text("PRAGMA journal_mode = WAL");
      }
    } catch (SQLException e) {
      throw unwritable(folder, e);
    }
    return file;
  }

  public static boolean exists(Path folder) {
    Path file = folder.resolve(FILE);
    // A new database would take a stray write-ahead file's pages for its own.
    return Files.exists(file) || writeAheadFile(file).toFile().length() > 0;
  }

  static Path writeAheadFile(Path file) {
    return Path.of(file + "-wal");
  }

  public static void checkExists(Path folder) throws IOException {
    if (!exists(folder)) {
      throw new IOException(folder + " holds no server's data; name the right folder with --data.");
    }
  }

  /** A new database under another name, so that a file with the real name is always whole. */
  public static Path draft(Path folder, String invite) throws IOException {
    Path draft = draftIn(folder);
    try (Sql sql = new Sql(draft)) {
      sql.script("PRAGMA application_id = " + APPLICATION_ID);
      migrate(sql);
      sql.setMeta(Map.of("epoch", Secrets.create(), "server", Secrets.create(), "invite", invite));
      sql.text("PRAGMA journal_mode = WAL");
      return draft;
    } catch (SQLException e) {
      Files.delete(draft);
      throw unwritable(folder, e);
    }
  }

  static void replace(Path folder, Path draft) throws IOException {
    Files.move(draft, folder.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
  }

  private static IOException unwritable(Path folder, SQLException cause) {
    return new IOException(
        "The data in "
            + folder
            + " cannot be written ("
            + cause.getMessage()
            + "); check the disk's space and permissions.",
        cause);
  }

  public static Path draftIn(Path folder) throws IOException {
    return Files.createTempFile(folder, "writing", ".tmp");
  }

  private static void migrate(Sql sql) throws IOException, SQLException {
    for (long next = sql.number("PRAGMA user_version") + 1; next <= VERSION; next++) {
      try (InputStream script = requireNonNull(Database.class.getResourceAsStream(next + ".sql"))) {
        sql.script(
            "BEGIN;\n"
                + new String(script.readAllBytes(), UTF_8)
                + "\nPRAGMA user_version = "
                + next
                + "; COMMIT;");
      }
    }
  }
}
