package io.wildling.internal.compile;

import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Scripts;

/**
 * A language in one script, and what is believed of it before any text. The constants were tuned on
 * the public test sets; docs/architecture.md gives the reasons.
 *
 * @param language its place in the model's list of languages
 * @param bonus the nats that it gains for every word
 */
record Lane(int language, double logPrior, double bonus) {
  private static final double SPEAKER_WEIGHT = 0.35;
  private static final double VOCABULARY_WEIGHT = 1.3;
  private static final double MIN_SPEAKERS = 100_000;

  /** A thin corpus explains new text worse than its language deserves. */
  private static final double THIN_BONUS = 0.3;

  private static final double AMPLE_VOCABULARY = 40_000;
  private static final double THINNEST_VOCABULARY = 5000;

  /** Keeps the largest languages' text from their dialects, whose corpora hold much of it. */
  private static final double STANDARD_BONUS = 0.125;

  private static final long STANDARD_SPEAKERS = 160_000_000;

  /** {@code share} of the language's text is in this script, in {@code words} distinct words. */
  static Lane of(int language, LanguageInfo info, int script, int words, double share) {
    double vocabulary = (double) Math.max(words, info.vocabulary());
    double logPrior =
        SPEAKER_WEIGHT * StrictMath.log(Math.max(MIN_SPEAKERS, (double) info.speakers()))
            + VOCABULARY_WEIGHT * StrictMath.log(vocabulary)
            + StrictMath.log(share);
    double thinness = StrictMath.log(AMPLE_VOCABULARY / Math.max(THINNEST_VOCABULARY, vocabulary));
    double bonus =
        THIN_BONUS * Math.max(0, thinness)
            + (info.speakers() > STANDARD_SPEAKERS ? STANDARD_BONUS : 0);
    return new Lane(language, logPrior, Scripts.isSyllabic(script) ? 0 : bonus);
  }

  /** How much a mistake in this language matters when bytes are short. */
  double importance() {
    return StrictMath.exp(0.5 * (logPrior - 20));
  }
}
