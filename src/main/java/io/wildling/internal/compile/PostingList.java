package io.wildling.internal.compile;

import io.wildling.internal.hash.KeyList;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** The (key, language, value) triples of a script's words or grams, while a model is compiled. */
final class PostingList {
  final KeyList keys = new KeyList();
  private final Long2IntOpenHashMap keysByHash = new Long2IntOpenHashMap();
  private final IntArrayList keyOfPosting = new IntArrayList();
  private final IntArrayList addedLanguages = new IntArrayList();
  private final FloatArrayList addedValues = new FloatArrayList();
  private final FloatArrayList addedWorths = new FloatArrayList();

  /** After {@link #seal}, the postings of key k are those from starts[k] to starts[k + 1]. */
  int[] starts = {0};

  short[] languages = {};
  float[] values = {};

  /** What a posting is worth for each byte that it takes. */
  float[] worths = {};

  /** Languages must come in rising order. */
  void add(String key, int language, double value, double worth) {
    keyOfPosting.add(intern(key));
    addedLanguages.add(language);
    addedValues.add((float) value);
    addedWorths.add((float) worth);
  }

  /** Groups the postings by key. */
  void seal() {
    starts = new int[keys.size() + 1];
    keyOfPosting.forEach(key -> starts[key + 1]++);
    for (int key = 0; key < keys.size(); key++) {
      starts[key + 1] += starts[key];
    }
    int[] next = starts.clone();
    languages = new short[keyOfPosting.size()];
    values = new float[languages.length];
    worths = new float[languages.length];
    for (int i = 0; i < languages.length; i++) {
      int at = next[keyOfPosting.getInt(i)]++;
      languages[at] = (short) addedLanguages.getInt(i);
      values[at] = addedValues.getFloat(i);
      worths[at] = addedWorths.getFloat(i);
    }
    keysByHash.clear();
    keysByHash.trim();
    keyOfPosting.clear();
    keyOfPosting.trim();
    addedLanguages.clear();
    addedLanguages.trim();
    addedValues.clear();
    addedValues.trim();
    addedWorths.clear();
    addedWorths.trim();
  }

  /** How many of a key's postings are worth at least {@code threshold}. */
  int kept(int key, float threshold) {
    int kept = 0;
    for (int at = starts[key]; at < starts[key + 1]; at++) {
      kept += worths[at] >= threshold ? 1 : 0;
    }
    return kept;
  }

  private int intern(String text) {
    int key = keys.add(text);
    for (long hash = keys.hash(key, 0); ; hash++) {
      int known = keysByHash.getOrDefault(hash, -1);
      if (known < 0) {
        keysByHash.put(hash, key);
        return key;
      }
      if (keys.areEqual(known, key)) {
        keys.removeLast();
        return known;
      }
    }
  }
}
