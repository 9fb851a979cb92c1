package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.GramIndex;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Rows;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.text.Words;
import java.util.Arrays;

/**
 * What words cost under the trigram models of some of a script's languages. It takes a few words at
 * a time, because the time goes into cache misses and those of different words can overlap.
 *
 * <p>A back-off model is a sum of one weight for each 1-, 2- and 3-gram. A common gram has a dense
 * row that already holds that sum, so each character costs one row, and a few postings for the
 * longer grams that had none.
 */
public final class GramCosts {
  private static final int MAX_WORDS = 8;
  private static final int MAX_CHARS = 2 * Words.MAX_LENGTH;
  private static final char BOUNDARY = '_';
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

  /** A sum starts here, above all that postings can take away. */
  private static final int HEADROOM = 2 * (Words.MAX_LENGTH + 1) * Postings.MAX_WEIGHT;

  /** The words, each between two boundaries. */
  private final char[] padded = new char[MAX_CHARS + 8];

  private final byte[] wordAt = new byte[MAX_CHARS + 1];

  /** By word: 16 bits a lane, a group's even lanes in one long and its odd ones in the next. */
  private final long[][] sums = new long[MAX_WORDS][Postings.MAX_LANES / 4];

  private final int[] firstRows = new int[MAX_WORDS + 1];
  private final int[] rows = new int[MAX_CHARS];

  /** Up to a trigram and a bigram for each character. */
  private final Probe probe = new Probe(2 * MAX_CHARS);

  /** For each gram in the probe, the place of the row that its character still lacks, or -1. */
  private final int[] rowWanted = new int[2 * MAX_CHARS];

  /**
   * Takes some of a probe's words, from {@code first} on, and returns how many. {@code groups} has
   * a bit for each group of eight lanes that is wanted. The model must have grams.
   */
  public int compute(ScriptModel model, char[] letters, Probe words, int first, long groups) {
    int count = 0;
    for (int used = 0; count < MAX_WORDS && first + count < words.count; count++) {
      int length = words.to[first + count] - words.from[first + count];
      if (used + length + 2 > MAX_CHARS) {
        break;
      }
      Arrays.fill(
          sums[count],
          0,
          2 * (Long.SIZE - Long.numberOfLeadingZeros(groups)),
          HEADROOM * 0x0001_0001_0001_0001L);
      System.arraycopy(letters, words.from[first + count], padded, used + 1, length);
      walk(model.gramIndex(), count, used, used + length + 2);
      used += length + 2;
    }
    while (probe.count > 0) {
      model.grams().find(padded, probe);
      backOff(model.grams());
    }
    for (int word = 0; word < count; word++) {
      for (long left = groups; left != 0; left &= left - 1) {
        addRows(model.grams().rows(), Long.numberOfTrailingZeros(left), word);
      }
    }
    return count;
  }

  /** The cost in a lane of spelling the n-th word just taken. */
  public int cost(int n, int lane) {
    return ((char) (sums[n][place(lane)] >>> shift(lane)) - HEADROOM) * Costs.PER_WEIGHT
        - (firstRows[n + 1] - firstRows[n]) * Rows.BIAS;
  }

  /** The same for all lanes, packed, in steps of a weight and up to a constant. */
  long[] sums(int n) {
    return sums[n];
  }

  static int place(int lane) {
    return (lane >>> 2 & ~1) | (lane & 1);
  }

  static int shift(int lane) {
    return (lane & 6) << 3;
  }

  /** Adds eight lanes at a time. */
  private void addRows(Rows dense, int group, int word) {
    long[] block = dense.block(group / Rows.GROUPS_PER_BLOCK);
    int width = dense.width(group / Rows.GROUPS_PER_BLOCK);
    int column = group % Rows.GROUPS_PER_BLOCK;
    long odd = 0;
    long even = 0;
    for (int place = firstRows[word]; place < firstRows[word + 1]; place++) {
      long bytes = block[rows[place] * width + column];
      even += bytes & EVEN_BYTES;
      odd += bytes >>> 8 & EVEN_BYTES;
    }
    sums[word][2 * group] += even;
    sums[word][2 * group + 1] += odd;
  }

  /** Takes each character's row from the index, and lists the grams that need the table. */
  private void walk(GramIndex index, int word, int from, int to) {
    padded[from] = BOUNDARY;
    padded[to - 1] = BOUNDARY;
    int place = firstRows[word];
    int first = index.symbol(BOUNDARY);
    int second = first;
    for (int start = from, middle = from, last = from + 1, end; last < to; last = end, place++) {
      end = last + width(last);
      wordAt[end] = (byte) word;
      int third = index.symbol(padded[last]);
      int entry = (first | second | third) < 0 ? -1 : index.entry(first, second, third);
      rows[place] = Math.max(0, entry) & GramIndex.ROW_MASK;
      if (entry < 0) {
        ask(start, end, place);
      } else if (entry > GramIndex.ROW_MASK) {
        if ((entry & GramIndex.MORE_FOR_TRIGRAM) != 0) {
          ask(start, end, -1);
        }
        if ((entry & GramIndex.MORE_FOR_BIGRAM) != 0) {
          ask(middle, end, -1);
        }
      }
      first = second;
      second = third;
      start = middle;
      middle = last;
    }
    firstRows[word + 1] = place;
  }

  private void ask(int from, int to, int rowPlace) {
    rowWanted[probe.count] = rowPlace;
    probe.add(from, to);
  }

  /** Takes what the table had, and leaves in the probe the shorter grams that are still needed. */
  private void backOff(Lexicon grams) {
    int count = probe.count;
    probe.count = 0;
    for (int i = 0; i < count; i++) {
      int first = probe.firsts[i];
      boolean hasPostings = probe.listStarts[i] >= 0 || Postings.isLast(first);
      int shorter = probe.from[i] + width(probe.from[i]);
      int end = probe.to[i];
      if (hasPostings && shorter < end) {
        int neutral = shorter + width(shorter) == end ? Costs.NEUTRAL_BIGRAM : 0;
        subtract(sums[wordAt[end]], grams.lists(probe.shards[i]), i, neutral);
      }
      int row = hasPostings ? 0 : Postings.index(first);
      if (rowWanted[i] >= 0 && row > 0) {
        rows[rowWanted[i]] = row;
      } else if (rowWanted[i] >= 0 && shorter < end) {
        ask(shorter, end, rowWanted[i]);
      }
    }
  }

  private void subtract(long[] wordSums, char[] list, int i, int neutral) {
    for (int posting = probe.firsts[i], at = probe.listStarts[i]; ; posting = list[++at]) {
      int lane = Postings.lane(posting);
      wordSums[place(lane)] -= (long) (Postings.weight(posting) - neutral) << shift(lane);
      if (Postings.isLast(posting)) {
        return;
      }
    }
  }

  private int width(int at) {
    return Character.isHighSurrogate(padded[at]) ? 2 : 1;
  }
}
