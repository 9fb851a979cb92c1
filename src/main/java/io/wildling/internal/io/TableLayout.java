package io.wildling.internal.io;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * How a table is laid out in its file: the delimiter, the lines above the data, and the cells of
 * the row that it was recognised by, in lower case.
 */
public record TableLayout(char delimiter, int linesAbove, List<String> columns, boolean hasHeader) {
  private static final List<Character> DELIMITERS = List.of('\t', ',', ';', '|');
  private static final int MAX_TITLE_ROWS = 3;

  /**
   * Finds a header row. Only empty rows and titles stand above it, and a title is narrower than it
   * is: so a row of data is never taken for the header.
   */
  public static Optional<TableLayout> withHeader(
      List<String> firstLines, Predicate<List<String>> isHeader) {
    return withHeader(firstLines, isHeader, header -> false);
  }

  /** As above; a header that {@code isCertain} may have titles of any width above it. */
  public static Optional<TableLayout> withHeader(
      List<String> firstLines,
      Predicate<List<String>> isHeader,
      Predicate<List<String>> isCertain) {
    TableLayout found = null;
    List<TableLayout> above = new ArrayList<>();
    for (List<TableLayout> readings : firstRows(firstLines)) {
      for (TableLayout row : readings) {
        boolean isWidest =
            above.stream()
                .allMatch(title -> title.delimiter != row.delimiter || title.width() < row.width());
        boolean beatsFound =
            found == null
                || (isWidest && found.delimiter == row.delimiter && !row.columns.contains(""));
        if (beatsFound && (isWidest || isCertain.test(row.columns)) && isHeader.test(row.columns)) {
          found = row;
        }
      }
      above.addAll(readings);
    }
    return Optional.ofNullable(found);
  }

  /** Finds the first data row of a table that has no header. */
  public static Optional<TableLayout> withoutHeader(
      List<String> firstLines, Predicate<List<String>> isData) {
    for (List<TableLayout> readings : firstRows(firstLines)) {
      Optional<TableLayout> found =
          readings.stream().filter(row -> isData.test(row.columns)).findFirst();
      // A full row that does not fit is bad data rather than a title.
      if (found.isPresent() || readings.stream().anyMatch(row -> row.width() > 1)) {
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

  public TableLayout withDelimiter(char other) {
    return new TableLayout(other, linesAbove, columns, hasHeader);
  }

  /** The rows of data among a file's first lines, in lower case; no cells for one that is bad. */
  public List<List<String>> rows(List<String> firstLines) {
    return rowsOf(firstLines.subList(Math.min(linesAbove, firstLines.size()), firstLines.size()))
        .stream()
        .map(row -> lowerCase(row.body()))
        .filter(cells -> cells.isEmpty() || !String.join("", cells).isEmpty())
        .toList();
  }

  /** Those of them that are full. */
  public List<List<String>> sample(List<String> firstLines) {
    return rows(firstLines).stream().filter(row -> row.size() == columns.size()).toList();
  }

  /** One row's cells, without their quotes. */
  public List<String> split(String row) throws IOException {
    if (row.indexOf('"') < 0) {
      return plainCells(row);
    }
    Optional<List<String>> quoted = quotedCells(row);
    if (delimiter != '\t') {
      return quoted.orElseThrow(() -> new IOException("a quote is misplaced or never closed"));
    }
    List<String> plain = plainCells(row);
    return quoted
        .filter(cells -> cells.size() == plain.size() || plain.size() != columns.size())
        .orElse(plain);
  }

  /** Whether tab-separated lines are one row with a quoted cell, rather than a row each. */
  boolean isQuotedRow(String joined, List<String> lines) {
    return quotedCells(joined)
            .filter(cells -> columns.isEmpty() || cells.size() <= columns.size())
            .isPresent()
        && (columns.size() <= 1
            || lines.stream()
                .anyMatch(line -> !line.isEmpty() && plainCells(line).size() != columns.size()));
  }

  /** Up to the last cell that is not empty. */
  private int width() {
    int width = columns.size();
    while (width > 0 && columns.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  private List<String> plainCells(String row) {
    List<String> cells = new ArrayList<>();
    for (int from = 0, to; from <= row.length(); from = to + 1) {
      to = row.indexOf(delimiter, from);
      to = to < 0 ? row.length() : to;
      cells.add(clean(row.substring(from, to)));
    }
    return cells;
  }

  private Optional<List<String>> quotedCells(String row) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter != '\t')
            .get();
    try (CSVParser parser = CSVParser.parse(row, format)) {
      return Optional.of(
          parser.stream().flatMap(CSVRecord::stream).map(TableLayout::clean).toList());
    } catch (IOException | UncheckedIOException misplacedQuote) {
      return Optional.empty();
    }
  }

  private static String clean(String cell) {
    return cell.replace('\u00a0', ' ').strip();
  }

  /** The first few rows that are not empty, each as the header that each delimiter makes of it. */
  private static List<List<TableLayout>> firstRows(List<String> lines) {
    List<List<TableLayout>> rows = new ArrayList<>();
    for (int index = 0; index < lines.size() && rows.size() <= MAX_TITLE_ROWS; index++) {
      if (lines.get(index).chars().allMatch(c -> c <= ' ' || DELIMITERS.contains((char) c))) {
        continue;
      }
      List<TableLayout> readings = new ArrayList<>();
      int spanned = 1;
      for (char delimiter : DELIMITERS) {
        // A quote in tab-separated text may be bare, and the width is not yet known to tell by.
        TableLayout unknown = new TableLayout(delimiter, 0, List.of(), false);
        List<String> rest = lines.subList(index, delimiter == '\t' ? index + 1 : lines.size());
        String row = unknown.rowsOf(rest).get(0).body();
        List<String> cells = unknown.lowerCase(row);
        // A lone cell shows no delimiter; reading on as tab-separated keeps commas in the text.
        if (cells.size() > 1 || delimiter == '\t') {
          readings.add(new TableLayout(delimiter, index + 1, cells, true));
          spanned = Math.max(spanned, row.split("\n", -1).length);
        }
      }
      rows.add(readings);
      index += spanned - 1;
    }
    return rows;
  }

  private List<RowReader.Row> rowsOf(List<String> lines) {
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

  private List<String> lowerCase(String row) {
    try {
      return split(row).stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    } catch (IOException notThisDelimiter) {
      return List.of();
    }
  }
}
