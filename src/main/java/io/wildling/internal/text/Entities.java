package io.wildling.internal.text;

/** Decodes HTML character references. One that is no letter decodes to a space. */
final class Entities {
  private static final int MAX_LENGTH = 12;

  private static final String[] ACCENT_NAMES = {
    "acute", "grave", "circ", "uml", "tilde", "cedil", "ring", "caron", "ogon", "dblac", "macr",
    "breve", "dot"
  };
  private static final String ACCENTS =
      "\u0301\u0300\u0302\u0308\u0303\u0327\u030a\u030c\u0328\u030b\u0304\u0306\u0307";

  private static final String[] LETTER_NAMES = {
    "szlig", "aelig", "oelig", "oslash", "eth", "thorn", "lstrok", "dstrok", "hstrok", "imath",
    "inodot", "idot", "eng", "shy", "zwnj", "zwj", "lrm", "rlm", "alpha", "beta", "gamma", "delta",
    "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi", "omicron", "pi",
    "rho", "sigmaf", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega"
  };
  private static final String LETTERS =
      "ßæœøðþłđħiiiŋ\u00ad\u00ad\u00ad\u00ad\u00adαβγδεζηθικλμνξοπρςστυφχψω";

  private Entities() {}

  /** The index after the reference that starts at {@code at}, or {@code at} if there is none. */
  static int end(char[] chars, int at) {
    int name = chars[at + 1] == '#' ? at + 2 : at + 1;
    int i = name;
    while (i - name < MAX_LENGTH && Ascii.isAlphanumeric(chars[i])) {
      i++;
    }
    return chars[i] == ';' && i > at + 2 ? i + 1 : at;
  }

  static int decode(char[] chars, int at, int end) {
    int semicolon = end - 1;
    if (chars[at + 1] == '#') {
      return number(chars, at + 2, semicolon);
    }
    for (int i = 0; i < LETTER_NAMES.length; i++) {
      if (Ascii.matches(chars, at + 1, semicolon, LETTER_NAMES[i])) {
        return LETTERS.charAt(i);
      }
    }
    for (int i = 0; i < ACCENT_NAMES.length; i++) {
      if (Ascii.matches(chars, at + 2, semicolon, ACCENT_NAMES[i])) {
        char letter = (char) CharTable.compose((char) (chars[at + 1] | 0x20), ACCENTS.charAt(i));
        return letter == 0 ? ' ' : letter;
      }
    }
    return ' ';
  }

  private static int number(char[] chars, int from, int to) {
    boolean hex = (chars[from] | 0x20) == 'x';
    int radix = hex ? 16 : 10;
    int value = 0;
    for (int i = hex ? from + 1 : from; i < to; i++) {
      int digit = Character.digit(chars[i], radix);
      value = value * radix + digit;
      if (digit < 0 || value > Character.MAX_CODE_POINT) {
        return ' ';
      }
    }
    return value;
  }
}
