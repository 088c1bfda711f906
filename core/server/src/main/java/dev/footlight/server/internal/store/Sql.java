package dev.footlight.server.internal.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** One SQLite connection with its prepared statements. For one thread at a time. */
final class Sql implements AutoCloseable {
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();

  Sql(Path file) throws SQLException {
    this(file, "");
  }

  /** The options are the query of an SQLite URI. */
  Sql(Path file, String options) throws SQLException {
    Properties settings = new Properties();
    settings.setProperty("busy_timeout", "5000");
    settings.setProperty("secure_delete", "true");
    settings.setProperty("jdbc.get_generated_keys", "false");
    connection =
        org.sqlite.JDBC.createConnection("jdbc:sqlite:" + file.toUri() + options, settings);
  }

  /** Runs statements that have no parameters. */
  void script(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    }
  }

  int update(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = prepared(sql, values);
    int changed = statement.executeUpdate();
    // An image must not stay in memory as a parameter.
    statement.clearParameters();
    return changed;
  }

  void setMeta(Map<String, Object> values) throws SQLException {
    for (Map.Entry<String, Object> value : values.entrySet()) {
      update("REPLACE INTO meta VALUES (?, ?)", value.getKey(), value.getValue());
    }
  }

  <T> List<T> list(String sql, Row<T> row, @Nullable Object... values) throws SQLException {
    try (ResultSet rows = prepared(sql, values).executeQuery()) {
      List<T> all = new ArrayList<>();
      while (rows.next()) {
        all.add(row.read(rows));
      }
      return all;
    }
  }

  <T> Optional<T> first(String sql, Row<T> row, @Nullable Object... values) throws SQLException {
    return list(sql, row, values).stream().findFirst();
  }

  long number(String sql, @Nullable Object... values) throws SQLException {
    return first(sql, row -> row.getLong(1), values).orElse(0L);
  }

  String text(String sql, @Nullable Object... values) throws SQLException {
    return first(sql, row -> row.getString(1), values).orElse("");
  }

  /** The driver finalises a statement that met a disk error, so none can be trusted after one. */
  void forgetStatements() {
    for (PreparedStatement statement : statements.values()) {
      try {
        statement.close();
      } catch (SQLException e) {
        // It repeats the error that brought us here.
      }
    }
    statements.clear();
  }

  private PreparedStatement prepared(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
