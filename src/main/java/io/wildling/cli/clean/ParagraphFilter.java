package io.wildling.cli.clean;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import java.util.regex.Pattern;

/**
 * Removes the lines of a text that are reliably in a language that is not selected.
 *
 * @param unlimited the detector without a limit on its candidates, or the same one if it has none.
 *     It tells a line in a third language from a doubtful one.
 */
public record ParagraphFilter(
    Selection selection, LanguageDetector detector, LanguageDetector unlimited) {
  /** About four words. A shorter line is often a name, a title or a phrase that was borrowed. */
  private static final int MIN_LETTERS = 20;

  private static final int LETTERS_PER_SYLLABLE = 3;
  private static final Pattern AFTER_LINE = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");

  /** What is left keeps its line breaks, and ends in one only if the text did. */
  String clean(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    boolean removedLast = false;
    for (String line : AFTER_LINE.split(text, 0)) {
      removedLast = isForeign(line);
      kept.append(removedLast ? "" : line);
    }
    if (removedLast && !endsInBreak(text)) {
      while (endsInBreak(kept)) {
        kept.setLength(kept.length() - 1);
      }
    }
    return kept.toString();
  }

  /** Whether most of a text is left after cleaning, and that is reliably in a selected language. */
  boolean isSelectedAfterAll(String text, String cleaned) {
    Detection answer = detector.detect(cleaned);
    return 2L * cleaned.length() >= text.length()
        && answer.isReliable()
        && selection.allows(answer.tag());
  }

  private boolean isForeign(String line) {
    if (line.codePoints().map(ParagraphFilter::letters).sum() < MIN_LETTERS) {
      return false;
    }
    Detection answer = detector.detect(line);
    if (!answer.isReliable() && !unlimited.equals(detector)) {
      answer = unlimited.detect(line);
    }
    return answer.isReliable() && !selection.allows(answer.tag());
  }

  /** How many letters of an alphabet a character is worth. */
  private static int letters(int c) {
    if (c < 0x3040 || !Character.isAlphabetic(c)) {
      return Character.isAlphabetic(c) ? 1 : 0;
    }
    return switch (Character.UnicodeScript.of(c)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> LETTERS_PER_SYLLABLE;
      default -> 1;
    };
  }

  private static boolean endsInBreak(CharSequence text) {
    return !text.isEmpty() && "\r\n".indexOf(text.charAt(text.length() - 1)) >= 0;
  }
}
