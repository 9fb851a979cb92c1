package io.wildling.internal.confidence;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Bag;
import io.wildling.internal.score.Odds;
import io.wildling.internal.score.SentenceScorer;
import io.wildling.internal.score.SentenceScores;

/**
 * Scores a bag of words and says how far the scores can be trusted. It reads no more than it needs:
 * first the listed words, a batch at a time, and last the spelling of those that are not listed.
 * After each step it exits early if one language is far ahead and trusted.
 */
public final class Judge {
  private final SentenceScorer scorer;
  private final Features features;
  private final Verdict verdict;
  private final Calibration calibration;
  private final int maxLogOdds;
  private final int exitMargin;
  private final double exitPriorShare;
  private final int exitMarginBeforeSpelling;
  private final double exitTrust;

  public Judge(Model model, Tuning tuning) {
    calibration = model.calibration();
    scorer = new SentenceScorer(model, tuning);
    features = new Features(tuning);
    verdict = new Verdict(scorer.scores());
    maxLogOdds = tuning.nats(Parameter.MAX_LOG_ODDS);
    exitMargin = tuning.nats(Parameter.EXIT_MARGIN);
    exitPriorShare = tuning.get(Parameter.EXIT_PRIOR_SHARE);
    exitMarginBeforeSpelling = tuning.nats(Parameter.EXIT_MARGIN_BEFORE_SPELLING);
    exitTrust = tuning.get(Parameter.EXIT_TRUST);
  }

  /** Takes a bag of which nothing has been looked up. */
  public Verdict judge(Bag bag, CandidateSet set) {
    scorer.start(bag, set);
    while (!bag.isAllLookedUp()) {
      int unlisted = scorer.addListedWords(bag, set);
      boolean isMoreToRead = unlisted > 0 || !bag.isAllLookedUp();
      // Only their spelling tells many unlisted words from those of an unknown language.
      boolean isMostlyListed = 2 * unlisted < bag.lookedUp().count();
      if (isMoreToRead && isMostlyListed) {
        SentenceScores soFar = scorer.total(set);
        boolean isFarAhead = soFar.margin() >= marginForExit(bag, set, soFar.best());
        double trust = isFarAhead ? trust(bag, set, soFar) : 0;
        if (trust >= exitTrust) {
          return verdict.withTrust(trust);
        }
      }
    }
    scorer.addSpelledWords(bag, set);
    return verdict.withTrust(trust(bag, set, scorer.total(set)));
  }

  private int marginForExit(Bag bag, CandidateSet set, int best) {
    return bag.isAllLookedUp()
        ? exitMarginBeforeSpelling
        : exitMargin - (int) (exitPriorShare * set.model().languages().priors()[best]);
  }

  private double trust(Bag bag, CandidateSet set, SentenceScores scores) {
    double logOdds = calibration.logOdds(features.measure(bag, set, scores)) * Nats.ONE;
    return Odds.sigmoid((int) Math.max(Nats.NEVER, Math.min(maxLogOdds, logOdds)));
  }
}
