package io.wildling.internal.vote;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.confidence.Verdict;
import io.wildling.internal.score.SentenceScores;

/** Shares a sentence's vote out among the languages in its beam, by their probabilities. */
final class Voter {
  private Voter() {}

  /**
   * Adds a part's votes to a tally, and returns the sentence's confidence in its best language.
   * Garbage that wins votes for no language; garbage that is near costs trust.
   */
  static double cast(Verdict verdict, CandidateSet set, ScriptPart part, Tally tally) {
    SentenceScores scores = verdict.scores();
    if (set.isGarbage(scores.best())) {
      tally.add(tally.noLanguage(), part.size(), 0);
      return 0;
    }
    double languageOdds = 0;
    double garbageOdds = 0;
    for (int n = 0; n < scores.beamSize(); n++) {
      int language = scores.beamLanguage(n);
      if (set.isGarbage(language)) {
        garbageOdds += scores.odds(language);
      } else {
        languageOdds += scores.odds(language);
      }
    }
    double votesOfBest = part.size() / languageOdds;
    double trust = verdict.trust() * languageOdds / (languageOdds + garbageOdds);
    double confidence = trust / languageOdds;
    if (part.isWholeText() && set.isCandidate(scores.best())) {
      // No other vote will come, so counting the beam would give just this confidence. The best
      // language alone, with that as its trust, gives the same outcome sooner.
      tally.add(set.place(scores.best()), votesOfBest, confidence);
    } else {
      addBeam(scores, set, votesOfBest, trust, tally);
    }
    if (tally.isForRanking()) {
      for (int language : set.candidates()) {
        tally.addUnpruned(set.place(language), votesOfBest * scores.odds(language));
      }
    }
    return confidence;
  }

  private static void addBeam(
      SentenceScores scores, CandidateSet set, double votesOfBest, double trust, Tally tally) {
    for (int n = 0; n < scores.beamSize(); n++) {
      int language = scores.beamLanguage(n);
      if (!set.isGarbage(language)) {
        tally.add(set.place(language), votesOfBest * scores.odds(language), trust);
      }
    }
    if (!set.isCandidate(scores.best())) {
      // Some candidate is the answer, however far behind.
      int nearest = scores.bestOf(set.candidates());
      if (!scores.isInBeam(nearest)) {
        tally.add(set.place(nearest), votesOfBest * scores.odds(nearest), trust);
      }
    }
  }
}
