package io.wildling.internal.score;

import io.wildling.internal.model.CommonWords;
import io.wildling.internal.model.Postings;
import io.wildling.internal.text.Words;
import java.util.Arrays;

/**
 * The first pass, which settles most sentences. Its work does not depend on the number of
 * languages, and its loops have no branch that depends on the text: a miss of either kind costs
 * more than a word.
 */
final class Glance {
  /** The gain that a language is granted for its purity, so that one stray word spoils nothing. */
  private static final int GRANTED_GAIN = 40;

  private final long[] hashes = new long[Piece.MAX_WORDS];
  private final long[] entries = new long[Piece.MAX_WORDS];
  private final int[] weights = new int[Piece.MAX_WORDS];

  /** A bit for each hash that was met, so that a word counts once. */
  private final long[] met = new long[32];

  private final int[] foreignGains = new int[Postings.MAX_LANES];

  /** How many of the last words were common. They are at the start of {@link #entries}. */
  private int found;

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
    found = 0;
    if (count < minWords || common.isEmpty()) {
      return false;
    }
    Arrays.fill(met, 0);
    int distinct = 0;
    int total = 0;
    for (int i = 0; i < count; i++) {
      int start = words.start(from + i);
      int end = words.end(from + i);
      long hash = common.hash(words.letters(), start, end);
      int slot = (int) hash >>> 27;
      int isNew = (int) (~met[slot] >>> (hash >>> 16)) & 1;
      met[slot] |= 1L << (hash >>> 16);
      hashes[i] = hash;
      entries[i] = common.edge(hash);
      weights[i] = Tally.withShort(isNew * capitals.weights[i], end - start);
      distinct += isNew;
      total += weights[i];
    }
    common.find(hashes, count, entries);
    found = dropMisses(count);
    int topGain = addGains(field, shortlist);
    shortlist.finishGains(field, (char) total);
    if (!shortlist.isClear(lead, gainPerWord * (char) total) || 2 * distinct < count) {
      return false;
    }
    int unlisted = total;
    for (int i = 0; i < found; i++) {
      unlisted -= weights[i] & CommonWords.listsMask(entries[i], shortlist.best);
    }
    tally.start(distinct, count, (char) total);
    tally.add(unlisted, shortlist.bestGain, topGain);
    return true;
  }

  /**
   * Roughly the share of the last words that are in this language: its gain, against the most that
   * another gains from words that do not list it. Without common words it is 0.
   */
  double purity(int lane) {
    int own = GRANTED_GAIN;
    int foreign = 0;
    for (int i = 0; i < found; i++) {
      int listed = CommonWords.listsMask(entries[i], lane);
      int weight = (char) weights[i];
      own += (CommonWords.gain(entries[i]) * weight) & listed;
      for (int place = 0; place < CommonWords.LANES; place++) {
        long part = entries[i] >>> (place * CommonWords.BITS_PER_LANE);
        foreignGains[CommonWords.lane(part)] += (CommonWords.gain(part) * weight) & ~listed;
        foreign = Math.max(foreign, foreignGains[CommonWords.lane(part)]);
      }
    }
    Arrays.fill(foreignGains, 0);
    return found == 0 ? 0 : (double) own / (own + foreign);
  }

  private int dropMisses(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long entry = entries[i];
      entries[kept] = entry;
      weights[kept] = weights[i];
      kept += (int) ((entry | -entry) >>> 63);
    }
    return kept;
  }

  /** Returns what the words gave each one's likeliest language. */
  private int addGains(Field field, Shortlist shortlist) {
    int topGain = 0;
    for (int i = 0; i < found; i++) {
      long entry = entries[i];
      int scale = (char) weights[i] * CommonWords.PER_GAIN;
      for (int place = 0; place < CommonWords.LANES; place++) {
        long part = entry >>> (place * CommonWords.BITS_PER_LANE);
        shortlist.addGain(CommonWords.lane(part), CommonWords.gain(part) * scale);
      }
      boolean hidden = CommonWords.lane(entry) == field.hidden;
      topGain += CommonWords.gain(hidden ? entry >>> CommonWords.BITS_PER_LANE : entry) * scale;
    }
    return topGain;
  }
}
