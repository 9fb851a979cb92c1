package io.wildling.internal.compile;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The numbers from {@code from} up to {@code to}: a piece of a long loop. The ranges are the same
 * on every machine, so a sum of their results does not depend on the threads.
 */
record Range(int from, int to) {
  static final int SIZE = 1 << 15;

  /** Works on all the numbers below {@code count}, on every core. */
  static void forEachInParallel(int count, Consumer<Range> work) {
    covering(count).forEach(work);
  }

  /** The same, and returns the results in the order of their ranges. */
  static <T> List<T> mapInParallel(int count, Function<Range, T> work) {
    return covering(count).map(work).toList();
  }

  private static Stream<Range> covering(int count) {
    return IntStream.rangeClosed(0, count / SIZE)
        .parallel()
        .mapToObj(n -> new Range(n * SIZE, Math.min(count, (n + 1) * SIZE)));
  }
}
