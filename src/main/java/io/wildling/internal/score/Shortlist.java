package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;

/**
 * The languages that are still in the running for a piece, and their fine costs so far. They start
 * from gains: each word gives only its few likeliest languages their lead over the next.
 */
final class Shortlist {
  private static final int LANE_BITS = 9;
  private static final int MAX_LEAD = (1 << 21) - 1;

  /** One more than can be listed, so that a lane can be written before it is known to be new. */
  final int[] lanes = new int[Postings.MAX_LANES + 1];

  final int[] costs = new int[Postings.MAX_LANES];
  int count;

  /** The cheapest candidate, or -1, and its cost. */
  int best;

  int bestCost;

  /** The lowest cost of any lane. */
  int lowestCost;

  /** The distance from the best candidate to the nearest other lane. */
  int lead;

  /** What the words gave the best candidate, and the best rival. */
  int bestGain;

  int rivalGain;

  /** By lane, and all 0 between calls. */
  private final int[] gains = new int[Postings.MAX_LANES];

  private int touched;

  /** The second pass, over the heads of the words' lists. Returns whether it leaves no doubt. */
  boolean gather(Field field, Piece piece) {
    addGains(field.model.words(), piece);
    finishGains(field, piece.totalWeight);
    return isClear(
        piece.count() == 1 ? 0 : piece.limits().lead,
        piece.limits().gainPerWord * piece.totalWeight);
  }

  /** Without a branch: the lane is always written, and kept only if this is its first gain. */
  void addGain(int lane, int gain) {
    lanes[touched] = lane;
    touched += ((gains[lane] - 1) & -gain) >>> 31;
    gains[lane] += gain;
  }

  /** Makes the lanes that gained the shortlist. */
  void finishGains(Field field, int totalWeight) {
    count = touched;
    touched = 0;
    rivalGain = 0;
    for (int lane : field.rivals) {
      rivalGain = Math.max(rivalGain, gains[lane]);
    }
    int lowest = Field.NEVER;
    int cheapest = Field.NEVER;
    for (int i = 0; i < count; i++) {
      int lane = lanes[i];
      int cost = field.start(lane, totalWeight) - gains[lane];
      gains[lane] = 0;
      costs[i] = cost;
      lowest = Math.min(lowest, cost);
      cheapest = Math.min(cheapest, cost + field.handicaps[lane]);
    }
    nameBest(field, lowest, cheapest);
    bestGain = best < 0 ? 0 : field.start(best, totalWeight) - bestCost;
    // A language that no word touched may cost as little as nothing.
    lead = Math.min(lead, Math.max(0, -bestCost));
  }

  boolean isClear(int minLead, int minGain) {
    return best >= 0 && lead >= minLead && -bestCost >= minGain;
  }

  /** Keeps the lanes within {@code reach} of the best candidate. */
  void narrow(int reach) {
    int limit = Math.min(bestCost, 0) + reach;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      lanes[kept] = lanes[i];
      kept += (costs[i] - limit - 1) >>> 31;
    }
    count = kept;
  }

  void replace(int[] all) {
    count = all.length;
    System.arraycopy(all, 0, lanes, 0, count);
  }

  void findBest(Field field) {
    int lowest = Field.NEVER;
    int cheapest = Field.NEVER;
    for (int i = 0; i < count; i++) {
      lowest = Math.min(lowest, costs[i]);
      cheapest = Math.min(cheapest, costs[i] + field.handicaps[lanes[i]]);
    }
    nameBest(field, lowest, cheapest);
  }

  /**
   * Finds the two lanes that are nearest to the cheapest candidate's cost. Of equals the first lane
   * wins, so that the order of the words does not matter.
   */
  private void nameBest(Field field, int lowest, int cheapest) {
    int first = Integer.MAX_VALUE;
    int second = Integer.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      int distance = Math.min(MAX_LEAD, Math.abs(costs[i] - cheapest));
      int key = (2 * distance + (-field.handicaps[lanes[i]] >>> 31)) << LANE_BITS | lanes[i];
      second = Math.min(second, Math.max(first, key));
      first = Math.min(first, key);
    }
    lowestCost = lowest;
    best = cheapest < Field.NEVER / 2 ? first & (Postings.MAX_LANES - 1) : -1;
    bestCost = best < 0 ? Field.NEVER : cheapest;
    lead = second >>> (LANE_BITS + 1);
  }

  private void addGains(Lexicon words, Piece piece) {
    Probe probe = piece.probe;

    for (int word = 0; word < probe.count; word++) {
      char[] list = words.lists(probe.shards[word]);
      int at = probe.listStarts[word];
      int floor = Math.max(0, piece.limits().floors[piece.length(word)]);
      if (at >= 0) {
        int end = at;
        int limit = at + piece.limits().postings;
        while (end < limit && !Postings.isLast(list[end])) {
          end++;
        }
        floor = end == limit ? Math.max(floor, Postings.weight(list[end])) : floor;
      }
      int scale = piece.weights[word] * Costs.PER_WEIGHT;
      // A word that was not found has the weight 0, and gains nothing.
      for (int posting = probe.firsts[word];
          Postings.weight(posting) > floor;
          posting = list[++at]) {
        addGain(Postings.lane(posting), (Postings.weight(posting) - floor) * scale);
        if (Postings.isLast(posting)) {
          break;
        }
      }
    }
  }
}
