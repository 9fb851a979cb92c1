package io.wildling.internal.train;

import io.wildling.internal.train.count.Counter;

/** One source's word counts for one language. */
final class Source {
  final Counter counts;
  final double weight;
  final boolean isList;
  private long total;

  Source(Counter counts, double weight, boolean isList) {
    this.isList = isList;
    this.counts = counts;
    this.weight = weight;
  }

  void add(String word, long amount) {
    total += amount;
    if (total < 0) {
      throw new IllegalArgumentException("a list's counts add up to more than 2^63; scale it down");
    }
    counts.add(word, amount);
  }
}
