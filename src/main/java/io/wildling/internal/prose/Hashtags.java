package io.wildling.internal.prose;

import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Words;

/**
 * Cuts a text of hashtags alone into its words: at capitals and underscores, or else into the
 * likeliest listed words. Beside other words they stay whole and count little, since people tag in
 * English whatever they write in.
 */
final class Hashtags {
  /** Some language lists almost any two letters, so each cut must gain this many nats. */
  private static final double CUT_PRICE = 2;

  /** A tag that is no row of listed words at this many nats a letter is left to its spelling. */
  private static final double MAX_NATS_PER_LETTER = 2.6;

  /**
   * For each length of a word's start: its best log-probability, and where its last part starts.
   */
  private final double[] best = new double[Words.MAX_LENGTH + 1];

  private final int[] lastPart = new int[Words.MAX_LENGTH + 1];

  static boolean areAll(Words words) {
    for (int word = 0; word < words.count(); word++) {
      int at = words.from(word);
      int previousEnd = word == 0 ? 0 : words.to(word - 1);
      while (at > previousEnd
          && (words.chars()[at - 1] == '_' || Chars.isDigit(words.chars()[at - 1]))) {
        at--;
      }
      boolean continuesTag = word > 0 && at == previousEnd;
      if (!continuesTag && (at == 0 || words.chars()[at - 1] != '#')) {
        return false;
      }
    }
    return true;
  }

  void split(Words words, Vocabulary vocabulary) {
    // From the end, so that the words still to come keep their numbers.
    for (int word = words.count() - 1; word >= 0; word--) {
      int length = words.end(word) - words.start(word);
      if (length == words.to(word) - words.from(word)
          && !Scripts.isUnspaced(words.script(word))
          && !splitAtCapitals(words, word, length)) {
        splitIntoListed(words, word, length, vocabulary);
      }
    }
  }

  /** A capital starts a word if a small letter stands on either side: "NoALaGuerra". */
  private static boolean splitAtCapitals(Words words, int word, int length) {
    char[] chars = words.chars();
    int before = words.count();
    for (int letter = length - 1; letter > 0; letter--) {
      int at = words.from(word) + letter;
      if (Character.isUpperCase(chars[at])
          && (Character.isLowerCase(chars[at - 1]) || Character.isLowerCase(chars[at + 1]))) {
        words.split(word, letter);
      }
    }
    return words.count() > before;
  }

  private void splitIntoListed(Words words, int word, int length, Vocabulary vocabulary) {
    int start = words.start(word);
    for (int end = 1; end <= length; end++) {
      best[end] = Vocabulary.UNLISTED;
      for (int from = 0; from < end; from++) {
        double part = vocabulary.inLanguage(words, word, start + from, start + end);
        double path = from == 0 ? part : best[from] + part - CUT_PRICE;
        if (path > best[end]) {
          best[end] = path;
          lastPart[end] = from;
        }
      }
    }
    if (best[length] >= -MAX_NATS_PER_LETTER * length) {
      for (int cut = lastPart[length]; cut > 0; cut = lastPart[cut]) {
        words.split(word, cut);
      }
    }
  }
}
