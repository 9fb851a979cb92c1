package io.wildling.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row cut into its cells. It knows how they were written, and so can write others alike. */
public final class CutRow {
  private static final String ESCAPED_BREAK = "\\\n";

  private final String row;
  private final char delimiter;
  private final List<String> values;

  /** Null if quotes mean nothing in this row. */
  private final @Nullable Quoting quoting;

  private CutRow(String row, char delimiter, List<String> values, @Nullable Quoting quoting) {
    this.row = row;
    this.delimiter = delimiter;
    this.values = values;
    this.quoting = quoting;
  }

  static CutRow plain(String row, char delimiter) {
    List<String> values = atEveryDelimiter(row, delimiter);
    values.replaceAll(cell -> cell.replace(ESCAPED_BREAK, "\n"));
    return new CutRow(row, delimiter, values, null);
  }

  /** Empty if a quote is misplaced or never closed. */
  static Optional<CutRow> quoted(String row, char delimiter, Quoting quoting) {
    return quoting.cells(row, delimiter).map(cells -> new CutRow(row, delimiter, cells, quoting));
  }

  /** Each cell's exact value, without its quotes. */
  public List<String> values() {
    return values;
  }

  /** The values without white space around them, and with plain spaces for no-break ones. */
  public List<String> trimmed() {
    return values.stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList();
  }

  /**
   * The row with some lines of some cells taken out: it gets their new values, by column. The other
   * cells stay as they were written.
   */
  public String with(Map<Integer, String> shortened) {
    List<String> cells = asWritten();
    shortened.forEach(
        (column, value) -> {
          if (column < cells.size() && !value.equals(values.get(column))) {
            cells.set(
                column,
                quoting == null ? value.replace("\n", ESCAPED_BREAK) : quoting.quoted(value));
          }
        });
    return String.join(String.valueOf(delimiter), cells);
  }

  private List<String> asWritten() {
    if (quoting == null) {
      return atEveryDelimiter(row, delimiter);
    }
    List<Integer> ends = new ArrayList<>();
    quoting.scan(row, false, delimiter, ends::add);
    ends.add(row.length());
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (int end : ends) {
      cells.add(row.substring(from, end));
      from = end + 1;
    }
    return cells;
  }

  private static List<String> atEveryDelimiter(String row, char delimiter) {
    List<String> cells = new ArrayList<>();
    for (int from = 0, to; from <= row.length(); from = to + 1) {
      to = row.indexOf(delimiter, from);
      to = to < 0 ? row.length() : to;
      cells.add(row.substring(from, to));
    }
    return cells;
  }
}
