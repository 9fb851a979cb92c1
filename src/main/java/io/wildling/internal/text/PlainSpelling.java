package io.wildling.internal.text;

/** How a folded word is typed on a keyboard that lacks its diacritics. */
public final class PlainSpelling {
  private static final String SPECIAL = "łđøħɗɓƙəɛɔёأإآیک";
  private static final String PLAIN = "ldohdbkeeoеااايك";
  private static final char[] LETTERS = letters();

  private PlainSpelling() {}

  public static String of(String word) {
    StringBuilder plain = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c < '\u0300' || c > '\u036f') {
        plain.append(LETTERS[c]);
      }
    }
    return word.contentEquals(plain) ? word : plain.toString();
  }

  private static char[] letters() {
    char[] bases = CharTable.baseLetters();
    char[] letters = new char[bases.length];
    for (int c = 0; c < letters.length; c++) {
      int script = CharTable.script(CharTable.entry((char) c));
      boolean accented = script == Scripts.LATIN || script == Scripts.GREEK;
      letters[c] = accented ? bases[bases[bases[c]]] : (char) c;
    }
    for (int i = 0; i < SPECIAL.length(); i++) {
      letters[SPECIAL.charAt(i)] = PLAIN.charAt(i);
    }
    return letters;
  }
}
