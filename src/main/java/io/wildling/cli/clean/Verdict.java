package io.wildling.cli.clean;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.internal.tag.LanguageInfo;

/**
 * A record's language.
 *
 * @param isOutside whether the text is almost surely in none of the candidates. A detector answers
 *     the nearest one even then, so Finnish is German to one that may only say German or English.
 */
public record Verdict(Detection answer, boolean isOutside) {
  /** Below this probability for all candidates together, a text is outside them. */
  private static final double ALMOST_NONE = 0.05;

  static Verdict of(LanguageDetector detector, String text) {
    Detection answer = detector.detect(text);
    boolean isOutside =
        answer.language().isPresent()
            && answer.confidence() < ALMOST_NONE
            && detector.rank(text).stream().mapToDouble(Detection::confidence).sum() < ALMOST_NONE;
    return new Verdict(answer, isOutside);
  }

  /** The tag to file the record under. */
  String tag() {
    return isOutside ? LanguageInfo.UNDETERMINED : answer.tag();
  }
}
