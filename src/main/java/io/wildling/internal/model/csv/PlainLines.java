package io.wildling.internal.model.csv;

import io.wildling.internal.support.Counts;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines that mean the same in every dialect of CSV: a key without punctuation or spaces, a
 * comma, a positive count in digits, and a line feed.
 */
final class PlainLines {
  private static final int END = -1;

  /** Longer than any word. */
  private static final int MAX_KEY_LENGTH = 256;

  private final Reader in;
  private final char[] buffer = new char[1 << 13];
  private final char[] key = new char[MAX_KEY_LENGTH];
  private int position;
  private int limit;

  PlainLines(Reader in) {
    this.in = in;
  }

  /** Whether the text goes on with exactly these characters. */
  boolean skip(String expected) throws IOException {
    for (int i = 0; i < expected.length(); i++) {
      if (read() != expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  boolean hasNext() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit;
  }

  /** Null if the line is not plain; the reading cannot go on after that. */
  @Nullable Row next() throws IOException {
    int length = 0;
    int c = read();
    for (; isInKey(c) && length < key.length; c = read()) {
      key[length++] = (char) c;
    }
    if (c != ',') {
      return null;
    }
    long count = 0;
    for (c = read(); c >= '0' && c <= '9' && count <= Counts.MAX; c = read()) {
      count = 10 * count + c - '0';
    }
    boolean isPlain = c == '\n' && count > 0 && count <= Counts.MAX;
    return isPlain ? new Row(new String(key, 0, length), count) : null;
  }

  private int read() throws IOException {
    return hasNext() ? buffer[position++] : END;
  }

  private static boolean isInKey(int c) {
    boolean isAscii = c < 0x80;
    return isAscii ? c == Row.BOUNDARY || Character.isLetterOrDigit(c) : !Character.isSpaceChar(c);
  }
}
