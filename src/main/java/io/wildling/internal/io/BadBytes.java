package io.wildling.internal.io;

import java.io.IOException;
import java.util.Locale;

/**
 * Bytes that the encoding cannot read, kept in the text as lone surrogates, which no decoder gives
 * otherwise. Python's {@code surrogateescape} does the same.
 */
public final class BadBytes {
  private BadBytes() {}

  static char mark(byte bad) {
    return (char) (Character.MIN_LOW_SURROGATE + (bad & 0xFF));
  }

  public static void requireNone(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isLowSurrogate(c)
          && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)))) {
        throw new IOException(
            String.format(
                Locale.ROOT, "byte 0x%02X is not valid in the file's encoding", c & 0xFF));
      }
    }
  }
}
