package io.wildling.internal.io;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Streams the rows of a CSV or TSV table, skipping empty ones. Errors name file and line. */
public final class TableReader {
  private final String name;
  private final TableLayout layout;
  private final RowLimit limit;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private String[] cells = {};
  private long line;

  public TableReader(BufferedReader in, String name, TableLayout layout) throws IOException {
    for (int i = 0; i < layout.linesAbove(); i++) {
      in.readLine();
    }
    this.name = name;
    this.layout = layout;
    this.limit = new RowLimit(in);
    this.parser = CSVParser.parse(limit, TableLayout.format(layout.delimiter()));
    this.records = parser.iterator();
  }

  /** Opens a table whose header must name the given columns, in any order and case. */
  public static TableReader withColumns(BufferedReader in, String name, String... required)
      throws IOException {
    TableLayout layout =
        TableLayout.withHeader(TextFiles.peek(in), cells -> cells.containsAll(List.of(required)))
            .orElseThrow(
                () ->
                    new BadInputException(
                        name, 1, "expected a header with " + String.join(", ", required)));
    return new TableReader(in, name, layout);
  }

  /** The place of a named column, or -1. */
  public int column(String header) {
    return layout.columns().indexOf(header);
  }

  public boolean next() throws IOException {
    int width;
    do {
      line = layout.linesAbove() + parser.getCurrentLineNumber() + 1;
      limit.charsInRow = 0;
      try {
        if (!records.hasNext()) {
          return false;
        }
        cells = records.next().values();
      } catch (UncheckedIOException e) {
        throw e.getCause() instanceof BadInputException cause
            ? cause
            : error("a quote is misplaced or never closed");
      }
      width = 0;
      for (int i = 0; i < cells.length; i++) {
        cells[i] = TableLayout.clean(cells[i], layout.delimiter());
        width = cells[i].isEmpty() ? width : i + 1;
      }
    } while (width == 0);
    if (width > layout.columns().size()) {
      throw wrongWidth(width);
    }
    return true;
  }

  public String get(int column) throws IOException {
    if (column >= cells.length) {
      throw wrongWidth(cells.length);
    }
    return cells[column];
  }

  /** A cell of a column that the table or the row may lack; empty if so. */
  public String optional(String header) {
    int column = column(header);
    return column < 0 || column >= cells.length ? "" : cells[column];
  }

  public long count(String cell) throws IOException {
    long count = Counts.parse(cell);
    if (count < 0) {
      throw error(Counts.complaint(cell));
    }
    return count;
  }

  public long line() {
    return line;
  }

  public BadInputException error(String problem) {
    return new BadInputException(name, line, problem);
  }

  private BadInputException wrongWidth(int width) {
    String advice =
        layout.delimiter() == '\t'
            ? "a tab-separated cell cannot hold a tab or a line break"
            : "quote a cell that holds the delimiter or a line break";
    return error("expected " + layout.columns().size() + " cells, found " + width + "; " + advice);
  }

  /** Keeps an unclosed quote from reading the whole file into one cell. */
  private final class RowLimit extends FilterReader {
    private long charsInRow;

    RowLimit(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
      int count = super.read(target, from, length);
      charsInRow += count;
      if (charsInRow > LineReader.MAX_LENGTH) {
        throw error(
            "the row is longer than " + LineReader.MAX_LENGTH + " characters; is a quote open?");
      }
      return count;
    }
  }
}
