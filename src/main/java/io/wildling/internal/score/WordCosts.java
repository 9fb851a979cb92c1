package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;

/** The full pass: what words cost in the shortlisted languages, by word table and trigrams. */
final class WordCosts {
  /** Weights that are not whole numbers are in parts of 2 to this power. */
  private static final int SHIFT = 5;

  private static final double MAX_EXCESS = 3;
  private static final long[] NO_SUMS = new long[Postings.MAX_LANES / 4];

  /** The letters of the words that were spelled, and the words' weight. */
  int spelledLetters;

  private int spelledWeight;

  /** The spelled words whose costs are still at hand. */
  private int batchStart;

  private int batchEnd;

  /** The piece's fine cost as keyboard mashing. */
  int mashingCost;

  private final GramCosts grams = new GramCosts();
  private final Probe toSpell = new Probe(Piece.MAX_WORDS);
  private final int[] costs = new int[Postings.MAX_LANES];
  private final int[] limits = new int[Piece.MAX_WORDS];
  private final long[] near = new long[Postings.MAX_LANES / Long.SIZE];
  private final int spellingReach;
  private final int spellingWeight;
  private final int excessWeight;
  private final int mashingPrior;

  WordCosts(Tuning tuning) {
    spellingReach = tuning.cost(Knob.SPELLING_REACH) / Costs.PER_WEIGHT;
    spellingWeight = tuning.scaled(Knob.SPELLING_WEIGHT, 1 << SHIFT);
    excessWeight = tuning.scaled(Knob.EXCESS_WEIGHT, 1 << SHIFT);
    mashingPrior = tuning.fine(Knob.MASHING_PRIOR);
  }

  /** Sets the shortlist's costs. With {@code widen}, the favourites that spell well join it. */
  void price(Field field, Piece piece, Shortlist shortlist, boolean widen) {
    toSpell.count = 0;
    for (int word = 0; word < piece.count(); word++) {
      if (needsSpelling(field, piece, word)) {
        toSpell.add(piece.probe.from[word], piece.probe.to[word]);
      }
    }
    long groups = widen ? field.favourites.groups : 0;
    for (int i = 0; i < shortlist.count; i++) {
      groups |= 1L << (shortlist.lanes[i] >>> 3);
    }
    spelledLetters = 0;
    spelledWeight = 0;
    batchStart = 0;
    batchEnd =
        toSpell.count == 0 ? 0 : grams.compute(field.model, piece.letters, toSpell, 0, groups);
    if (widen) {
      addFavourites(field, shortlist);
    }
    for (int i = 0; i < shortlist.count; i++) {
      shortlist.costs[i] = field.start(shortlist.lanes[i], piece.totalWeight);
    }
    for (int word = 0, next = 0; word < piece.count(); word++) {
      int likeliest;
      if (next < toSpell.count && toSpell.from[next] == piece.probe.from[word]) {
        if (next == batchEnd) {
          batchStart = next;
          batchEnd += grams.compute(field.model, piece.letters, toSpell, next, groups);
        }
        likeliest = takeSpelling(field, piece, word, shortlist, next++ - batchStart);
      } else {
        likeliest = takeGuess(field, piece, word, shortlist);
      }
      add(piece, word, Math.min(likeliest, takeListings(field, piece, word)), shortlist);
    }
    mashingCost = 2 * spelledWeight > piece.totalWeight ? mashingPrior + mash(piece) : Field.NEVER;
  }

  /**
   * By how many nats a letter the spelled words cost more than the lane's own, times their share.
   */
  double excessSpelling(Field field, Piece piece, int lane) {
    int usual = field.lanes.letterCosts()[lane];
    if (usual == 0 || batchEnd == 0) {
      return 0;
    }
    double cost = 0;
    int letters = 0;
    for (int i = batchStart; i < batchEnd; i++) {
      cost += grams.cost(i - batchStart, lane);
      letters += toSpell.to[i] - toSpell.from[i] + 1;
    }
    return Math.min(
            MAX_EXCESS, cost / letters / Costs.PER_NAT - (double) usual / Costs.FINE_PER_NAT)
        * spelledWeight
        / piece.totalWeight;
  }

