package io.wildling.internal.score;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Sentence;
import io.wildling.internal.text.Sentences;
import io.wildling.internal.text.Words;

/** Collects the vote of each sentence of a chunk. */
final class ChunkScorer {
  private final Sentences sentences;
  private final ScriptShares scriptShares;
  private final Judge judge;

  ChunkScorer(Model model, Words words, Tuning tuning) {
    sentences =
        new Sentences(
            words,
            (int) tuning.get(Parameter.SENTENCE_LETTERS),
            (int) tuning.get(Parameter.SCRIPT_CHANGE_LETTERS));
    scriptShares = new ScriptShares(words, tuning);
    judge = new Judge(model.calibration(), tuning);
  }

  void vote(Candidates candidates, Votes votes) {
    for (Sentence sentence : sentences) {
      for (ScriptPart part : scriptShares.divide(sentence, candidates)) {
        CandidateSet set = candidates.in(part.bag().script());
        if (set == null) {
          votes.addNoLanguage(part.size());
        } else {
          cast(judge.judge(part.bag(), set), set, part.size(), votes);
          votes.hear(part.bag().lookedUp(), part.share());
        }
      }
    }
  }

  private static void cast(Verdict verdict, CandidateSet set, double size, Votes votes) {
    SentenceScores scores = verdict.scores();
    if (set.isGarbage(scores.best())) {
      votes.addNoLanguage(size);
      return;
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
    double votesOfBest = size / languageOdds;
    double trust = verdict.trust() * languageOdds / (languageOdds + garbageOdds);
    votes.note(size, trust / languageOdds);
    for (int n = 0; n < scores.beamSize(); n++) {
      int language = scores.beamLanguage(n);
      if (!set.isGarbage(language)) {
        votes.add(set.place(language), votesOfBest * scores.odds(language), trust);
      }
    }
    int nearest = scores.bestOf(set.candidates());
    if (!scores.isInBeam(nearest)) {
      votes.add(set.place(nearest), votesOfBest * scores.odds(nearest), trust);
    }
    if (votes.isRanked()) {
      for (int language : set.candidates()) {
        votes.addToTail(set.place(language), votesOfBest * scores.odds(language));
      }
    }
  }
}
