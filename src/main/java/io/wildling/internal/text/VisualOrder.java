package io.wildling.internal.text;

/**
 * Arabic and Hebrew script as many PDF extractors give it: from left to right, as it is drawn. Only
 * each word is turned round. Their order does not matter to the answer, and offsets stay.
 */
final class VisualOrder {
  /** Letters that only end a word, and so start one that is reversed. */
  private static final String FINAL_LETTERS = "ךםןףץةىےں";

  /** Without such a letter, fewer words than this read too easily as something either way. */
  private static final int MIN_WORDS = 3;

  private VisualOrder() {}

  static boolean isPossible(Words words) {
    int count = 0;
    for (int word = 0; word < words.count(); word++) {
      char first = words.letters()[words.start(word)];
      char last = words.letters()[words.end(word) - 1];
      if (isRightToLeft(first) && words.end(word) - words.start(word) > 1) {
        boolean startsAsItEnds = FINAL_LETTERS.indexOf(first) >= 0;
        if (startsAsItEnds || FINAL_LETTERS.indexOf(last) >= 0) {
          return startsAsItEnds;
        }
        count++;
      }
    }
    return count >= MIN_WORDS;
  }

  static void reverseWords(char[] chars, int length) {
    for (int start = 0, end; start < length; start = end + 1) {
      end = start;
      while (isRightToLeft(chars[end]) || chars[end] == '\u200c') {
        end++;
      }
      for (int left = start, right = end - 1; left < right; left++, right--) {
        char swapped = chars[left];
        chars[left] = chars[right];
        chars[right] = swapped;
      }
    }
  }

  /** Hebrew and Arabic with their presentation forms, but without their punctuation. */
  static boolean isRightToLeft(char c) {
    return ((c >= '\u0590' && c <= '\u077f') || (c >= '\ufb1d' && c <= '\ufefc'))
        && CharTable.kind(CharTable.entry(c)) != CharTable.SEPARATOR;
  }
}
