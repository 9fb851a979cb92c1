package io.wildling.internal.io;

import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Counts;
import io.wildling.internal.support.Problems;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;

/** Streams the rows of a CSV or TSV table, skipping empty ones. Errors name file and line. */
public final class TableReader {
  private final String name;
  private final TableLayout layout;
  private final RowReader rows;
  private List<String> cells = List.of();
  private long line;

  public TableReader(BufferedReader in, String name, TableLayout layout) {
    this.name = name;
    this.layout = layout;
    this.rows = new RowReader(in, name, layout);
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
    for (RowReader.Row row = rows.next(); row != null; row = rows.next()) {
      line = row.line();
      try {
        cells = line <= layout.linesAbove() ? List.of() : layout.split(row.body());
      } catch (IOException e) {
        throw error(Problems.describe(e));
      }
      int width = TableLayout.width(cells);
      if (width > layout.columns().size()) {
        throw wrongWidth(width);
      }
      if (width > 0) {
        return true;
      }
    }
    return false;
  }

  public String get(int column) throws IOException {
    if (column >= cells.size()) {
      throw wrongWidth(cells.size());
    }
    return cells.get(column);
  }

  /** A cell of a column that the table or the row may lack; empty if so. */
  public String optional(String header) {
    int column = column(header);
    return column < 0 || column >= cells.size() ? "" : cells.get(column);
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
    return error(
        "expected "
            + layout.columns().size()
            + " cells, found "
            + width
            + "; quote a cell that holds the delimiter or a line break");
  }
}
