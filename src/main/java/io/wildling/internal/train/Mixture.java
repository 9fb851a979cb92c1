package io.wildling.internal.train;

import io.wildling.internal.text.Scripts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;

/**
 * A language's word probabilities: each source normalised, then weighted by its number of distinct
 * words. Sums are taken in fixed point, so the order of the sources changes nothing.
 */
final class Mixture {
  private static final double ONE = 0x1p56;

  /** A script with less of a language's vocabulary and text than this is quotation. */
  private static final double MIN_SCRIPT_SHARE = 0.25;

  /** A word seen once in a small corpus is rarer than that makes it seem (Good and Turing). */
  private static final double DISCOUNT = 0.85;

  private static final int SHORT_WORD = 2;

  /** A list with fewer short words than this was cut by length, and has no say on them. */
  private static final double MIN_SHORT_SHARE = 0.002;

  private static final int MIN_CUT_LIST = 500;

  private static final class Part {
    final Source source;
    final long[] tokens = new long[Scripts.LIMIT];
    final long[] shortTokens = new long[Scripts.LIMIT];
    final long[] types = new long[Scripts.LIMIT];

    /** The step between the two lowest counts: in a list of any scale, one sighting. */
    long unit;

    double shortScale;
    double longScale;

    Part(Source source) {
      this.source = source;
      TreeSet<Long> lowest = new TreeSet<>();
      source.counts.forEach(
          (word, count) -> {
            int script = Scripts.of(word);
            types[script]++;
            if (lowest.add(count) && lowest.size() > 2) {
              lowest.pollLast();
            }
            tokens[script] += count;
            shortTokens[script] += word.length() <= SHORT_WORD ? count : 0;
          });
      unit = lowest.size() < 2 ? 0 : Math.min(lowest.first(), lowest.last() - lowest.first());
    }
  }

  private final List<Part> parts = new ArrayList<>();
  private final double[] scriptShares = new double[Scripts.LIMIT];
  private final boolean[] kept = new boolean[Scripts.LIMIT];
  private int mainScript;

  Mixture(Collection<Source> sources) {
    sources.forEach(source -> parts.add(new Part(source)));
    parts.removeIf(part -> Arrays.stream(part.tokens).sum() == 0);
    chooseScripts();
    parts.removeIf(part -> sumKept(part.tokens) == 0);
    scale();
  }

  /** The script of most of the text, or {@link Scripts#NONE} if there are no words. */
  int mainScript() {
    return mainScript;
  }

  double scriptShare(int script) {
    return scriptShares[script];
  }

  boolean keeps(int script) {
    return kept[script];
  }

  /** Whether all sources are sizeable lists that were cut to words of three letters or more. */
  boolean lacksShortWords() {
    return parts.stream().allMatch(part -> part.source.isList && !hasShortWords(part))
        && vocabulary() >= MIN_CUT_LIST;
  }

  double meanWeight() {
    return sum(this::weight) / (double) vocabulary();
  }

  long vocabulary() {
    return parts.stream().mapToLong(part -> sumKept(part.types)).sum();
  }

  /** Visits each word once, without ever holding the mixed vocabulary. */
  void forEach(ObjDoubleConsumer<String> action) {
    for (int i = 0; i < parts.size(); i++) {
      int first = i;
      parts.get(i).source.counts.forEach((word, count) -> visit(first, word, count, action));
    }
  }

  private void visit(int first, String word, long count, ObjDoubleConsumer<String> action) {
    if (!kept[Scripts.of(word)]) {
      return;
    }
    long sum = share(parts.get(first), word, count);
    for (int i = 0; i < parts.size(); i++) {
      long other = i == first ? 0 : parts.get(i).source.counts.get(word);
      if (other > 0 && i < first) {
        return;
      }
      sum += share(parts.get(i), word, other);
    }
    action.accept(word, (double) sum / ONE);
  }

  private static long share(Part part, String word, long count) {
    double scale = word.length() <= SHORT_WORD ? part.shortScale : part.longScale;
    return (long) (Math.max(0, (double) count - DISCOUNT * (double) part.unit) * scale * ONE);
  }

  private void chooseScripts() {
    double total = sum(part -> part.source.weight * Arrays.stream(part.types).sum());
    for (int script = 1; script < Scripts.LIMIT && total > 0; script++) {
      int s = script;
      scriptShares[s] =
          sum(
                  part ->
                      part.source.weight
                          * Arrays.stream(part.types).sum()
                          * part.tokens[s]
                          / Arrays.stream(part.tokens).sum())
              / total;
      mainScript = scriptShares[s] > scriptShares[mainScript] ? s : mainScript;
      kept[s] = scriptShares[s] >= MIN_SCRIPT_SHARE;
    }
    kept[mainScript] = true;
  }

  private void scale() {
    double allWeight = sum(this::weight);
    double shortWeight = sum(part -> hasShortWords(part) ? weight(part) : 0);
    double shortMass =
        shortWeight == 0
            ? 0
            : sum(part -> hasShortWords(part) ? weight(part) * shortShare(part) : 0) / shortWeight;
    for (Part part : parts) {
      double perToken = weight(part) / (double) sumKept(part.tokens);
      boolean complete = hasShortWords(part);
      part.shortScale = perToken / (complete ? shortWeight : allWeight);
      part.longScale = perToken / allWeight * (complete ? 1 : Math.max(0.1, 1 - shortMass));
    }
  }

  private double weight(Part part) {
    return part.source.weight * (double) sumKept(part.types);
  }

  private double shortShare(Part part) {
    return (double) sumKept(part.shortTokens) / (double) sumKept(part.tokens);
  }

  private boolean hasShortWords(Part part) {
    return shortShare(part) >= MIN_SHORT_SHARE;
  }

  private long sumKept(long[] byScript) {
    long sum = 0;
    for (int script = 0; script < byScript.length; script++) {
      sum += kept[script] ? byScript[script] : 0;
    }
    return sum;
  }

  /** Sorted, because floating-point addition depends on the order. */
  private double sum(ToDoubleFunction<Part> value) {
    return parts.stream().mapToDouble(value).sorted().reduce(0, Double::sum);
  }
}
