package io.wildling.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The ways to write a quote inside a quoted cell. */
enum Quoting {
  /** As RFC 4180 and spreadsheets do. */
  DOUBLED,

  /** After a backslash, as Spark does by default. */
  ESCAPED;

  static boolean mayBeEscaped(String row) {
    return row.contains("\\\"");
  }

  /** Whether a quoted cell is open at the end of a line. */
  boolean isOpenAfter(String line, boolean wasOpen, char delimiter) {
    boolean isOpen = wasOpen;
    boolean mayOpen = !wasOpen;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (this == ESCAPED && isOpen && c == '\\') {
        i++;
      } else {
        boolean toggles = c == '"' && (isOpen || mayOpen);
        isOpen ^= toggles;
        mayOpen = !isOpen && (toggles || c == delimiter || (mayOpen && c == ' '));
      }
    }
    return isOpen;
  }

  /** A row's cells without their quotes; empty if a quote is misplaced or never closed. */
  Optional<List<String>> cells(String row, char delimiter) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setEscape(this == ESCAPED ? Character.valueOf('\\') : null)
            .setIgnoreSurroundingSpaces(delimiter != '\t')
            .get();
    List<String> cells = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(row, format)) {
      for (CSVRecord part : parser) {
        // The parser ends a record at any bare line break, but here that lies inside a cell.
        String begun = cells.isEmpty() ? "" : cells.remove(cells.size() - 1) + "\n";
        cells.add(begun + part.get(0));
        cells.addAll(part.toList().subList(1, part.size()));
      }
      return Optional.of(cells);
    } catch (IOException | UncheckedIOException misplacedQuote) {
      return Optional.empty();
    }
  }
}
