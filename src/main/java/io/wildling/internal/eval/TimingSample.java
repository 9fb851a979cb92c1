package io.wildling.internal.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Whole texts from all over a set, in bounded memory, to time a detector on. */
final class TimingSample {
  static final long MAX_CHARS = 1_000_000;

  /** What a string takes besides its characters, so that very short texts are bounded too. */
  private static final int OVERHEAD_CHARS = 20;

  private static final long TIMED_NANOS = 200_000_000;
  private static final int MAX_PASSES = 100;

  private List<String> texts = new ArrayList<>();
  private long offered;
  private long stride = 1;
  private long chars;

  void offer(String text) {
    if (offered++ % stride != 0) {
      return;
    }
    texts.add(text);
    chars += text.length() + OVERHEAD_CHARS;
    while (chars > MAX_CHARS && texts.size() > 1) {
      dropEveryOther();
    }
  }

  List<String> texts() {
    return texts;
  }

  /** Runs the work for a moment, in shuffled order, or one language's words would stay cached. */
  double textsPerSecond(Consumer<String> work) {
    List<String> shuffled = new ArrayList<>(texts);
    Collections.shuffle(shuffled, new Random(1));
    long start = System.nanoTime();
    long done = 0;
    for (int pass = 0; pass < MAX_PASSES && System.nanoTime() - start < TIMED_NANOS; pass++) {
      shuffled.forEach(work);
      done += shuffled.size();
    }
    return 1e9 * (double) done / (double) Math.max(1, System.nanoTime() - start);
  }

  private void dropEveryOther() {
    List<String> all = texts;
    texts = new ArrayList<>();
    IntStream.iterate(0, i -> i < all.size(), i -> i + 2).forEach(i -> texts.add(all.get(i)));
    chars = texts.stream().mapToLong(text -> text.length() + OVERHEAD_CHARS).sum();
    stride *= 2;
  }
}
