package io.wildling.internal.text;

/** Tests on the ASCII that URLs and markup are made of. */
final class Ascii {
  /** The first character that is not ASCII. */
  static final char LIMIT = 0x80;

  private Ascii() {}

  static boolean isLetter(char c) {
    return (char) ((c | 0x20) - 'a') < 26;
  }

  static boolean isDigit(char c) {
    return (char) (c - '0') < 10;
  }

  static boolean isAlphanumeric(char c) {
    return isLetter(c) || isDigit(c);
  }

  /** Whether {@code lowerCase}, in either case, stands at {@code at}. */
  static boolean startsWith(char[] chars, int at, int end, String lowerCase) {
    if (end - at < lowerCase.length()) {
      return false;
    }
    for (int i = 0; i < lowerCase.length(); i++) {
      char c = chars[at + i];
      if ((isLetter(c) ? c | 0x20 : c) != lowerCase.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  static boolean matches(char[] chars, int from, int to, String lowerCase) {
    return to - from == lowerCase.length() && startsWith(chars, from, to, lowerCase);
  }
}
