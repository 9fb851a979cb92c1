package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Postings;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Words;

/**
 * Scores a sentence, which may mix scripts. It belongs to the script whose words would be dearest
 * to explain as borrowed, and that script's languages compete on its words.
 */
final class SentenceScorer {
  /** A Han, kana or Hangul character says as much as this many letters. */
  static final double LETTERS_PER_SYLLABLE = 2.75;

  private static final double SCRIPT_TEMPERATURE = 1.5;
  private static final double NEGLIGIBLE_ODDS = 0.0005;

  /** More Latin words than this are no longer a borrowed name or title. */
  private static final int FREE_LATIN_WORDS = 6;

  final ScriptScorer scorer;

  private final Tuning tuning;
  private final int[] scripts = new int[Piece.MAX_WORDS];
  private final double[] evidence = new double[Piece.MAX_WORDS];
  private int scriptCount;

  SentenceScorer(Model model, Tuning tuning) {
    this.tuning = tuning;
    scorer = new ScriptScorer(model.calibration(), tuning);
  }

  /** How much text some words are. */
  static double size(Words words, int from, int to) {
    double size = words.start(to) - words.start(from);
    for (int word = from; word < to; word++) {
      size += Scripts.isSyllabic(words.script(word)) ? LETTERS_PER_SYLLABLE - 1 : 0;
    }
    return size;
  }

  /** The nats that it costs a text in another script to have borrowed a word. */
  static double borrowingCost(Tuning tuning, int script, int length) {
    if (Scripts.isSyllabic(script)) {
      return tuning.get(Knob.BORROWED_SYLLABLE);
    }
    return length == 1 || Scripts.isUnspaced(script)
        ? length * tuning.get(Knob.BORROWED_LETTER)
        : tuning.get(Knob.BORROWED_WORD);
  }

  void vote(Words words, int from, int to, Candidates candidates, Ballot ballot) {
    ballot.sentences++;
    int script = words.script(from);
    int end = from + 1;
    while (end < to && words.script(end) == script) {
      end++;
    }
    if (end == to) {
      voteInScript(words, from, to, script, 1, candidates, ballot);
      return;
    }
    double strongest = weighScripts(words, from, to, candidates);
    double sum = 0;
    for (int i = 0; i < scriptCount; i++) {
      evidence[i] = Odds.of((strongest - evidence[i]) * Costs.FINE_PER_NAT / SCRIPT_TEMPERATURE);
      sum += evidence[i];
    }
    for (int i = 0; i < scriptCount; i++) {
      if (evidence[i] > Odds.of(Odds.REACH)) {
        voteInScript(words, from, to, scripts[i], evidence[i] / sum, candidates, ballot);
      }
    }
  }

  /** Scores words of one script as one sentence, and returns their {@link Glance#purity}. */
  double voteOnSample(Words words, Candidates candidates, Ballot ballot) {
    ballot.sentences++;
    return voteInScript(words, 0, words.count(), words.script(0), 1, candidates, ballot)
        ? scorer.purity()
        : 1;
  }

  /** Returns whether the script has languages to choose among. */
  private boolean voteInScript(
      Words words,
      int from,
      int to,
      int script,
      double share,
      Candidates candidates,
      Ballot ballot) {
    Field field = candidates.field(script);
    boolean letters = share == 1 && !Scripts.isSyllabic(script);
    double weight = letters ? words.start(to) - words.start(from) : share * size(words, from, to);
    if (field == null || field.candidates.length == 0) {
      ballot.addNoLanguage(weight);
      return false;
    }
    if (field.model.namesItsLanguage()) {
      ballot.add(field.lanes.languages()[0], weight, 1);
      return false;
    }
    if (share > NEGLIGIBLE_ODDS) {
      scorer.score(field, words, from, to, share == 1);
      // A few words over and over are not much text.
      double variety =
          Math.min(1, 3.0 * scorer.fit.tally.distinctWords / scorer.fit.tally.allWords);
      scorer.vote(
          field, weight * (share == 1 ? variety * variety : 1), candidates.unknownOdds(), ballot);
    }
    if (ballot.wantsTail(field.lanes.languages()[field.candidates[0]])) {
      scorer.rankAll(field, words, from, to, weight, ballot);
    }
    return true;
  }

  /** Lists the scripts with the cost of borrowing their words, and returns the highest. */
  private double weighScripts(Words words, int from, int to, Candidates candidates) {
    scriptCount = 0;
    for (int word = from; word < to; word++) {
      int script = words.script(word);
      int i = 0;
      while (i < scriptCount && scripts[i] != script) {
        i++;
      }
      if (i == scriptCount) {
        scripts[scriptCount] = script;
        evidence[scriptCount++] = 0;
      }
      evidence[i] += borrowingCost(tuning, script, words.end(word) - words.start(word));
    }
    double strongest = 0;
    for (int i = 0; i < scriptCount; i++) {
      Field field = candidates.field(scripts[i]);
      if (scripts[i] == Scripts.LATIN && field != null) {
        evidence[i] = Math.min(evidence[i], latinCost(field, words, from, to));
      }
      strongest = Math.max(strongest, evidence[i]);
    }
    return strongest;
  }

  /** Every script borrows Latin names freely, but not many, and not the common words. */
  private double latinCost(Field field, Words words, int from, int to) {
    Piece piece = scorer.piece;
    scorer.lookUp(field, words, from, to);
    double count = (double) piece.totalWeight / Costs.FULL_WORD;
    double gain = 0;
    for (int word = 0; word < piece.count(); word++) {
      gain +=
          piece.weights[word]
              * Math.max(0, Postings.weight(piece.probe.firsts[word]) - Costs.GAIN_FLOOR);
    }
    gain *= (double) Costs.PER_WEIGHT / Costs.FINE_PER_NAT;
    double asProse =
        gain - count * tuning.get(Knob.LATIN_GAIN_PER_WORD) - tuning.get(Knob.FREE_LATIN_GAIN);
    double asMany = (count - FREE_LATIN_WORDS) * tuning.get(Knob.BORROWED_WORD);
    return count * tuning.get(Knob.BORROWED_LATIN) + Math.max(0, Math.max(asProse, asMany));
  }
}
