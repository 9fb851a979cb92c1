package io.wildling.internal.text;

/**
 * Finds the punctuation that source code and kaomoji have between their words, and prose has not.
 */
public final class Signs {
  private static final String CODE = "{}[]=\\_$^|<>~`";

  /** These are prose too, unless they join two Latin words. */
  private static final String JOINING = ".,(:/;";

  /** With fewer signs than one for so many words, a text is prose. */
  private static final int WORDS_PER_SIGN = 6;

  private static final char FIRST_EMOJI = '\u2600';

  private Signs() {}

  public static boolean areMany(Words words) {
    int count = words.count;
    // Most text has too little between its words to need a closer look; a table has no spaces.
    int spare = words.sourceLength - words.starts[count] - (count - 1);
    if (count == 0
        || (spare < 2 + count / 3
            && (words.source[words.sourceEnds[0]] <= ' ' || spare > 0)
            && words.script(0) == words.script(count - 1)
            && words.script(0) == words.script(count / 2))) {
      return false;
    }
    int signs = 0;
    for (int word = 0; word <= count; word++) {
      signs += standBefore(words, word) ? 1 : 0;
    }
    return signs >= (spare >= count ? 1 : 2) && signs * WORDS_PER_SIGN >= count;
  }

  /** How many signs of code a word has: one on either side, and a capital inside it. */
  public static int around(Words words, int word) {
    return (standBefore(words, word) ? 1 : 0)
        + (standBefore(words, word + 1) ? 1 : 0)
        + (isCamelCase(words, word) ? 1 : 0);
  }

  /** Whether there is such a sign before a word; {@code words.count()} asks about the end. */
  private static boolean standBefore(Words words, int word) {
    int from = word == 0 ? 0 : words.sourceEnds[word - 1];
    int to = word == words.count ? words.sourceLength : words.sourceStarts[word];
    boolean inner = word > 0 && word < words.count;
    boolean latinBefore = inner && words.script(word - 1) == Scripts.LATIN;
    boolean latinAfter = inner && words.script(word) == Scripts.LATIN;
    if (inner && from == to) {
      // Only Latin is written up against another script.
      return !latinBefore && !latinAfter && words.script(word - 1) != words.script(word);
    }
    boolean tight = latinBefore && latinAfter;
    boolean joining = false;
    for (int i = from; i < to; i++) {
      char c = words.source[i];
      if (c <= ' ') {
        tight = false;
      } else if (isCode(c) || isCodePair(c, words.source[i + 1])) {
        return true;
      } else {
        joining |=
            JOINING.indexOf(c) >= 0
                && words.source[i + 1] != c
                && (i == from || words.source[i - 1] != c);
      }
    }
    return tight && joining;
  }

  /** Whether a small letter is followed by a capital, as in an identifier. */
  private static boolean isCamelCase(Words words, int word) {
    for (int i = words.sourceStarts[word] + 1; i < words.sourceEnds[word]; i++) {
      if (words.source[i] >= 'A' && words.source[i] <= 'Z' && words.source[i - 1] >= 'a') {
        return true;
      }
    }
    return false;
  }

  private static boolean isCodePair(char first, char second) {
    return (first == ')' && second == ';')
        || (first == ';' && second == '\n')
        || (first == '"' && second == ':')
        || (first == '(' && second == ')');
  }

  /** Beyond ASCII: what Unicode calls symbols, but for currencies and emoji. */
  private static boolean isCode(char c) {
    if (c < 0x80 || c >= FIRST_EMOJI) {
      return CODE.indexOf(c) >= 0;
    }
    int type = Character.getType(c);
    return type == Character.MATH_SYMBOL
        || type == Character.MODIFIER_SYMBOL
        || type == Character.OTHER_SYMBOL;
  }
}
