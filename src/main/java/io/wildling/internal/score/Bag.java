package io.wildling.internal.score;

import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.support.Portable;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Words;
import java.util.Arrays;

/**
 * The distinct words that a sentence has in one script, and how much each counts. A sample that is
 * spread over the sentence is looked up first, to allow an early exit.
 */
final class Bag {
  static final int CAPACITY = 96;
  static final int WEIGHT_BITS = 3;

  /** The weight of a word that counts in full. */
  static final int FULL = 1 << WEIGHT_BITS;

  /** The words that have been looked up, and their weights. */
  final Probe probe = new Probe(CAPACITY);

  final int[] weights = new int[CAPACITY];

  int count;

  /** How much text the words are, in letters or their worth. */
  double size;

  /** The words, by their numbers in the chunk; -1 once they are looked up. */
  private final int[] words = new int[CAPACITY];

  /** An open-addressed set of the words, each as its place in the sentence plus one. */
  private final byte[] slots = new byte[256];

  private final int sample;
  private final int nameWeight;
  private final int modelNumberWeight;
  private final double syllableLetters;
  private int first;
  private boolean hasNames;

  Bag(Tuning tuning) {
    sample = (int) tuning.get(Parameter.EXIT_SAMPLE);
    nameWeight = (int) tuning.get(Parameter.NAME_WEIGHT);
    modelNumberWeight = (int) tuning.get(Parameter.MODEL_NUMBER_WEIGHT);
    syllableLetters = tuning.get(Parameter.SYLLABLE_LETTERS);
  }

  /** Takes a script's words among those from {@code from} up to {@code to}. */
  void fill(Words chunk, int from, int to, int script) {
    Arrays.fill(slots, (byte) 0);
    probe.clear();
    first = from;
    int distinct = 0;
    int letters = 0;
    int length = 0;
    hasNames = false;
    for (int word = from; word < to; word++) {
      int units = chunk.script(word) == script ? chunk.end(word) - chunk.start(word) : 0;
      length += units;
      if (units > 0 && isNew(chunk, word)) {
        words[distinct++] = word;
        letters += units;
        // A capital marks a name only beside a word that has none.
        hasNames = hasNames || chunk.capital(word) == 0;
      }
    }
    count = distinct;
    // A few words over and over are not much text.
    size = Math.min(length, 2 * letters) * (Scripts.isSyllabic(script) ? syllableLetters : 1);
  }

  /** Looks up the sample if there is more than that, and at the next call all that is left. */
  void lookUp(Words chunk, Lexicon lexicon) {
    for (int i = 0; i < count; i++) {
      int word = words[i];
      if (word >= 0 && (probe.done > 0 || probe.count * count <= sample * i)) {
        weights[probe.count] = weight(chunk, word);
        probe.add(chunk.start(word), chunk.end(word));
        words[i] = -1;
      }
    }
    lexicon.find(chunk.letters(), probe);
  }

  /** Names say little, and so do sizes and model numbers. */
  private int weight(Words chunk, int word) {
    // The first word has its capital anyway, so the second speaks for it.
    int name = chunk.capital(word) & chunk.capital(word == first && count > 1 ? word + 1 : word);
    int weight = hasNames && name == 1 ? nameWeight : FULL;
    return chunk.hasEdgeDigit(word) && count > 1
        ? Math.max(1, weight * modelNumberWeight / FULL)
        : weight;
  }

  private boolean isNew(Words chunk, int word) {
    char[] letters = chunk.letters();
    int start = chunk.start(word);
    int end = chunk.end(word);
    int mixed = (letters[start] * 31 + letters[(start + end) >>> 1]) * 31 + letters[end - 1];
    int signature = (mixed * 31 + end - start) * 0x9E3779B9;
    int slot = signature >>> 24;
    for (; slots[slot] != 0; slot = (slot + 1) % slots.length) {
      int other = first + slots[slot] - 1;
      if (Portable.equal(letters, chunk.start(other), chunk.end(other), letters, start, end)) {
        return false;
      }
    }
    slots[slot] = (byte) (word - first + 1);
    return true;
  }
}
