package io.wildling.internal.io;

import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Counts;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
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
  private static final int BUFFER_CHARS = 1 << 13;

  /** How far a quote is followed that may well be a plain character. */
  private static final int MAX_DOUBTFUL_CHARS = 1 << 18;

  /** A row without its line ending, which may be empty at the end of the file. */
  public record Row(long line, String body, String ending) {}

  private final Reader in;
  private final String name;
  private final @Nullable TableLayout layout;
  private char[] buffer = new char[BUFFER_CHARS];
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
    return position < limit || in.ready();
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

  /** A line whose quote leads nowhere is a bad row by itself, so the rows after it can be read. */
  private Row quotedRow(Row first, TableLayout table) throws IOException {
    if (first.body.indexOf('"') < 0) {
      return first;
    }
    for (Quoting quoting : Quoting.values()) {
      Followed followed = follow(first, quoting, table, Long.MAX_VALUE);
      String body = followed.row.body;
      if (followed.isClosed && (!Quoting.mayBeEscaped(body) || table.fits(body, quoting))) {
        return followed.row;
      }
      giveBack(first, followed.row);
    }
    return first;
  }

  private Row tabbedRow(Row first, TableLayout table) throws IOException {
    if (first.body.indexOf('"') >= 0) {
      Row row = follow(first, Quoting.DOUBLED, table, MAX_DOUBTFUL_CHARS).row;
      if (!row.equals(first) && table.fits(row.body, Quoting.DOUBLED) && !areRows(row, table)) {
        return row;
      }
      giveBack(first, row);
    }
    return first.body.endsWith("\\") && table.columns().size() > 1
        ? escapedRow(first, table)
        : first;
  }

  /** Whether each line is a full row, and begins with a number if the first does. */
  private static boolean areRows(Row lines, TableLayout table) {
    int width = table.columns().size();
    List<List<String>> rows =
        lines.body.lines().filter(text -> !text.isEmpty()).map(RowReader::tabbedCells).toList();
    if (width <= 1 || rows.stream().anyMatch(row -> row.size() != width)) {
      return false;
    }
    return !isNumber(rows.get(0).get(0)) || rows.stream().allMatch(row -> isNumber(row.get(0)));
  }

  private static List<String> tabbedCells(String text) {
    return CutRow.plain(text, '\t').values();
  }

  private static boolean isNumber(String cell) {
    return Counts.parse(cell) >= 0;
  }

  /** Follows line breaks that come after a backslash, for as long as the row has room. */
  private Row escapedRow(Row first, TableLayout table) throws IOException {
    StringBuilder body = new StringBuilder(first.body);
    int cells = tabbedCells(first.body).size();
    Row last = first;
    for (Row more; last.body.endsWith("\\") && (more = nextLine()) != null; last = more) {
      cells += tabbedCells(more.body).size() - 1;
      if (cells > table.columns().size()) {
        unread(more.body + more.ending, more.line);
        break;
      }
      requireRoom(first.line, (long) body.length() + more.body.length(), "");
      body.append(last.ending).append(more.body);
    }
    return new Row(first.line, body.toString(), last.ending);
  }

  /** A line with those that its quote runs over. */
  private record Followed(Row row, boolean isClosed) {}

  private Followed follow(Row first, Quoting quoting, TableLayout table, long maxChars)
      throws IOException {
    Quoting.End end = quoting.endOf(first.body, false, table.delimiter());
    if (end != Quoting.End.OPEN) {
      return new Followed(first, end == Quoting.End.CLOSED);
    }
    StringBuilder body = new StringBuilder(first.body);
    Row last = first;
    for (Row more;
        end == Quoting.End.OPEN && body.length() <= maxChars && (more = nextLine()) != null;
        last = more) {
      requireRoom(first.line, (long) body.length() + more.body.length(), "; is a quote open?");
      body.append(last.ending).append(more.body);
      end = quoting.endOf(more.body, true, table.delimiter());
    }
    return new Followed(
        new Row(first.line, body.toString(), last.ending), end == Quoting.End.CLOSED);
  }

  /** Lets the lines of a row that come after its first be read again. */
  private void giveBack(Row first, Row row) {
    if (!row.equals(first)) {
      unread(
          row.body.substring(first.body.length() + first.ending.length()) + row.ending,
          first.line + 1);
    }
  }

  private void unread(String text, long firstLine) {
    char[] waiting = (text + new String(buffer, position, limit - position)).toCharArray();
    buffer = Arrays.copyOf(waiting, Math.max(BUFFER_CHARS, waiting.length));
    position = 0;
    limit = waiting.length;
    line = firstLine;
  }

  private @Nullable Row nextLine() throws IOException {
    StringBuilder body = new StringBuilder();
    while (fill()) {
      int start = position;
      position = nextLineBreak();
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

  /** The place of the next CR or LF in the buffer, or else the buffer's limit. */
  private int nextLineBreak() {
    int at = position;
    while (at < limit && buffer[at] != '\n' && buffer[at] != '\r') {
      at++;
    }
    return at;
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
