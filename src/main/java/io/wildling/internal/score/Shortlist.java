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
        piece.count() == 1 ? 0 : piece.limits.lead, piece.limits.gainPerWord * piece.totalWeight);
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
    int[] wordCosts = field.lanes.wordCosts();
    for (int i = 0; i < count; i++) {
      int lane = lanes[i];
      costs[i] =
          field.offsets[lane] + wordCosts[lane] * totalWeight / Costs.FULL_WORD - gains[lane];
    }
    findBest(field);
    bestGain = best < 0 ? 0 : gains[best];
    // A language that no word touched may cost as little as nothing.
    lead = Math.min(lead, Math.max(0, -bestCost));
    rivalGain = 0;
    for (int lane : field.rivals) {
      rivalGain = Math.max(rivalGain, gains[lane]);
    }
    for (int i = 0; i < count; i++) {
      gains[lanes[i]] = 0;
    }
  }

  boolean isClear(int minLead, int minGain) {
    return best >= 0 && lead >= minLead && -bestCost >= minGain;
  }

  /** Keeps the lanes within {@code reach} of the best candidate, and adds {@code more}. */
  void narrow(int reach, int[] more) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      lanes[kept] = lanes[i];
      kept += costs[i] <= Math.min(bestCost, 0) + reach ? 1 : 0;
    }
    for (int i = 0; i < kept; i++) {
      gains[lanes[i]] = 1;
    }
    count = kept;
    for (int lane : more) {
      lanes[count] = lane;
      count += 1 - gains[lane];
    }
    for (int i = 0; i < kept; i++) {
      gains[lanes[i]] = 0;
    }
  }

  /** Drops the lanes that are more than {@code reach} behind the best candidate. */
  void keepNear(Field field, int reach) {
    int limit = Field.NEVER;
    for (int i = 0; i < count; i++) {
      limit = Math.min(limit, costs[i] + field.handicaps[lanes[i]]);
    }
    limit += reach;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int cost = costs[i];
      lanes[kept] = lanes[i];
      costs[kept] = cost;
      kept += (cost - limit - 1) >>> 31;
    }
    count = kept;
  }

  void replace(int[] all) {
    count = all.length;
    System.arraycopy(all, 0, lanes, 0, count);
  }

  /** Of equals the first lane wins, so that the order of the words does not matter. */
  void findBest(Field field) {
    long first = Long.MAX_VALUE;
    int lowest = Field.NEVER;
    for (int i = 0; i < count; i++) {
      lowest = Math.min(lowest, costs[i]);
      first = Math.min(first, (long) (costs[i] + field.handicaps[lanes[i]]) << 32 | lanes[i]);
    }
    lowestCost = lowest;
    best = first >> 32 < Field.NEVER / 2 ? (int) first : -1;
    bestCost = best < 0 ? Field.NEVER : (int) (first >> 32);
    int nearest = Field.NEVER;
    for (int i = 0; i < count; i++) {
      nearest = Math.min(nearest, lanes[i] == best ? Field.NEVER : Math.abs(costs[i] - bestCost));
    }
    lead = nearest;
  }

  private void addGains(Lexicon words, Piece piece) {
    Probe probe = piece.probe;

    for (int word = 0; word < probe.count; word++) {
      char[] list = words.lists(probe.shards[word]);
      int at = probe.listStarts[word];
      int floor = Math.max(0, piece.limits.floors[piece.length(word)]);
      if (at >= 0) {
        int end = at;
        int limit = at + piece.limits.postings;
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
