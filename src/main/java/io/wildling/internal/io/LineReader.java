package io.wildling.internal.io;

import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads lines that end in LF or CRLF, and nothing else, up to a stated length. */
public final class LineReader {
  /** In characters; also the limit on one row of a table. A line is copied a few times over. */
  public static final int MAX_LENGTH =
      (int) Math.min(20_000_000, Runtime.getRuntime().maxMemory() / 20);

  static final String TOO_LONG =
      "longer than "
          + MAX_LENGTH
          + " characters"
          + (MAX_LENGTH < 20_000_000 ? ", the most that this heap allows" : "");

  private final Reader in;
  private final String name;
  private final char[] buffer = new char[1 << 16];
  private int position;
  private int limit;
  private long number;

  public LineReader(Reader in, String name) {
    this.in = in;
    this.name = name;
  }

  /** The next line without its ending, or null after the last. */
  public @Nullable String next() throws IOException {
    StringBuilder begun = null;
    while (true) {
      int start = position;
      int end = start;
      while (end < limit && buffer[end] != '\n') {
        end++;
      }
      boolean complete = end < limit;
      position = complete ? end + 1 : end;
      if (complete && begun == null) {
        number++;
        boolean crlf = end > start && buffer[end - 1] == '\r';
        return new String(buffer, start, end - start - (crlf ? 1 : 0));
      }
      if (end > start) {
        begun = (begun == null ? new StringBuilder() : begun).append(buffer, start, end - start);
        if (begun.length() > MAX_LENGTH) {
          throw new BadInputException(name, number + 1, "the line is " + TOO_LONG);
        }
      }
      if (complete || !fill()) {
        return begun == null ? null : finish(begun, complete);
      }
    }
  }

  /** The number of the line that {@link #next} returned last, from 1. */
  public long number() {
    return number;
  }

  /** Whether a line can be had without waiting for the source, as far as can be told. */
  public boolean isReady() throws IOException {
    for (int i = limit - 1; i >= position; i--) {
      if (buffer[i] == '\n') {
        return true;
      }
    }
    return in.ready();
  }

  private String finish(StringBuilder line, boolean complete) {
    number++;
    boolean crlf = complete && line.charAt(line.length() - 1) == '\r';
    return line.substring(0, line.length() - (crlf ? 1 : 0));
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = Math.max(0, in.read(buffer));
    return limit > 0;
  }
}
