package io.wildling.internal.textfile;

import io.wildling.internal.io.BadBytes;
import io.wildling.internal.io.RowReader.Row;
import io.wildling.internal.records.BadRowException;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.support.Problems;
import java.io.IOException;

/** A line of a text file, or the lines of one row. */
record TextRow(String file, Row row, Parser parser) implements RawRecord {
  /** Reads a row. A fault's message need not say where the row is. */
  interface Parser {
    WrittenRecord parse(Row row) throws IOException;
  }

  @Override
  public long line() {
    return row.line();
  }

  @Override
  public int size() {
    return row.body().length();
  }

  @Override
  public String asWritten() {
    return row.body();
  }

  @Override
  public ParsedRecord parse() throws BadRowException {
    try {
      BadBytes.requireNone(row.body());
      return parser.parse(row);
    } catch (IOException e) {
      throw new BadRowException(file, row.line(), Problems.describe(e));
    }
  }
}
