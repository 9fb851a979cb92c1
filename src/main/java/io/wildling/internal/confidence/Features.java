package io.wildling.internal.confidence;

import static io.wildling.internal.model.Feature.COMMONNESS_ABOVE_TYPICAL;
import static io.wildling.internal.model.Feature.COMMONNESS_ELSEWHERE;
import static io.wildling.internal.model.Feature.INTERCEPT;
import static io.wildling.internal.model.Feature.LOG_PRIOR;
import static io.wildling.internal.model.Feature.LONE_LETTER_SHARE;
import static io.wildling.internal.model.Feature.MARGIN;
import static io.wildling.internal.model.Feature.MARGIN_PER_WORD;
import static io.wildling.internal.model.Feature.PHRASE_LENGTH;
import static io.wildling.internal.model.Feature.PHRASE_ODDNESS;
import static io.wildling.internal.model.Feature.PRIOR_TIMES_UNLISTED;
import static io.wildling.internal.model.Feature.REPETITION;
import static io.wildling.internal.model.Feature.SHORT_UNLISTED_SHARE;
import static io.wildling.internal.model.Feature.SPELLING_ODDNESS;
import static io.wildling.internal.model.Feature.TYPICAL_COMMONNESS;
import static io.wildling.internal.model.Feature.TYPICAL_TIMES_UNLISTED;
import static io.wildling.internal.model.Feature.UNLISTED_CHARACTER_SHARE;
import static io.wildling.internal.model.Feature.UNLISTED_SHARE;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Feature;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.ScriptLanguages;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Bag;
import io.wildling.internal.score.SentenceScores;
import io.wildling.internal.score.Spellings;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Sentence;
import io.wildling.internal.text.Words;

/** Measures each {@link Feature} of a scored sentence, against the language with the best score. */
public final class Features {
  /** Repetition is measured on so many letters at the start of the sentence. */
  private static final int REPETITION_LETTERS = 32;

  private final double[] terms = new double[Calibration.TERMS];
  private final Coverage coverage = new Coverage();
  private final int decisiveMargin;

  public Features(Tuning tuning) {
    decisiveMargin = tuning.nats(Parameter.DECISIVE_MARGIN);
  }

  /** The terms that a {@link Calibration} weighs. The next call reuses them. */
  public double[] measure(Bag bag, CandidateSet set, SentenceScores scores) {
    int best = scores.best();
    ScriptLanguages languages = set.model().languages();
    Coverage words = coverage.of(bag, set, best);

    // Without spaces a word is a whole phrase, and it means nothing that it is not listed.
    boolean isUnspaced = Scripts.isUnspaced(bag.script());
    boolean listsWords = languages.typicalGains()[best] > 0 && !isUnspaced;
    double unlisted = listsWords ? words.unlistedShare() : 0;
    double typical = listsWords ? Nats.toNats(languages.typicalGains()[best]) : 0;
    set(COMMONNESS_ABOVE_TYPICAL, listsWords ? words.commonness() - typical : 0);
    set(COMMONNESS_ELSEWHERE, listsWords ? words.commonnessElsewhere() : 0);
    set(SHORT_UNLISTED_SHARE, listsWords ? words.shortUnlistedShare() : 0);
    set(UNLISTED_SHARE, unlisted);
    set(TYPICAL_COMMONNESS, typical);
    set(TYPICAL_TIMES_UNLISTED, typical * unlisted);

    double logPrior = Nats.toNats(languages.priors()[best]);
    set(LOG_PRIOR, logPrior);
    set(PRIOR_TIMES_UNLISTED, logPrior * unlisted);

    double margin = Nats.toNats(scores.margin());
    set(MARGIN_PER_WORD, margin / (margin + words.count()));
    set(MARGIN, Math.sqrt(Math.min(1, (double) scores.margin() / decisiveMargin)));

    // Where characters are words, a lone one is usual, and an unlisted one is as odd as can be.
    boolean isSyllabic = Scripts.isSyllabic(bag.script());
    double lone = isUnspaced ? words.loneShareOfLetters() : words.loneShareOfWords();
    set(LONE_LETTER_SHARE, isSyllabic ? 0 : lone);
    set(UNLISTED_CHARACTER_SHARE, isSyllabic ? unlisted : 0);

    double spelledShare = (double) scores.spellings().weight() / Bag.FULL / words.count();
    double oddness = oddness(scores, languages.typicalLetters()[best]);
    set(SPELLING_ODDNESS, oddness * spelledShare);

    double phraseLength = isUnspaced ? Math.sqrt(Math.sqrt(words.letters())) : 0;
    set(PHRASE_LENGTH, phraseLength);
    set(PHRASE_ODDNESS, phraseLength * oddness);

    set(REPETITION, repetition(bag.sentence()));
    set(INTERCEPT, 1);

    Calibration.addLength(terms, Math.sqrt(Math.sqrt(words.count())));
    return terms;
  }

  private void set(Feature feature, double value) {
    terms[Calibration.alone(feature)] = value;
  }

  /** By how many nats a letter the spelled words are less probable than the language's own. */
  private static double oddness(SentenceScores scores, int typicalLetter) {
    Spellings spellings = scores.spellings();
    return typicalLetter == 0 || spellings.isEmpty()
        ? 0
        : (typicalLetter - spellings.perLetter(scores.best())) / Nats.ONE;
  }

  /** 0 if no letter comes twice, and nearly 1 if all are the same. */
  private static double repetition(Sentence sentence) {
    Words words = sentence.words();
    int start = words.start(sentence.from());
    int end = Math.min(words.start(sentence.to()), start + REPETITION_LETTERS);
    // A set of the letters, by their low six bits.
    long distinct = 0;
    for (int i = start; i < end; i++) {
      distinct |= 1L << words.letters()[i];
    }
    return 1.0 / Long.bitCount(distinct) - 1.0 / (end - start);
  }
}
