package io.wildling.internal.score;

import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Pass;
import io.wildling.internal.model.Postings;
import io.wildling.internal.text.Words;

/** Scores the words that a sentence has in one script. {@link #score} is the whole road. */
final class ScriptScorer {

  /** Lanes this far behind, after the temperature, share one vote. */
  private static final int MINOR = 4 * Costs.FINE_PER_NAT;

  /** A rival that gains this part of what the best language does has a share of the words. */
  private static final double RIVAL_SHARE = 0.7;

  private static final int RIVAL_WORDS = 4;

  final Piece piece;
  final Shortlist shortlist = new Shortlist();
  final Fit fit;

  /** Not the pass itself, because storing a reference costs a barrier of the collector's. */
  private int passIndex;

  /** The best lane at the last vote. A ranking after it may find another. */
  private int votedLane;

  private final WordCosts wordCosts;
  private final Calibration calibration;
  private final Capitals capitals;
  private final Glance glance;
  private final int[] near = new int[Postings.MAX_LANES];
  private final int reach;
  private final int littleGain;

  ScriptScorer(Calibration calibration, Tuning tuning) {
    this.calibration = calibration;
    piece = new Piece(tuning);
    fit = new Fit(tuning);
    capitals = new Capitals(tuning);
    glance = new Glance(tuning);
    wordCosts = new WordCosts(tuning);
    reach = tuning.fine(Knob.REACH);
    littleGain = tuning.fine(Knob.LITTLE_GAIN);
  }

  /**
   * Words, to a shortlist, to the costs of the few left, to how well the best one fits. {@code
   * pure} says that all the words are in the field's script.
   */
  void score(Field field, Words words, int from, int to, boolean pure) {
    capitals.weigh(words, from, to);
    if (pure
        && !capitals.inTitleCase
        && glance.settles(field, words, from, to, capitals, shortlist, fit.tally)) {
      passIndex = Pass.GLANCE.index;
      fit.measure(field, shortlist, 0);
      return;
    }
    piece.take(field.model, words, from, to, capitals);
    Pass pass = shortlist.gather(field, piece) ? Pass.LISTS : Pass.FULL;
    passIndex = pass.index;
    if (pass == Pass.FULL) {
      boolean saysLittle = shortlist.bestGain < littleGain || shortlist.bestCost > 0;
      shortlist.narrow(reach);
      wordCosts.price(field, piece, shortlist, saysLittle);
      shortlist.findBest(field);
    }
    fit.readListings(field, piece, shortlist.best);
    fit.measure(
        field,
        shortlist,
        pass == Pass.FULL ? wordCosts.excessSpelling(field, piece, shortlist.best) : 0);
  }

  /** Shares {@code weight} out among the languages of the sentence just scored. */
  void vote(Field field, double weight, double unknownOdds, Ballot ballot) {
    Pass pass = pass();
    double perCost = perCost(bin());
    int mashing = pass == Pass.FULL ? wordCosts.mashingCost : Field.NEVER;
    int lowest = Math.min(shortlist.lowestCost, mashing);
    int limit = lowest + (int) (MINOR / perCost);
    double mashingOdds = Odds.of((mashing - lowest) * perCost);
    double sum = mashingOdds;
    int nearCount = 0;
    for (int i = 0; i < shortlist.count; i++) {
      sum += Odds.ofDearer(shortlist.costs[i] - lowest, perCost);
      near[nearCount] = i;
      nearCount += (shortlist.costs[i] - limit) >>> 31;
    }
    double names = capitals.inTitleCase ? fit.namesOdds(field, shortlist.best) : 0;
    double known = 1 / (1 + unknownOdds * fit.unknownRatio(calibration, pass) + names);
    double share = weight / sum;
    // The best comes first, so that it wins a tie.
    double given = share * Odds.ofDearer(shortlist.bestCost - lowest, perCost);
    ballot.add(field.lanes.languages()[shortlist.best], given, known);
    for (int n = 0; n < nearCount; n++) {
      int lane = shortlist.lanes[near[n]];
      if (lane != shortlist.best) {
        double vote = share * Odds.ofDearer(shortlist.costs[near[n]] - lowest, perCost);
        ballot.add(field.lanes.languages()[lane], vote, known);
        given += vote;
      }
    }
    ballot.addNoLanguage(share * mashingOdds);
    ballot.scattered += Math.max(0, weight - given - share * mashingOdds);
    ballot.hasRival |=
        fit.tally.distinctWords >= RIVAL_WORDS
            && shortlist.rivalGain > RIVAL_SHARE * shortlist.bestGain;
    ballot.passIndex = passIndex;
    votedLane = shortlist.best;
    ballot.work += work();
  }

  /** The {@link Glance#purity} of the pure words that just voted. */
  double purity() {
    return capitals.inTitleCase ? 0 : glance.purity(votedLane);
  }

  /** Roughly the nanoseconds that the last sentence took, from a profile. */
  private int work() {
    int words = fit.tally.distinctWords;
    int glancing = 100 * words + 10 * shortlist.count;
    return switch (pass()) {
      case GLANCE -> glancing;
      case LISTS -> glancing + 400 * words;
      case FULL ->
          glancing
              + 400 * words
              + 400
              + 4 * shortlist.count * words
              + wordCosts.spelledLetters * (100 + shortlist.count) / 3;
    };
  }

  /** Prices every candidate, for a ranking that goes on below those with votes. */
  void rankAll(Field field, Words words, int from, int to, double weight, Ballot ballot) {
    priceAll(field, words, from, to);
    double perCost = perCost(Calibration.bin(Pass.FULL, piece.count())) / Costs.FINE_PER_NAT;
    for (int i = 0; i < shortlist.count; i++) {
      ballot.addToTail(
          field.lanes.languages()[shortlist.lanes[i]],
          weight * StrictMath.exp((shortlist.bestCost - shortlist.costs[i]) * perCost));
    }
  }

  /** Leaves the costs of all candidates, in their order, in the shortlist. */
  void priceAll(Field field, Words words, int from, int to) {

    lookUp(field, words, from, to);
    shortlist.replace(field.candidates);
    wordCosts.price(field, piece, shortlist, false);
    shortlist.findBest(field);
  }

  /** Leaves the words in {@link #piece}. */
  void lookUp(Field field, Words words, int from, int to) {
    capitals.weigh(words, from, to);
    piece.take(field.model, words, from, to, capitals);
  }

  /** The pass that settled the last sentence. */
  Pass pass() {
    return Pass.of(passIndex);
  }

  int bin() {
    return Calibration.bin(pass(), fit.tally.distinctWords);
  }

  private double perCost(int bin) {
    return 100.0 / calibration.temperature(bin);
  }
}
