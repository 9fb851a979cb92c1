package io.wildling.internal.text;

/**
 * Latin letters that stand for Cyrillic ones inside a Cyrillic word. Ossetian, Chuvash, Kazakh and
 * Ukrainian are often typed that way, and the change of script would cut their words to pieces.
 */
final class LookAlikes {
  private static final String LATIN = "iæăĕçöÿəjaeopcxy";
  private static final String CYRILLIC = "іӕӑӗҫӧӱәјаеорсху";

  private LookAlikes() {}

  /** Whether two touching runs are one Cyrillic word; if so, their letters are made Cyrillic. */
  static boolean join(char[] letters, int start, int middle, int end, int first, int second) {
    if (first == Scripts.CYRILLIC && second == Scripts.CYRILLIC) {
      return true;
    }
    if (first == Scripts.LATIN && second == Scripts.CYRILLIC) {
      return convert(letters, start, middle);
    }
    return first == Scripts.CYRILLIC && second == Scripts.LATIN && convert(letters, middle, end);
  }

  private static boolean convert(char[] letters, int from, int to) {
    boolean alike =
        to - from <= 2 && LATIN.indexOf(letters[from]) >= 0 && LATIN.indexOf(letters[to - 1]) >= 0;
    for (int i = from; alike && i < to; i++) {
      letters[i] = CYRILLIC.charAt(LATIN.indexOf(letters[i]));
    }
    return alike;
  }
}
