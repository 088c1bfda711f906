package dev.footlight.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.PrivateFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.Supplier;

/** The database file: making it, checking it, migrating it and copying it. */
public final class Database {
  private static final String FILE = "footlight.db";
  private static final int VERSION = 1;
  private static final int APPLICATION_ID = 0x466f6f74;

  private Database() {}

  /**
   * Returns the folder's database at the current version. One that it refuses is left as it was.
   */
  public static Path prepare(Path folder, Supplier<String> firstInvite) throws IOException {
    Path file = folder.resolve(FILE);
    try {
      if (!Files.exists(file)) {
        create(file, firstInvite.get());
      }
      try (Sql sql = open(file)) {
        migrate(sql);
        sql.text("PRAGMA journal_mode = WAL");
      }
    } catch (SQLException e) {
      throw new IOException(
          "The data in "
              + folder
              + " cannot be written ("
              + e.getMessage()
              + "); check the disk's space and permissions.",
          e);
    }
    return file;
  }

  /** Makes {@code target} a data folder with all that {@code folder} holds at this moment. */
  public static void backUp(Path folder, Path target) throws IOException {
    if (!Files.exists(folder.resolve(FILE))) {
      throw new IOException(folder + " holds no server's data; name the right folder with --data.");
    }
    if (Files.exists(target.resolve(FILE))) {
      throw new IOException(target + " already holds a server's data; choose a new folder.");
    }
    Path draft = draftIn(PrivateFiles.createFolder(target));
    try {
      try (Sql sql = open(folder.resolve(FILE))) {
        sql.update("VACUUM INTO ?", draft.toString());
      }
      try (Sql copy = new Sql(draft)) {
        // Members may have seen more than the copy holds, so to them it is another log.
        copy.update("UPDATE meta SET value = ? WHERE key = 'epoch'", Secrets.create());
      }
      Files.move(draft, target.resolve(FILE));
    } catch (SQLException e) {
      throw new IOException(
          "The backup failed (" + e.getMessage() + "); check the disk's space.", e);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Built under another name, so that a file with the real name is always whole. */
  private static void create(Path file, String invite) throws IOException, SQLException {
    Path draft = draftIn(requireNonNull(file.getParent()));
    try {
      try (Sql sql = new Sql(draft)) {
        sql.script("PRAGMA application_id = " + APPLICATION_ID);
        migrate(sql);
        sql.update(
            "INSERT INTO meta VALUES ('epoch', ?), ('server', ?), ('invite', ?)",
            Secrets.create(),
            Secrets.create(),
            invite);
      }
      Files.move(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path draftIn(Path folder) throws IOException {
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
