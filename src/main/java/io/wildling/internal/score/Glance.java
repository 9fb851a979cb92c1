package io.wildling.internal.score;

import io.wildling.internal.model.CommonWords;
import io.wildling.internal.text.Words;
import java.util.Arrays;

/**
 * The first pass, which settles most sentences. Its work does not depend on the number of
 * languages, and its loops have no branch that depends on the text: a miss of either kind costs
 * more than a word.
 */
final class Glance {
  private final long[] hashes = new long[Piece.MAX_WORDS];
  private final long[] entries = new long[Piece.MAX_WORDS];
  private final int[] weights = new int[Piece.MAX_WORDS];

  private final int[] hits = new int[Piece.MAX_WORDS];

  /** A bit for each hash that was met, so that a word counts once. */
  private final long[] met = new long[32];

  private final int minWords;

  private final int lead;
  private final int gainPerWord;

  Glance(Tuning tuning) {
    minWords = tuning.scaled(Knob.GLANCE_WORDS, 1);

    lead = tuning.fine(Knob.GLANCE_LEAD);
    gainPerWord = tuning.cost(Knob.GLANCE_GAIN);
  }

  /** Whether the common words leave no doubt. If so, the shortlist and the tally are theirs. */
  boolean settles(
      Field field,
      Words words,
      int from,
      int to,
      Capitals capitals,
      Shortlist shortlist,
      Tally tally) {
    CommonWords common = field.model.common();
    int count = to - from;
    if (count < minWords || common.isEmpty()) {
      return false;
    }
    Arrays.fill(met, 0);
    int distinct = 0;
    int total = 0;
    for (int i = 0; i < count; i++) {
      long hash = common.hash(words.letters(), words.start(from + i), words.end(from + i));
      int slot = (int) hash >>> 27;
      int isNew = (int) (~met[slot] >>> (hash >>> 16)) & 1;
      met[slot] |= 1L << (hash >>> 16);
      hashes[i] = hash;
      weights[i] = isNew * capitals.weights[i];
      distinct += isNew;
      total += weights[i];
    }
    common.find(hashes, count, entries);
    int found = 0;
    for (int i = 0; i < count; i++) {
      hits[found] = i;
      found += (int) ((entries[i] | -entries[i]) >>> 63);
    }
    for (int n = 0; n < found; n++) {
      int i = hits[n];
      int scale = weights[i] * CommonWords.PER_GAIN;
      for (int place = 0; place < CommonWords.LANES; place++) {
        long part = entries[i] >>> (place * CommonWords.BITS_PER_LANE);
        shortlist.addGain(CommonWords.lane(part), CommonWords.gain(part) * scale);
      }
    }
    shortlist.finishGains(field, total);
    if (!shortlist.isClear(lead, gainPerWord * total) || 2 * distinct < count) {
      return false;
    }
    tally.start(distinct, count, total);
    for (int i = 0; i < count; i++) {
      count(
          field,
          entries[i],
          shortlist.best,
          weights[i],
          words.end(from + i) - words.start(from + i),
          tally);
    }
    return true;
  }

  private static void count(
      Field field, long entry, int best, int weight, int length, Tally tally) {
    int own = 0;
    for (int place = 0; place < CommonWords.LANES; place++) {
      long part = entry >>> (place * CommonWords.BITS_PER_LANE);
      own += CommonWords.gain(part) & ((CommonWords.lane(part) ^ best) - 1) >> 31;
    }
    int top =
        CommonWords.gain(
            CommonWords.lane(entry) == field.hidden ? entry >>> CommonWords.BITS_PER_LANE : entry);
    tally.add(weight, length, -own >>> 31, own * CommonWords.PER_GAIN, top * CommonWords.PER_GAIN);
  }
}
