package io.wildling.internal.io;

import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a table into rows, and keeps each as it was written. A quoted cell may hold line breaks.
 *
 * <p>Tab-separated corpora hold bare quotes, and spreadsheets quote. So there a quote joins lines
 * only if it closes as a quoted cell does, and the lines are not whole rows by themselves.
 */
public final class RowReader {
  /** How far a quote in tab-separated text may be followed. */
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

  /** Without a layout each line is a row, and only LF ends one. */
  public RowReader(Reader in, String name, @Nullable TableLayout layout) {
    this.in = in;
    this.name = name;
    this.layout = layout;
  }

  public boolean isReady() throws IOException {
    return !ahead.isEmpty() || position < limit || in.ready();
  }

  /** Null after the last. */
  public @Nullable Row next() throws IOException {
    Row first = nextLine();
    if (first == null
        || layout == null
        || first.body.indexOf('"') < 0
        || !isOpenAfter(first.body, false, layout.delimiter())) {
      return first;
    }
    boolean isTabbed = layout.delimiter() == '\t';
    List<Row> lines = new ArrayList<>(List.of(first));
    StringBuilder body = new StringBuilder(first.body);
    Row last = first;
    boolean isOpen = true;
    while (isOpen && !(isTabbed && body.length() > MAX_QUOTED_CHARS)) {
      Row more = nextLine();
      if (more == null) {
        break;
      }
      requireRoom(first.line, (long) body.length() + more.body.length(), "; is a quote open?");
      body.append(last.ending).append(more.body);
      last = more;
      isOpen = isOpenAfter(more.body, true, layout.delimiter());
      if (isTabbed) {
        lines.add(more);
      }
    }
    Row joined = new Row(first.line, body.toString(), last.ending);
    if (!isTabbed
        || (!isOpen && layout.isQuotedRow(joined.body, lines.stream().map(Row::body).toList()))) {
      return joined;
    }
    for (int i = lines.size() - 1; i > 0; i--) {
      ahead.push(lines.get(i));
    }
    return first;
  }

  /** Whether a quoted cell is open at the end of a line. */
  private static boolean isOpenAfter(String text, boolean wasOpen, char delimiter) {
    boolean isOpen = wasOpen;
    boolean mayOpen = !wasOpen;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean toggles = c == '"' && (isOpen || mayOpen);
      isOpen ^= toggles;
      mayOpen = !isOpen && (toggles || c == delimiter || (mayOpen && c == ' '));
    }
    return isOpen;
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
        // Old Macs end a table's row with CR alone.
        if (layout != null) {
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
