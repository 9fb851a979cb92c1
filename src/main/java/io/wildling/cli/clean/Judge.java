package io.wildling.cli.clean;

import io.wildling.Detection;
import io.wildling.LanguageDetector;

/**
 * Gives a text its verdict.
 *
 * @param hasChosenCandidates whether the user chose the candidates, by name or with a model.
 *     Otherwise no text is taken to be outside them, and only the minimum confidence decides.
 */
public record Judge(LanguageDetector detector, boolean hasChosenCandidates) {
  /** Below this probability for all candidates together, a text is outside them. */
  private static final double ALMOST_NONE = 0.05;

  RecordLanguage verdictOn(String text) {
    Detection answer = detector.detect(text);
    boolean isOutside =
        hasChosenCandidates
            && answer.language().isPresent()
            && answer.confidence() < ALMOST_NONE
            && detector.rank(text).stream().mapToDouble(Detection::confidence).sum() < ALMOST_NONE;
    return new RecordLanguage(answer, isOutside);
  }
}
