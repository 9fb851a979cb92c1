package io.wildling.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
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

  /** Finds a header row, below any title and empty rows. */
  public static Optional<TableLayout> withHeader(
      List<String> firstLines, Predicate<List<String>> isHeader) {
    return find(firstLines, isHeader, 1);
  }

  /** Finds the first data row of a table that has no header. */
  public static Optional<TableLayout> withoutHeader(
      List<String> firstLines, Predicate<List<String>> isData) {
    return find(firstLines, isData, 0);
  }

  /** The full rows among a file's first lines, in lower case. */
  public List<List<String>> sample(List<String> firstLines) {
    return firstLines.stream()
        .skip(linesAbove)
        .map(line -> cells(line, delimiter))
        .filter(row -> row.size() == columns.size() && !String.join("", row).isEmpty())
        .toList();
  }

  /** One row's cells, without their quotes. */
  public List<String> split(String row) throws IOException {
    try (CSVParser parser = CSVParser.parse(row, format(delimiter))) {
      return parser.stream()
          .flatMap(CSVRecord::stream)
          .map(cell -> clean(cell, delimiter))
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException("a quote is misplaced or never closed", e);
    }
  }

  /** Tab-separated text often holds bare quotes, so there a quote is an ordinary character. */
  static CSVFormat format(char delimiter) {
    CSVFormat.Builder format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true);
    return delimiter == '\t'
        ? format.setQuote(null).setIgnoreSurroundingSpaces(false).get()
        : format.get();
  }

  static String clean(String cell, char delimiter) {
    String value = cell.replace('\u00a0', ' ').strip();
    boolean quoted =
        delimiter == '\t' && value.length() >= 2 && value.startsWith("\"") && value.endsWith("\"");
    return quoted ? value.substring(1, value.length() - 1).replace("\"\"", "\"") : value;
  }

  private static Optional<TableLayout> find(
      List<String> lines, Predicate<List<String>> wanted, int headerRows) {
    int titles = 0;
    for (int index = 0; index < lines.size() && titles <= MAX_TITLE_ROWS; index++) {
      String line = lines.get(index);
      if (line.chars().allMatch(c -> c <= ' ' || DELIMITERS.contains((char) c))) {
        continue;
      }
      int widest = 0;
      for (char delimiter : DELIMITERS) {
        List<String> cells = cells(line, delimiter);
        // A lone cell shows no delimiter; reading on as tab-separated keeps commas in the text.
        if ((cells.size() > 1 || delimiter == '\t') && wanted.test(cells)) {
          return Optional.of(new TableLayout(delimiter, index + headerRows, cells, headerRows > 0));
        }
        widest = Math.max(widest, (int) cells.stream().filter(c -> !c.isEmpty()).count());
      }
      if (headerRows == 0 && widest > 1) {
        // Without a header, a full row that does not fit is bad data rather than a title.
        break;
      }
      titles++;
    }
    return Optional.empty();
  }

  private static List<String> cells(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return parser.stream()
          .flatMap(CSVRecord::stream)
          .map(cell -> clean(cell, delimiter).toLowerCase(Locale.ROOT))
          .toList();
    } catch (IOException | UncheckedIOException notThisDelimiter) {
      return List.of();
    }
  }
}
