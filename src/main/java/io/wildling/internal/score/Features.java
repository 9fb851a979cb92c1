package io.wildling.internal.score;

import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Feature;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.ScriptLanguages;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Words;

/**
 * The open-set features: whether a sentence looks like its best language, rather than just least
 * unlike it. Text in a language that the model lacks has fewer listed words, common words of other
 * languages, and odd spellings.
 */
final class Features {
  private static final int HALF = Calibration.TERMS / 2;

  /** Each of the first half comes again, times a measure of the sentence's length. */
  final double[] values = new double[Calibration.TERMS];

  private double repetition;

  /** Starts a sentence. Laughter and the like are long for their few distinct letters. */
  void start(Words chunk, int from, int to) {
    long letters = 0;
    int end = Math.min(chunk.start(to), chunk.start(from) + Long.SIZE / 2);
    for (int i = chunk.start(from); i < end; i++) {
      letters |= 1L << chunk.letters()[i];
    }
    repetition = 1.0 / Long.bitCount(letters) - 1.0 / (end - chunk.start(from));
  }

  /** Measures the probe's words against the language with the top score. */
  void measure(Candidates.InScript set, Probe probe, int[] weights, Scores scores) {
    int best = scores.top;
    int weight = 0;
    int own = 0;
    int likeliest = 0;
    int unlisted = 0;
    int lone = 0;
    double shortUnlisted = 0;
    for (int i = 0; i < probe.count; i++) {
      int first = set.firstPosting(probe, i);
      int posting = set.model().words().posting(probe, i, best);
      weight += weights[i];
      lone += probe.to[i] - probe.from[i] == 1 ? weights[i] : 0;
      likeliest += first < 0 ? 0 : weights[i] * Postings.commonness(first);
      if (posting >= 0) {
        own += weights[i] * Postings.commonness(posting);
      } else {
        unlisted += weights[i];
        shortUnlisted += (double) weights[i] / (probe.to[i] - probe.from[i]);
      }
    }
    ScriptLanguages languages = set.model().languages();
    // Without spaces a word is a whole phrase, and it means nothing that it is not listed.
    boolean hasWords =
        languages.typicalGains()[best] > 0 && !Scripts.isUnspaced(set.model().script());
    double perWord = hasWords ? 1.0 / weight : 0;
    double typical = hasWords ? (double) languages.typicalGains()[best] / Nats.ONE : 0;
    double prior = (double) languages.priors()[best] / Nats.ONE;
    double length = Math.sqrt(Math.sqrt((double) weight / Bag.FULL));
    values[Calibration.alone(Feature.INTERCEPT)] = 1;
    values[Calibration.alone(Feature.COMMONNESS_ABOVE_TYPICAL)] =
        own * perWord / Nats.ONE - typical;
    values[Calibration.alone(Feature.COMMONNESS_ELSEWHERE)] =
        (likeliest - own) * perWord / Nats.ONE;
    values[Calibration.alone(Feature.UNLISTED_SHARE)] = unlisted * perWord;
    values[Calibration.alone(Feature.SHORT_UNLISTED_SHARE)] = shortUnlisted * perWord;
    values[Calibration.alone(Feature.SPELLING_ODDNESS)] =
        oddness(languages.typicalLetters()[best], scores) * scores.spelledWeight / weight;
    values[Calibration.alone(Feature.TYPICAL_COMMONNESS)] = typical;
    values[Calibration.alone(Feature.TYPICAL_TIMES_UNLISTED)] =
        typical * values[Calibration.alone(Feature.UNLISTED_SHARE)];
    values[Calibration.alone(Feature.LOG_PRIOR)] = prior;
    values[Calibration.alone(Feature.PRIOR_TIMES_UNLISTED)] =
        prior * values[Calibration.alone(Feature.UNLISTED_SHARE)];
    values[Calibration.alone(Feature.MARGIN_PER_WORD)] =
        (double) scores.margin / (scores.margin + weight * Nats.ONE / Bag.FULL);
    values[Calibration.alone(Feature.REPETITION)] = repetition;
    // Where characters are words, a lone one is usual, and an unlisted one is as odd as can be.
    boolean syllabic = Scripts.isSyllabic(set.model().script());
    values[Calibration.alone(Feature.LONE_LETTER_SHARE)] = syllabic ? 0 : (double) lone / weight;
    values[Calibration.alone(Feature.MARGIN)] =
        Math.sqrt(Math.min(1, (double) scores.margin / Nats.of(Parameter.DECISIVE_MARGIN.value)));
    values[Calibration.alone(Feature.UNLISTED_CHARACTER_SHARE)] =
        syllabic ? values[Calibration.alone(Feature.UNLISTED_SHARE)] : 0;
    for (int i = 0; i < HALF; i++) {
      values[HALF + i] = values[i] * length;
    }
  }

  /** By how many nats a letter the spelled words are less probable than the language's own. */
  private static double oddness(int typicalLetter, Scores scores) {
    return typicalLetter == 0 || scores.spelledLetters == 0
        ? 0
        : (typicalLetter - (double) scores.spellings[scores.top] / scores.spelledLetters)
            / Nats.ONE;
  }
}
