package io.wildling.internal.score;

import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Pass;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.text.Scripts;

/**
 * Whether a piece looks like its best language at all, rather than just least unlike it. A text in
 * a language that the model lacks has fewer listed words, common words of other languages, and odd
 * spellings.
 */
final class Fit {

  private static final int MAX_WORDS = 25;
  private static final int HALF = Calibration.FEATURES / 2;

  /** Each of the first half comes again, times the root of the number of words. */
  final double[] features = new double[Calibration.FEATURES];

  private final double namesGain;

  final Tally tally = new Tally();

  Fit(Tuning tuning) {
    namesGain = tuning.get(Knob.NAMES_GAIN);
  }

  /** Turns the tally into features. {@code excessSpelling} is 0 where no word was spelled. */
  void measure(Field field, Shortlist shortlist, double excessSpelling) {
    // Without spaces a word is a whole phrase, and it means nothing that it is not listed.
    double perWord = Scripts.isUnspaced(field.model.script()) ? 0 : 1.0 / tally.weight;
    double typical =
        perWord == 0 ? 0 : (double) field.lanes.typicalGains()[shortlist.best] / Costs.PER_NAT;
    double prior = (double) field.priors[shortlist.best] / Costs.PER_NAT;
    features[0] = 1;
    features[1] = tally.gain * perWord / Costs.PER_NAT - typical;
    features[2] = (tally.topGain - tally.gain) * perWord / Costs.PER_NAT;
    features[3] = tally.unlisted * perWord;
    features[4] = tally.shortUnlisted * perWord;
    features[5] = excessSpelling;
    features[6] = typical / 4;
    features[7] = features[6] * features[3];
    features[8] = prior / 8;
    features[9] = features[8] * features[3];
    features[10] = (double) shortlist.lead / (shortlist.lead + 8 * Costs.FINE_PER_NAT);
    double root = Math.sqrt(Math.min(MAX_WORDS, (double) tally.weight / Costs.FULL_WORD));
    for (int i = 0; i < HALF; i++) {
      features[HALF + i] = features[i] * root;
    }
  }

  /** How much likelier the piece is in an unknown language than in a known one. */
  double unknownRatio(Calibration calibration, Pass pass) {
    double nats = 0;
    for (int i = 0; i < features.length; i++) {
      nats += features[i] * calibration.fitWeight(pass, i);
    }
    return Odds.of(nats * Costs.FINE_PER_NAT);
  }

  /** The odds that the piece is only names: a title has the common words of its language. */
  double namesOdds(Field field, int best) {
    return Odds.of(
        tally.gain
            - namesGain * field.lanes.typicalGains()[best] * tally.weight
            - field.offsets[best]);
  }

  /** Fills the tally from the word table. */
  void readListings(Field field, Piece piece, int best) {
    tally.start(piece.count(), piece.taken, piece.totalWeight);
    Probe probe = piece.probe;
    for (int word = 0; word < probe.count; word++) {

      int posting = probe.firsts[word];
      int top = posting;
      int at = probe.listStarts[word];
      if (at >= 0) {
        char[] list = field.model.words().lists(probe.shards[word]);
        top = Postings.lane(top) == field.hidden && !Postings.isLast(top) ? list[at + 1] : top;
        while (Postings.lane(posting) != best && !Postings.isLast(posting)) {
          posting = list[++at];
        }
      }
      int listed = Postings.lane(posting) == best && probe.isFound(word) ? 1 : 0;
      int weight = piece.weights[word];
      tally.add(
          Tally.withShort(weight, piece.length(word)) * (1 - listed),
          weight * listed * gainOf(posting),
          Postings.lane(top) == field.hidden ? 0 : weight * gainOf(top));
    }
  }

  private static int gainOf(int posting) {
    return Math.max(0, Postings.weight(posting) - Costs.GAIN_FLOOR) * Costs.PER_WEIGHT;
  }
}
