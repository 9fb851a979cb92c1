package io.wildling.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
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

  /** How a line ends. */
  enum End {
    CLOSED,
    /** Inside a quoted cell. */
    OPEN,
    /** Some quote closed in the middle of a cell. */
    BROKEN
  }

  End endOf(String line, boolean startsOpen, char delimiter) {
    return scan(line, startsOpen, delimiter, place -> {});
  }

  /** Tells the places of the delimiters that are outside quotes. */
  End scan(String line, boolean startsOpen, char delimiter, IntConsumer delimiters) {
    boolean isOpen = startsOpen;
    boolean isAtCellStart = !startsOpen;
    boolean hasJustClosed = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (isOpen) {
        i += this == ESCAPED && c == '\\' ? 1 : 0;
        hasJustClosed = c == '"';
        isOpen = !hasJustClosed;
      } else if (c == delimiter) {
        delimiters.accept(i);
        isAtCellStart = true;
        hasJustClosed = false;
      } else if (!Character.isWhitespace(c)) {
        isOpen = c == '"' && (isAtCellStart || hasJustClosed);
        if (hasJustClosed && !isOpen) {
          return End.BROKEN;
        }
        isAtCellStart = false;
      }
    }
    return isOpen ? End.OPEN : End.CLOSED;
  }

  String quoted(String value) {
    String inner =
        this == DOUBLED
            ? value.replace("\"", "\"\"")
            : value.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + inner + '"';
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
