package io.wildling.internal.support;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Small things that the JDK has and Android's API 26 lacks, for the code that detection runs. */
public final class Portable {
  private Portable() {}

  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && Character.isWhitespace(text.charAt(from))) {
      from++;
    }
    while (from < to && Character.isWhitespace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  public static boolean equal(
      char[] one, int from, int to, char[] other, int otherFrom, int otherTo) {
    boolean equal = to - from == otherTo - otherFrom;
    for (int i = 0; equal && i < to - from; i++) {
      equal = one[from + i] == other[otherFrom + i];
    }
    return equal;
  }

  /** Reads {@code count} bytes, or fewer at the end of the stream, and returns how many. */
  public static int read(InputStream in, byte[] target, int from, int count) throws IOException {
    int done = 0;
    for (int read; done < count && (read = in.read(target, from + done, count - done)) >= 0; ) {
      done += read;
    }
    return done;
  }

  public static byte[] readAll(InputStream in) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 15];
    for (int count; (count = in.read(buffer)) >= 0; ) {
      bytes.write(buffer, 0, count);
    }
    return bytes.toByteArray();
  }
}
