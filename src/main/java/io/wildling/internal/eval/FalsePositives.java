package io.wildling.internal.eval;

import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Probe;
import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

/** Measures how often a model's guard lets an unknown word pass for a listed one. */
final class FalsePositives {
  private static final int STRANGER_BATCHES = 5000;
  private static final int BATCH = 100;
  private static final int STRANGER_LENGTH = 8;

  private FalsePositives() {}

  /** The share of made-up keys that the word table of the busiest script claims to hold. */
  static double rate(Model model) {
    Lexicon words =
        Collections.max(
                model.scripts(), Comparator.comparingInt(script -> script.languages().count()))
            .words();
    Random random = new Random(1);
    Probe probe = new Probe(BATCH);
    char[] keys = new char[BATCH * STRANGER_LENGTH];
    long claimed = 0;
    for (int batch = 0; batch < STRANGER_BATCHES; batch++) {
      probe.clear();
      for (int i = 0; i < keys.length; i++) {
        // Digits and signs, which no word holds.
        keys[i] = (char) ('!' + random.nextInt(32));
      }
      for (int i = 0; i < keys.length; i += STRANGER_LENGTH) {
        probe.add(i, i + STRANGER_LENGTH);
      }
      words.find(keys, probe);
      claimed += IntStream.range(0, BATCH).filter(probe::hasPostings).count();
    }
    return (double) claimed / STRANGER_BATCHES / BATCH;
  }
}
