package io.wildling.internal.prose;

/** Searches in a chunk's characters, which end in a line feed. */
final class Chars {
  private Chars() {}

  /** The text must have no line feed. */
  static boolean startsWith(char[] chars, int at, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (chars[at + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Where the text first starts from {@code from} up to {@code to}, or -1. */
  static int indexOf(char[] chars, int from, int to, String text) {
    for (int i = from; i < to; i++) {
      if (startsWith(chars, i, text)) {
        return i;
      }
    }
    return -1;
  }

  static int lineEnd(char[] chars, int from) {
    int i = from;
    while (chars[i] != '\n') {
      i++;
    }
    return i;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
