package dev.footlight.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.security.PrivateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The database file: making it, checking it, migrating it and copying it. */
public final class Database {
  private static final String FILE = "footlight.db";
  private static final int VERSION = 2;
  private static final int APPLICATION_ID = 0x466f6f74;

  private Database() {}

  /**
   * Returns the folder's database at the current version. One that it refuses is left as it was.
   */
  public static Path prepare(Path folder, Supplier<String> firstInvite) throws IOException {
    Path file = folder.resolve(FILE);
    try {
      if (!Files.exists(file)) {
        replace(folder, draft(folder, firstInvite.get()));
      }
      try (Sql sql = open(file)) {
        migrate(sql);
        sql.text("PRAGMA journal_mode = WAL");
      }
    } catch (SQLException e) {
      throw unwritable(folder, e);
    }
    return file;
  }

  public static boolean exists(Path folder) {
    return Files.exists(folder.resolve(FILE));
  }

  public static void checkExists(Path folder) throws IOException {
    if (!exists(folder)) {
      throw new IOException(folder + " holds no server's data; name the right folder with --data.");
    }
  }

  /**
   * Makes {@code target} a single server's data folder with all that {@code folder} holds at this
   * moment.
   */
  public static void backUp(Path folder, Path target) throws IOException {
    checkExists(folder);
    if (Files.exists(target) && !isEmptyFolder(target)) {
      throw new IOException(target + " is not empty; choose a new folder.");
    }
    try {
      // Members may have seen more than the copy holds, so to them it is another log.
      replace(target, copy(folder.resolve(FILE), PrivateFiles.createFolder(target), true));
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
    Path draft = draftIn(folder);
    try {
      try (Sql sql = open(file)) {
        sql.update("VACUUM INTO ?", draft.toString());
      }
      try (Sql copy = new Sql(draft)) {
        copy.update("DELETE FROM meta WHERE key LIKE 'cluster.%'");
        copy.setMeta(newEpoch ? Map.of("epoch", Secrets.create()) : Map.of());
      }
      return draft;
    } catch (IOException | SQLException e) {
      Files.delete(draft);
      throw e;
    }
  }

  /** A new database under another name, so that a file with the real name is always whole. */
  public static Path draft(Path folder, String invite) throws IOException {
    Path draft = draftIn(folder);
    try (Sql sql = new Sql(draft)) {
      sql.script("PRAGMA application_id = " + APPLICATION_ID);
      migrate(sql);
      sql.setMeta(Map.of("epoch", Secrets.create(), "server", Secrets.create(), "invite", invite));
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

  private static Sql open(Path file) throws IOException, SQLException {
    String fault;
    Sql sql = null;
    try {
      sql = new Sql(file);
      long version = sql.number("PRAGMA user_version");
      if (version > VERSION) {
        sql.close();
        throw new IOException(
            file + " was written by a newer Footlight (format " + version + "); upgrade this one.");
      }
      fault =
          sql.number("PRAGMA application_id") == APPLICATION_ID
              ? sql.text("PRAGMA quick_check(1)")
              : "it is not Footlight's database";
      if (fault.equals("ok")) {
        return sql;
      }
    } catch (SQLException e) {
      fault = Failures.describe(e);
    }
    if (sql != null) {
      sql.close();
    }
    throw new IOException(
        file
            + " is damaged ("
            + fault.replace('\n', ' ')
            + "); restore a backup, or choose another folder with --data.");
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
