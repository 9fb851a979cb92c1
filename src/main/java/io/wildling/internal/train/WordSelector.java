package io.wildling.internal.train;

import io.wildling.internal.model.csv.Row;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** Keeps the most probable words of those offered, whatever the order of the offers. */
final class WordSelector {
  /** Rounded frequencies tie, ties sort by word, and sorted words compress well. */
  private static final double STEPS_PER_NAT = 3;

  private static final MathContext TWO_DIGITS = new MathContext(2);

  private record Candidate(String word, double probability) {}

  /** Ties go by hash: going by the alphabet would favour the words that start with a. */
  private static final Comparator<Candidate> WORST_FIRST =
      Comparator.comparingDouble(Candidate::probability)
          .thenComparingInt(candidate -> candidate.word().hashCode() * 0x9E3779B9)
          .thenComparing(Candidate::word);

  private final int limit;
  private final PriorityQueue<Candidate> best = new PriorityQueue<>(WORST_FIRST);

  private long offers;

  WordSelector(int limit) {
    this.limit = limit;
  }

  long offers() {
    return offers;
  }

  void offer(String word, double probability) {
    offers++;
    Candidate candidate = new Candidate(word, probability);
    if (best.size() < limit || WORST_FIRST.compare(candidate, best.element()) > 0) {
      best.add(candidate);
      if (best.size() > limit) {
        best.remove();
      }
    }
  }

  /** The words kept so far, most probable first. */
  Map<String, Double> probabilities() {
    Map<String, Double> words = new LinkedHashMap<>();
    best.stream()
        .sorted(WORST_FIRST.reversed())
        .forEach(candidate -> words.put(candidate.word(), candidate.probability()));
    return words;
  }

  List<Row> rows() {
    Map<Long, Long> frequencies = new HashMap<>();
    return best.stream()
        .map(c -> new Row(c.word(), frequencies.computeIfAbsent(step(c), WordSelector::frequency)))
        .sorted(Comparator.comparingLong(Row::count).reversed().thenComparing(Row::key))
        .toList();
  }

  private static long step(Candidate candidate) {
    double perBillion = Math.max(1, candidate.probability() * Row.FREQUENCY_SCALE);
    return Math.round(STEPS_PER_NAT * StrictMath.log(perBillion));
  }

  private static long frequency(long step) {
    long exact = Math.round(StrictMath.exp((double) step / STEPS_PER_NAT));
    return BigDecimal.valueOf(exact).round(TWO_DIGITS).longValue();
  }
}
