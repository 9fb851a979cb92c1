package io.wildling.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.corpus.Records;
import io.wildling.internal.io.RowReader.Row;
import io.wildling.internal.support.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;

/** Any file is either refused by name, or read as records that make up the whole of it. */
public final class TableTarget {
  private static final List<String> NAMES = List.of("a.csv", "a.tsv", "a.jsonl", "a");

  private TableTarget() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    String text = new String(input, 1, input.length - 1, UTF_8);
    StringBuilder read = new StringBuilder();
    try {
      Records records =
          new Records(
              new BufferedReader(new StringReader(text)),
              NAMES.get(input[0] & 3),
              ReadOptions.DEFAULT.withColumns(null, (input[0] & 4) == 0 ? null : "2"),
              false);
      records.head().forEach(row -> read.append(row.body()).append(row.ending()));
      for (Row row = records.next(); row != null; row = records.next()) {
        records.parse(row);
        read.append(row.body()).append(row.ending());
      }
    } catch (BadInputException refused) {
      return;
    }
    if (!text.contentEquals(read)) {
      throw new IllegalStateException("read as " + read);
    }
  }
}
