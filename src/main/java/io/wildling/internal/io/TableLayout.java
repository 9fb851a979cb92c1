package io.wildling.internal.io;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * How a table is laid out in its file: the delimiter, the lines above the data, and the cells of
 * the row that it was recognised by, in lower case.
 */
public record TableLayout(char delimiter, int linesAbove, List<String> columns, boolean hasHeader) {
  /** Finds the first row that has the wanted names, if all rows above it are narrower. */
  public static Optional<TableLayout> withHeader(
      List<String> firstLines, Predicate<List<String>> isHeader) {
    List<TableLayout> rows = FirstRows.of(firstLines).stream().flatMap(List::stream).toList();
    return rows.stream()
        .filter(row -> isHeader.test(row.columns))
        .findFirst()
        .filter(
            header ->
                rows.subList(0, rows.indexOf(header)).stream()
                    .filter(row -> row.delimiter == header.delimiter && !FirstRows.isComment(row))
                    .allMatch(title -> title.width() < header.width()));
  }

  /** Finds the first data row of a table that has no header. */
  public static Optional<TableLayout> withoutHeader(
      List<String> firstLines, Predicate<List<String>> isData) {
    for (List<TableLayout> readings : FirstRows.of(firstLines)) {
      Optional<TableLayout> found =
          readings.stream().filter(row -> isData.test(row.columns)).findFirst();
      // A full row that does not fit is bad data rather than a title.
      if (found.isPresent()
          || readings.stream().anyMatch(row -> row.width() > 1 && !FirstRows.isComment(row))) {
        return found.map(
            row -> new TableLayout(row.delimiter, row.linesAbove - 1, row.columns, false));
      }
    }
    return Optional.empty();
  }

  /** The same table, if its first row is a header after all. */
  public TableLayout asHeaded() {
    return new TableLayout(delimiter, linesAbove + 1, columns, true);
  }

  /** With an unnamed column for each spare delimiter, if every row of data ends in as many. */
  public TableLayout withSpareColumns(List<String> firstLines) {
    List<List<String>> rows = rows(firstLines);
    int size = rows.isEmpty() ? 0 : rows.get(0).size();
    if (size <= columns.size()
        || rows.stream().anyMatch(row -> row.size() != size || width(row) > columns.size())) {
      return this;
    }
    List<String> all = new ArrayList<>(columns);
    all.addAll(Collections.nCopies(size - columns.size(), ""));
    return new TableLayout(delimiter, linesAbove, List.copyOf(all), hasHeader);
  }

  public TableLayout withDelimiter(char other) {
    return new TableLayout(other, linesAbove, columns, hasHeader);
  }

  /** The rows of data among a file's first lines, in lower case; no cells for one that is bad. */
  public List<List<String>> rows(List<String> firstLines) {
    return rowsOf(firstLines.subList(Math.min(linesAbove, firstLines.size()), firstLines.size()))
        .stream()
        .map(row -> lowerCaseCells(row.body()))
        .filter(cells -> cells.isEmpty() || !String.join("", cells).isEmpty())
        .toList();
  }

  /** Those of them that are full. */
  public List<List<String>> sample(List<String> firstLines) {
    return rows(firstLines).stream().filter(row -> row.size() == columns.size()).toList();
  }

  /** One row's cells, without their quotes and the white space around them. */
  public List<String> split(String row) throws IOException {
    return cut(row).trimmed();
  }

  public CutRow cut(String row) throws IOException {
    if (row.indexOf('"') < 0) {
      return CutRow.plain(row, delimiter);
    }
    // A backslash escapes a quote only in a row that makes no sense otherwise.
    boolean isEscaped =
        Quoting.mayBeEscaped(row) && !fits(row, Quoting.DOUBLED) && fits(row, Quoting.ESCAPED);
    Optional<CutRow> quoted =
        CutRow.quoted(row, delimiter, isEscaped ? Quoting.ESCAPED : Quoting.DOUBLED);
    if (delimiter != '\t') {
      return quoted.orElseThrow(() -> new IOException("a quote is misplaced or never closed"));
    }
    CutRow plain = CutRow.plain(row, delimiter);
    int plainWidth = plain.values().size();
    return quoted
        .filter(cells -> cells.values().size() == plainWidth || plainWidth != columns.size())
        .orElse(plain);
  }

  /** The number of cells up to the last that is not empty. */
  public static int width(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public int width() {
    return width(columns);
  }

  /** Whether a row is well quoted in this way, and then no wider than the table. */
  boolean fits(String row, Quoting quoting) {
    return quoting
        .cells(row, delimiter)
        .filter(cells -> columns.isEmpty() || cells.size() <= columns.size())
        .isPresent();
  }

  List<RowReader.Row> rowsOf(List<String> lines) {
    RowReader reader = new RowReader(new StringReader(String.join("\n", lines)), "", this);
    List<RowReader.Row> rows = new ArrayList<>();
    try {
      for (RowReader.Row row = reader.next(); row != null; row = reader.next()) {
        rows.add(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  List<String> lowerCaseCells(String row) {
    try {
      return split(row).stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    } catch (IOException notThisDelimiter) {
      return List.of();
    }
  }
}
