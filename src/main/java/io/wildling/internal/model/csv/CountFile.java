package io.wildling.internal.model.csv;

import io.wildling.internal.io.TableReader;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.support.Problems;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A language's words or grams, each with a count. The default model has eleven million such rows,
 * so a file that is as training wrote it takes a short cut. Anything else in it, such as a quote or
 * a mistake, sends the whole file to the {@link TableReader}, which takes every dialect and names
 * the line of an error.
 */
record CountFile(Path path, @Nullable Charset encoding, Kind kind) {
  /**
   * What a file holds.
   *
   * @param keys gives the keys that a cell stands for, and none if it is not {@code expected}
   */
  record Kind(
      String keyColumn, String countColumn, String expected, Function<String, List<String>> keys) {}

  /** The first rows, up to the cell at which there are {@code limit} of them. */
  List<Row> read(int limit) throws IOException {
    Optional<List<Row>> plain = readPlain(limit);
    return plain.isPresent() ? plain.get() : readTable(limit);
  }

  /** Empty unless every line is plain. */
  Optional<List<Row>> readPlain(int limit) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (BufferedReader in = TextFiles.open(path, encoding)) {
      PlainLines lines = new PlainLines(in);
      if (!lines.skip(kind.keyColumn + "," + kind.countColumn + "\n")) {
        return Optional.empty();
      }
      while (rows.size() < limit && lines.hasNext()) {
        Row line = lines.next();
        if (line == null || !add(line.key(), line.count(), rows)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(rows);
  }

  List<Row> readTable(int limit) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (BufferedReader in = TextFiles.open(path, encoding)) {
      TableReader table =
          TableReader.withColumns(in, path.toString(), kind.keyColumn, kind.countColumn);
      int keyColumn = table.column(kind.keyColumn);
      int countColumn = table.column(kind.countColumn);
      while (rows.size() < limit && table.next()) {
        String cell = table.get(keyColumn);
        long count = table.count(table.get(countColumn));
        if (count == 0) {
          throw table.error("the count is 0; remove the row instead");
        }
        if (!add(cell, count, rows)) {
          throw table.error(Problems.quote(cell) + " is not " + kind.expected);
        }
      }
    }
    return rows;
  }

  /** False if the cell stands for no key. */
  private boolean add(String cell, long count, List<Row> rows) {
    List<String> keys = kind.keys.apply(cell);
    for (String key : keys) {
      rows.add(new Row(key, count));
    }
    return !keys.isEmpty();
  }
}
