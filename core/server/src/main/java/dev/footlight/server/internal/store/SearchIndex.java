package dev.footlight.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the FTS5 table {@code words}, so that it holds no trace of a deleted message. */
final class SearchIndex {
  /** A row of FTS5's {@code words_idx}. Its term is "0" and the start of a page's first word. */
  private record Key(long segment, byte[] term) {}

  private record Text(long row, String text) {}

  private final Sql sql;

  SearchIndex(Sql sql) {
    this.sql = sql;
  }

  void add(long row, String text) throws SQLException {
    sql.update("INSERT INTO words (rowid, text) VALUES (?, ?)", row, Words.of(text));
  }

  void remove(long row, String text) throws SQLException {
    String words = Words.of(text);
    sql.update("INSERT INTO words (words, rowid, text) VALUES ('delete', ?, ?)", row, words);
    sql.update("INSERT INTO words (words) VALUES ('flush')");
    for (Key key : keysThatStart(words)) {
      renew(key);
    }
  }

  /** Makes the index anew, unless its words were cut as they would be now. */
  void bringUpToDate() throws SQLException {
    if (new Queries(sql).meta("words").equals(Words.RULES)) {
      return;
    }
    sql.script("BEGIN IMMEDIATE; INSERT INTO words (words) VALUES ('delete-all')");
    List<Text> page = textsAfter(0);
    while (!page.isEmpty()) {
      for (Text message : page) {
        add(message.row(), message.text());
      }
      page = textsAfter(page.get(page.size() - 1).row());
    }
    sql.setMeta(Map.of("words", Words.RULES));
    sql.script("COMMIT");
  }

  private List<Text> textsAfter(long row) throws SQLException {
    return sql.list(
        "SELECT row, text FROM messages WHERE row > ? AND kind = 'TEXT' AND NOT deleted"
            + " ORDER BY row LIMIT 500",
        found -> new Text(found.getLong(1), found.getString(2)),
        row);
  }

  /** Keys are compared as bytes, since one may end within a character. */
  private List<Key> keysThatStart(String words) throws SQLException {
    return sql.list(
        "SELECT segid, term FROM words_idx"
            + " WHERE length(term) > 1 AND instr(?, CAST(' ' || substr(term, 2) AS BLOB))",
        row -> new Key(row.getLong(1), row.getBytes(2)),
        (Object) (" " + words).getBytes(UTF_8));
  }

  /**
   * FTS5's secure-delete keeps a page's key while the page has other words. Anything from the old
   * key up to the page's first word finds the page as well, and the next word in the index is such.
   */
  private void renew(Key key) throws SQLException {
    Optional<byte[]> next = termFrom(key);
    if (next.isPresent() && isBeforeNextPage(key, next.get())) {
      sql.update(
          "UPDATE words_idx SET term = ? WHERE segid = ? AND term = ?",
          startsWith(next.get(), key.term()) ? key.term() : next.get(),
          key.segment(),
          key.term());
    } else {
      // A merge has taken the page's words elsewhere.
      sql.update("DELETE FROM words_idx WHERE segid = ? AND term = ?", key.segment(), key.term());
    }
  }

  private Optional<byte[]> termFrom(Key key) throws SQLException {
    return sql.first(
        "SELECT CAST('0' || term AS BLOB) FROM indexed_words"
            + " WHERE term >= CAST(substr(?, 2) AS TEXT) ORDER BY term LIMIT 1",
        row -> row.getBytes(1),
        (Object) key.term());
  }

  private boolean isBeforeNextPage(Key key, byte[] term) throws SQLException {
    String between = "SELECT count(*) FROM words_idx WHERE segid = ? AND term > ? AND term <= ?";
    return sql.number(between, key.segment(), key.term(), term) == 0;
  }

  private static boolean startsWith(byte[] term, byte[] start) {
    return Arrays.equals(Arrays.copyOf(term, start.length), start);
  }
}
