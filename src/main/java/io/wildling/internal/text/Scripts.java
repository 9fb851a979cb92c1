package io.wildling.internal.text;

/** Writing systems, as small numbers. Han, hiragana and katakana count as one. */
public final class Scripts {
  public static final int NONE = 0;
  public static final int LATIN = 1;
  public static final int CYRILLIC = 2;
  public static final int ARABIC = 3;
  public static final int DEVANAGARI = 4;
  public static final int HAN = 5;
  public static final int HANGUL = 6;
  public static final int GREEK = 7;
  private static final int THAI = 8;
  private static final int MYANMAR = 11;

  /** Every script's number is below this. */
  public static final int LIMIT = 256;

  private Scripts() {}

  /** The ISO 15924 code. */
  public static String code(int script) {
    int packed = CharTable.scriptCode(script);
    char[] letters = new char[4];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (char) (packed >>> (24 - 8 * i) & 0xFF);
    }
    return new String(letters);
  }

  /** Whether the number names a script. */
  public static boolean exists(int script) {
    return script > NONE && script < CharTable.scriptCount();
  }

  /** The script of the first letter that has one, or {@link #NONE}. */
  public static int of(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      int script = CharTable.script(CharTable.entryOfCodePoint(Character.codePointAt(text, i)));
      if (script != NONE) {
        return script;
      }
    }
    return NONE;
  }

  /** Whether each character is a word. */
  public static boolean isSyllabic(int script) {
    return script == HAN || script == HANGUL;
  }

  /** The same by ISO 15924 code, which has several names for these two. */
  public static boolean isSyllabic(String code) {
    return "Hani Hans Hant Jpan Hang Kore".contains(code) && !code.isEmpty();
  }

  /** Thai, Lao, Khmer and Myanmar, where a run of letters is a phrase. */
  public static boolean isUnspaced(int script) {
    return script >= THAI && script <= MYANMAR;
  }
}
