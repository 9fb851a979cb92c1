package io.wildling.internal.compile;

import io.wildling.internal.model.GramIndex;
import io.wildling.internal.model.LetterRows;
import io.wildling.internal.model.csv.Row;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Fills a {@link GramIndex} with what the gram table would answer. */
final class GramIndexBuilder {
  private GramIndexBuilder() {}

  /**
   * @param letters the script's letters, with the commonest first
   * @param mostIndexed at most so many of the letters get entries for their trigrams
   * @param rows the grams with a dense row
   * @param sparse those with postings
   */
  static GramIndex build(
      List<String> letters, int mostIndexed, Map<String, Integer> rows, Set<String> sparse) {
    String indexed =
        letters.stream()
            .filter(letter -> letter.charAt(0) < GramIndex.LETTER_LIMIT)
            .limit(mostIndexed)
            .collect(Collectors.joining());
    char[] entries = new char[indexed.length() * indexed.length() * indexed.length()];
    char[] alphabet = indexed.toCharArray();
    int at = 0;
    for (char first : alphabet) {
      for (char second : alphabet) {
        for (char third : alphabet) {
          String bigram = "" + second + third;
          String trigram = second == Row.BOUNDARY ? "" : first + bigram;
          entries[at++] = (char) entry(trigram, bigram, rows, sparse);
        }
      }
    }
    return new GramIndex(alphabet, entries, LetterRows.of(letters, rows));
  }

  private static int entry(
      String trigram, String bigram, Map<String, Integer> rows, Set<String> sparse) {
    Integer row = rows.get(trigram);
    if (row != null) {
      return row;
    }
    int more = sparse.contains(trigram) ? GramIndex.MORE_FOR_TRIGRAM : 0;
    more |= sparse.contains(bigram) ? GramIndex.MORE_FOR_BIGRAM : 0;
    return more | rows.getOrDefault(bigram, rows.getOrDefault(bigram.substring(1), 0));
  }
}
