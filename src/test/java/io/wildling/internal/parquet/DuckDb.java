package io.wildling.internal.parquet;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.StringJoiner;

/** An independent writer and reader of Parquet. */
public final class DuckDb {
  private DuckDb() {}

  /** Writes a query's result, with options such as {@code COMPRESSION zstd}. */
  public static Path write(Path file, String query, String... options) {
    StringJoiner all = new StringJoiner(", ").add("FORMAT parquet");
    List.of(options).forEach(all::add);
    rows("COPY (" + query + ") TO '" + file + "' (" + all + ")");
    return file;
  }

  /** Each row of the result, its values joined by "|". */
  public static List<String> rows(String query) {
    Properties offline = new Properties();
    offline.setProperty("autoinstall_known_extensions", "false");
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:", offline);
        Statement statement = connection.createStatement()) {
      List<String> rows = new ArrayList<>();
      if (statement.execute(query)) {
        ResultSet result = statement.getResultSet();
        while (result.next()) {
          StringJoiner row = new StringJoiner("|");
          for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
            row.add(result.getString(i));
          }
          rows.add(row.toString());
        }
      }
      return rows;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The names and types of a query's columns, and then all its values. */
  public static List<String> typesAndValues(String query) {
    List<String> all =
        new ArrayList<>(rows("SELECT column_name, column_type FROM (DESCRIBE " + query + ")"));
    all.addAll(rows("SELECT CAST(COLUMNS(*) AS VARCHAR) FROM (" + query + ")"));
    return all;
  }
}
