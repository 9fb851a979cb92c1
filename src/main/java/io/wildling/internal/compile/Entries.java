package io.wildling.internal.compile;

import io.wildling.internal.hash.KeyList;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.floats.FloatList;

/**
 * One language's words or grams in one script, on their way into a {@link PostingList}. They are in
 * columns, because the garbage collector would have to copy an object for each.
 *
 * @param values a word's probability, or a gram's rank
 */
record Entries(KeyList keys, FloatList values, FloatList worths) {
  Entries() {
    this(new KeyList(), new FloatArrayList(), new FloatArrayList());
  }

  /** A word has no worth until it is rated. */
  void addWord(String word, double probability) {
    add(word, probability, 0);
  }

  void addGram(String gram, int rank, double worth) {
    add(gram, rank, worth);
  }

  private void add(String key, double value, double worth) {
    keys.add(key);
    values.add((float) value);
    worths.add((float) worth);
  }
}