  /** Where no word is spelled, the favourites join by their priors. */
  private void addFavourites(Field field, Shortlist shortlist) {
    for (int i = 0; i < shortlist.count; i++) {
      near[shortlist.lanes[i] >>> 6] |= 1L << shortlist.lanes[i];
    }
    for (int n = 0; n < Math.max(1, batchEnd); n++) {
      field.favourites.markNear(batchEnd == 0 ? NO_SUMS : grams.sums(n), spellingReach, near);
    }
    int count = 0;
    for (int i = 0; i < near.length; i++) {
      for (long left = near[i]; left != 0; left &= left - 1) {
        shortlist.lanes[count++] = i * Long.SIZE + Long.numberOfTrailingZeros(left);
      }
      near[i] = 0;
    }
    shortlist.count = count;
  }

  /** A common word says enough by where it is listed. */
  private static boolean needsSpelling(Field field, Piece piece, int word) {
    int first = piece.probe.firsts[word];
    boolean common =
        piece.probe.isFound(word)
            && Costs.ofWeight(Postings.weight(first)) <= piece.limits().spellAbove
            && Postings.lane(first) != field.hidden;
    return !common && field.model.hasGrams();
  }

  /** This and the next two set a word's costs, and return the lowest of them with the prior. */
  private int takeSpelling(Field field, Piece piece, int word, Shortlist shortlist, int n) {
    int[] unlisted = field.lanes.unlistedCosts();
    int likeliest = Field.NEVER;
    for (int i = 0; i < shortlist.count; i++) {
      int lane = shortlist.lanes[i];
      costs[lane] = unlisted[lane] + ((grams.cost(n, lane) * spellingWeight) >> SHIFT);
      likeliest = Math.min(likeliest, costs[lane] + field.priors[lane]);
    }
    spelledLetters += piece.length(word);
    spelledWeight += piece.weights[word];
    return likeliest;
  }

  private int takeGuess(Field field, Piece piece, int word, Shortlist shortlist) {
    int guess = field.model.hasGrams() ? piece.limits().guesses[piece.length(word)] : 0;
    int[] unlisted = field.lanes.unlistedCosts();
    for (int i = 0; i < shortlist.count; i++) {
      costs[shortlist.lanes[i]] = guess + unlisted[shortlist.lanes[i]];
    }
    return guess + unlisted[0];
  }

  /** Writes to lanes that are not shortlisted too, which is faster than asking. */
  private int takeListings(Field field, Piece piece, int word) {
    int likeliest = Field.NEVER;
    if (piece.probe.isFound(word)) {
      char[] list = field.model.words().lists(piece.probe.shards[word]);
      for (int posting = piece.probe.firsts[word], at = piece.probe.listStarts[word];
          ;
          posting = list[++at]) {
        int lane = Postings.lane(posting);
        int listed = Costs.ofWeight(Postings.weight(posting));
        costs[lane] = Math.min(costs[lane], listed);
        likeliest = Math.min(likeliest, listed + field.priors[lane]);
        if (Postings.isLast(posting)) {
          break;
        }
      }
    }
    return likeliest;
  }

  /** Beyond a limit a word counts little against a language, since it may be a name or a loan. */
  private void add(Piece piece, int word, int likeliest, Shortlist shortlist) {
    int limit =
        piece.count() == 1
            ? Field.NEVER
            : Math.max(piece.limits().rareWord, likeliest + piece.limits().loss);
    int weight = piece.weights[word];
    for (int i = 0; i < shortlist.count; i++) {
      int cost = costs[shortlist.lanes[i]];
      int excess = Math.max(0, cost - limit);
      shortlist.costs[i] += (cost - excess) * weight + ((excess * weight * excessWeight) >> SHIFT);
    }
    limits[word] = limit;
  }

  /** Mashing borrows less freely than a language does. */
  private int mash(Piece piece) {
    int total = 0;
    for (int word = 0; word < piece.count(); word++) {
      int cost =
          (Mashing.cost(piece.letters, piece.probe.from[word], piece.probe.to[word])
                  * spellingWeight)
              >> SHIFT;
      total += (cost - Math.max(0, cost - limits[word]) / 2) * piece.weights[word];
    }
    return total;
  }
}
