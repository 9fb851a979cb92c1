package io.wildling.internal.score;

import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Words;

/** Scores the words that a sentence has in one script, and shares its vote out by the scores. */
final class SentenceScorer {
  final Bag bag;
  final Scores scores;
  final Features features = new Features();

  private final int[] unlisted = new int[Bag.CAPACITY];
  private final double[] odds = new double[Postings.MAX_LANGUAGES];
  private final Calibration calibration;
  private final int rareEvidence;
  private final int beamWidth;
  private final int exitMargin;
  private final int maxLogOdds;
  private final double sure;

  /** The probability that the scores can be believed. */
  private double trust;

  SentenceScorer(Calibration calibration, Tuning tuning) {
    this.calibration = calibration;
    bag = new Bag(tuning);
    scores = new Scores(tuning);
    rareEvidence = tuning.nats(Parameter.RARE_EVIDENCE);
    beamWidth = tuning.nats(Parameter.BEAM_WIDTH);
    exitMargin = tuning.nats(Parameter.EXIT_MARGIN);
    maxLogOdds = tuning.nats(Parameter.MAX_LOG_ODDS);
    sure = tuning.get(Parameter.EXIT_TRUST);
  }

  /**
   * Adds the listed words, and then spells the others, which takes far longer. It exits early once
   * the answer is sure.
   */
  void score(Candidates.InScript set, Words chunk, int from, int to) {
    bag.fill(chunk, from, to, set.model().script());
    features.start(chunk, from, to);
    scores.clear(set, rareEvidence / bag.count);
    Probe probe = bag.probe;
    int toSpell = 0;
    for (int i = 0; i < bag.count; ) {
      for (bag.lookUp(chunk, set.model().words()); i < probe.count; i++) {
        unlisted[toSpell] = i;
        toSpell += scores.addListed(set, probe, i, bag.weights[i]) ? 0 : 1;
      }
      // Only their spelling tells many unlisted words from those of an unknown language.
      if (i - toSpell < bag.count && 2 * toSpell < i && isSure(set)) {
        return;
      }
    }
    for (int n = 0; n < toSpell; n++) {
      int i = unlisted[n];
      scores.addSpelled(set, chunk.letters(), probe.from[i], probe.to[i], bag.weights[i]);
    }
    scores.total(set);
    trust = trust(set);
  }

  /**
   * Gives each language in the beam its part of {@code size}. Garbage gets none, and costs trust.
   */
  void vote(Candidates candidates, Candidates.InScript set, double size, Votes votes) {
    int[] totals = scores.totals;
    int highest = totals[scores.top];
    if (candidates.isGarbage(set.place(scores.top))) {
      votes.addNoLanguage(size);
      return;
    }
    double languages = 0;
    double garbage = 0;
    for (int n = 0; n < scores.beamSize; n++) {
      odds[n] = Odds.behind(highest - totals[scores.beam[n]]);
      if (candidates.isGarbage(set.place(scores.beam[n]))) {
        garbage += odds[n];
        odds[n] = 0;
      }
      languages += odds[n];
    }
    double share = size / languages;
    double belief = trust * languages / (languages + garbage);
    votes.note(size, belief / languages);
    for (int n = 0; n < scores.beamSize; n++) {
      if (odds[n] > 0) {
        votes.add(set.place(scores.beam[n]), share * odds[n], belief);
      }
    }
    // Some candidate is the answer, however far behind.
    int best = candidates.has(set.place(scores.top)) ? scores.top : set.best(totals);
    if (highest - totals[best] >= beamWidth) {
      votes.add(set.place(best), share * Odds.behind(highest - totals[best]), belief);
    }
    for (int n = 0; votes.isRanked() && n < set.indexes().length; n++) {
      int i = set.indexes()[n];
      votes.addToTail(set.place(i), share * Odds.behind(highest - totals[i]));
    }
  }

  private boolean isSure(Candidates.InScript set) {
    scores.total(set);
    // One rare word can lift a language by its lack of prior, so a small one must lead by more.
    trust =
        scores.margin < exitMargin - set.model().languages().priors()[scores.top] ? 0 : trust(set);
    return trust >= sure;
  }

  /** Bounded, since no test on a few lines shows an answer to be certain. */
  private double trust(Candidates.InScript set) {
    features.measure(set, bag.probe, bag.weights, scores);
    double logOdds = calibration.logOdds(features.values) * Nats.ONE;
    return Odds.sigmoid((int) Math.max(Nats.NEVER, Math.min(maxLogOdds, logOdds)));
  }
}
