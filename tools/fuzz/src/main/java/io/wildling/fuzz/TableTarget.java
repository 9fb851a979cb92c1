package io.wildling.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.records.BadRowException;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.records.RecordWriter;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.textfile.Reading;
import io.wildling.internal.textfile.Reading.PlainLines;
import io.wildling.internal.textfile.TextRecords;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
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
    ReadOptions options =
        ReadOptions.DEFAULT.withEncoding(UTF_8).withColumns(null, (input[0] & 4) == 0 ? null : "2");
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    try (RecordSource records =
        TextRecords.open(
            new ByteArrayInputStream(text.getBytes(UTF_8)),
            NAMES.get(input[0] & 3),
            new Reading(options, PlainLines.IF_NO_TABLE, note -> {}, warning -> {}))) {
      RecordWriter writer = records.newWriter(written, List.of());
      for (RawRecord record = records.next(); record != null; record = records.next()) {
        writer.write(record.parse(), Edit.NONE);
      }
    } catch (BadInputException | BadRowException refused) {
      return;
    }
    if (!withoutMarks(text).equals(withoutMarks(written.toString(UTF_8)))) {
      throw new IllegalStateException("read as " + written.toString(UTF_8));
    }
  }

  /** Only a table keeps its byte-order mark. */
  private static String withoutMarks(String text) {
    return text.replace("\ufeff", "");
  }
}
