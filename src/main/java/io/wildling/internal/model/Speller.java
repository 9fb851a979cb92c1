package io.wildling.internal.model;

import io.wildling.internal.text.Words;
import java.util.Arrays;

/**
 * A word's log-probability under the trigram model of each of a script's languages.
 *
 * <p>A back-off model is a sum of one weight for each 1-, 2- and 3-gram. A common gram has a dense
 * row that already holds that sum, so each character takes one row, and a few postings for the
 * longer grams that had none.
 */
public final class Speller {
  private static final char BOUNDARY = '_';
  private static final int LONGS_PER_CACHE_LINE = 8;
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
  private static final long[] NO_ROW = new long[Postings.MAX_LANGUAGES / 8];

  private final int[] logProbabilities = new int[Postings.MAX_LANGUAGES];

  /** The word between two boundaries, with room for the hash to read a whole block. */
  private final char[] padded = new char[Words.MAX_LENGTH + 8];

  /** Each character's row. */
  private final int[] rows = new int[Words.MAX_LENGTH + 1];

  /** The rows' sums in 16 bits a language, so that one addition serves four of them. */
  private final long[] evenSums = new long[Postings.MAX_LANGUAGES / 8];

  private final long[] oddSums = new long[Postings.MAX_LANGUAGES / 8];

  /** Up to a trigram and a bigram for each character. */
  private final Probe probe = new Probe(2 * rows.length);

  private final PostingCursor postings = new PostingCursor();

  /** For each gram in the probe, the character that still lacks its row, or -1. */
  private final int[] rowWanted = new int[2 * rows.length];

  /** By language index, for a word that is not listed. The model must have grams. */
  public int[] spell(ScriptModel model, char[] letters, int from, int to) {
    System.arraycopy(letters, from, padded, 1, to - from);
    int characters = walk(model.gramIndex(), to - from + 2);
    int[] unlisted = model.languages().unlisted();
    for (int i = 0; i < unlisted.length; i++) {
      logProbabilities[i] = unlisted[i] + characters * Rows.TOP;
    }
    while (probe.count > 0) {
      model.grams().find(padded, probe);
      backOff(model.grams(), model.gramIndex().letterRows());
    }
    fetchRows(model.grams().rows(), characters);
    subtractRows(model.grams().rows(), characters);
    return logProbabilities;
  }

  /** Takes each character's row from the index, and lists the grams that need the table. */
  private int walk(GramIndex index, int length) {
    padded[0] = BOUNDARY;
    padded[length - 1] = BOUNDARY;
    int character = 0;
    int first = index.symbol(BOUNDARY);
    int second = first;
    for (int start = 0, middle = 0, last = 1, end; last < length; last = end, character++) {
      end = last + width(last);
      int third = index.symbol(padded[last]);
      int entry = (first | second | third) < 0 ? -1 : index.entry(first, second, third);
      rows[character] = Math.max(0, entry) & GramIndex.ROW_MASK;
      if (entry < 0) {
        ask(start, end, character);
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
    return character;
  }

  private void ask(int from, int to, int character) {
    rowWanted[probe.count] = character;
    probe.add(from, to);
  }

  /** Takes what the table had, and leaves in the probe the shorter grams that are still needed. */
  private void backOff(Lexicon grams, LetterRows letterRows) {
    int count = probe.count;
    probe.clear();
    for (int i = 0; i < count; i++) {
      int shorter = probe.start(i) + width(probe.start(i));
      int end = probe.end(i);
      if (shorter < end) {
        addPostings(grams, i, shorter + width(shorter) == end ? Postings.NEUTRAL_BIGRAM : 0);
      }
      int character = rowWanted[i];
      if (character >= 0) {
        int row = probe.row(i);
        rows[character] = row == 0 && shorter + 1 == end ? letterRows.row(padded[shorter]) : row;
        if (rows[character] == 0 && shorter < end) {
          ask(shorter, end, character);
        }
      }
    }
  }

  private void addPostings(Lexicon grams, int i, int neutral) {
    for (boolean more = postings.open(grams, probe, i); more; more = postings.next()) {
      logProbabilities[postings.language()] += (postings.weight() - neutral) * Nats.STEP;
    }
  }

  /** Reads once from each cache line of the rows, so that the waits for memory overlap. */
  private void fetchRows(Rows dense, int characters) {
    // Not each row's own length, which would have to arrive before the rest could be asked for.
    int longs = dense.longsPerRow();
    long fetched = 0;
    for (int character = 0; character < characters; character++) {
      long[] row = dense.get(rows[character]);
      for (int i = longs - 1; i >= 0; i -= LONGS_PER_CACHE_LINE) {
        fetched += row[i];
      }
    }
    probe.fetched = (int) fetched;
  }

  private void subtractRows(Rows dense, int characters) {
    int longs = dense.longsPerRow();
    Arrays.fill(evenSums, 0, longs, 0);
    Arrays.fill(oddSums, 0, longs, 0);
    for (int character = 0; character < characters; character += 2) {
      long[] one = dense.get(rows[character]);
      long[] other = character + 1 < characters ? dense.get(rows[character + 1]) : NO_ROW;
      for (int i = 0; i < longs; i++) {
        // A row's bytes have a bit to spare, so two rows add up without a carry.
        long both = one[i] + other[i];
        evenSums[i] += both & EVEN_BYTES;
        oddSums[i] += both >>> 8 & EVEN_BYTES;
      }
    }
    for (int i = 0; i < longs; i++) {
      subtractFour(evenSums[i], 8 * i);
      subtractFour(oddSums[i], 8 * i + 1);
    }
  }

  /** Takes the four sums in a long from every other language. */
  private void subtractFour(long sums, int first) {
    logProbabilities[first] -= (char) sums * Nats.STEP;
    logProbabilities[first + 2] -= (char) (sums >>> 16) * Nats.STEP;
    logProbabilities[first + 4] -= (char) (sums >>> 32) * Nats.STEP;
    logProbabilities[first + 6] -= (char) (sums >>> 48) * Nats.STEP;
  }

  private int width(int at) {
    return Character.isHighSurrogate(padded[at]) ? 2 : 1;
  }
}
