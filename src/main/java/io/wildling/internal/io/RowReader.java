package io.wildling.internal.io;

import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Counts;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a table into rows, and keeps each as it was written. A row goes on over several lines where
 * a quoted cell is open, or where MySQL has put a backslash before a line break.
 *
 * <p>Tab-separated corpora hold bare quotes, and spreadsheets quote. So there a quote joins lines
 * only if it closes as a quoted cell does, and the lines are not whole rows by themselves.
 */
public final class RowReader {
  /** How far a quote is followed that may turn out to be none. */
  private static final int MAX_QUOTED_CHARS = 1 << 18;

  /** A row without its line ending, which may be empty at the end of the file. */
  public record Row(long line, String body, String ending) {}

  private final Reader in;
  private final String name;
  private final @Nullable TableLayout layout;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final char[] buffer = new char[1 << 13];
  private int position;
  private int limit;
  private long line = 1;

  /** Old Macs end a table's rows with CR alone. Once a row has ended in LF, a CR is content. */
  private boolean mayEndInCr;

  /** Without a layout each line is a row, and only LF ends one. */
  public RowReader(Reader in, String name, @Nullable TableLayout layout) {
    this.in = in;
    this.name = name;
    this.layout = layout;
    this.mayEndInCr = layout != null;
  }

  public boolean isReady() throws IOException {
    return !ahead.isEmpty() || position < limit || in.ready();
  }

  /** Null after the last. */
  public @Nullable Row next() throws IOException {
    Row first = nextLine();
    if (first == null || layout == null) {
      return first;
    }
    Row row = layout.delimiter() == '\t' ? tabbedRow(first, layout) : quotedRow(first, layout);
    mayEndInCr &= row.line < layout.linesAbove() || row.ending.equals("\r");
    return row;
  }

  private Row quotedRow(Row first, TableLayout table) throws IOException {
    if (first.body.indexOf('"') < 0) {
      return first;
    }
    for (Quoting quoting : Quoting.values()) {
      List<Row> lines = untilClosed(first, quoting, table);
      Row row = join(lines);
      boolean isPlain = row.body.length() <= MAX_QUOTED_CHARS && !Quoting.mayBeEscaped(row.body);
      if (isPlain || table.fits(row.body, quoting)) {
        return row;
      }
      giveBack(lines);
    }
    return longRow(first, table);
  }

  /** Follows a quote to its end, however far, without keeping the lines apart. */
  private Row longRow(Row first, TableLayout table) throws IOException {
    StringBuilder body = new StringBuilder(first.body);
    String ending = first.ending;
    boolean isOpen = Quoting.DOUBLED.isOpenAfter(first.body, false, table.delimiter());
    for (Row more; isOpen && (more = nextLine()) != null; ending = more.ending) {
      requireRoom(first.line, (long) body.length() + more.body.length(), "; is a quote open?");
      body.append(ending).append(more.body);
      isOpen = Quoting.DOUBLED.isOpenAfter(more.body, true, table.delimiter());
    }
    return new Row(first.line, body.toString(), ending);
  }

  private Row tabbedRow(Row first, TableLayout table) throws IOException {
    if (first.body.indexOf('"') >= 0) {
      List<Row> lines = untilClosed(first, Quoting.DOUBLED, table);
      Row row = join(lines);
      if (lines.size() > 1 && table.fits(row.body, Quoting.DOUBLED) && !areRows(lines, table)) {
        return row;
      }
      giveBack(lines);
    }
    return first.body.endsWith("\\") && table.columns().size() > 1
        ? escapedRow(first, table)
        : first;
  }

  /** Whether each line is a full row, and begins with a number if the first does. */
  private static boolean areRows(List<Row> lines, TableLayout table) {
    int width = table.columns().size();
    List<List<String>> rows =
        lines.stream()
            .map(Row::body)
            .filter(body -> !body.isEmpty())
            .map(table::plainCells)
            .toList();
    if (width <= 1 || rows.stream().anyMatch(row -> row.size() != width)) {
      return false;
    }
    return !isNumber(rows.get(0).get(0)) || rows.stream().allMatch(row -> isNumber(row.get(0)));
  }

  private static boolean isNumber(String cell) {
    return Counts.parse(cell) >= 0;
  }

  /** Follows line breaks that come after a backslash, for as long as the row has room. */
  private Row escapedRow(Row first, TableLayout table) throws IOException {
    List<Row> lines = new ArrayList<>(List.of(first));
    int cells = table.plainCells(first.body).size();
    long length = first.body.length();
    for (Row last = first; last.body.endsWith("\\") && (last = nextLine()) != null; ) {
      cells += table.plainCells(last.body).size() - 1;
      if (cells > table.columns().size()) {
        ahead.push(last);
        break;
      }
      length += last.body.length();
      requireRoom(first.line, length, "");
      lines.add(last);
    }
    return join(lines);
  }

  /**
   * The lines up to one that leaves no quoted cell open, as far as a doubtful quote is followed.
   */
  private List<Row> untilClosed(Row first, Quoting quoting, TableLayout table) throws IOException {
    List<Row> lines = new ArrayList<>(List.of(first));
    long length = first.body.length();
    boolean isOpen = quoting.isOpenAfter(first.body, false, table.delimiter());
    for (Row more; isOpen && length <= MAX_QUOTED_CHARS && (more = nextLine()) != null; ) {
      length += 1 + more.body.length();
      lines.add(more);
      isOpen = quoting.isOpenAfter(more.body, true, table.delimiter());
    }
    return lines;
  }

  private static Row join(List<Row> lines) {
    Row last = lines.get(lines.size() - 1);
    if (lines.size() == 1) {
      return last;
    }
    StringBuilder body = new StringBuilder();
    lines.subList(0, lines.size() - 1).forEach(line -> body.append(line.body).append(line.ending));
    return new Row(lines.get(0).line, body.append(last.body).toString(), last.ending);
  }

  /** Lets all lines but the first be read again. */
  private void giveBack(List<Row> lines) {
    for (int i = lines.size() - 1; i > 0; i--) {
      ahead.push(lines.get(i));
    }
  }

  private @Nullable Row nextLine() throws IOException {
    if (!ahead.isEmpty()) {
      return ahead.pop();
    }
    StringBuilder body = new StringBuilder();
    while (fill()) {
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      requireRoom(line, (long) body.length() + position - start, "");
      body.append(buffer, start, position - start);
      if (position < limit) {
        if (buffer[position++] == '\n') {
          return new Row(line++, body.toString(), "\n");
        }
        if (fill() && buffer[position] == '\n') {
          position++;
          return new Row(line++, body.toString(), "\r\n");
        }
        if (mayEndInCr) {
          return new Row(line++, body.toString(), "\r");
        }
        body.append('\r');
      }
    }
    return body.length() == 0 ? null : new Row(line, body.toString(), "");
  }

  private void requireRoom(long firstLine, long length, String advice) throws IOException {
    if (length > LineReader.MAX_LENGTH) {
      throw new BadInputException(name, firstLine, "the row is " + LineReader.TOO_LONG + advice);
    }
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit;
  }
}
