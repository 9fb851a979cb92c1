package io.wildling.internal.compile;

import io.wildling.internal.model.csv.Grams;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.support.Counts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One language's trigram model in additive form. With interpolated absolute discounting,
 *
 * <pre>p(c | ab) = (count(abc) - D) / count(ab) + backOff(ab) p(c | b)</pre>
 *
 * where backOff is all the probability that the kept grams leave. So a character costs the sum of
 * one term for each gram that ends at it: what the gram gains over its shorter form, and the
 * back-off that it will charge the next character.
 */
final class GramModel {
  private static final String BOUNDARY = String.valueOf(Row.BOUNDARY);
  private static final double UNSEEN_COUNT = 0.1;

  /** A gram and its links. */
  static final class Gram {
    final String text;
    final int order;
    long count;

    /** How many nats a word the gram saves its language, at most that of the gram before it. */
    double worth;

    private @Nullable Gram context;
    private @Nullable Gram shorter;
    private int rank;
    private double followers;
    private double keptFollowers;
    private double probability;

    private Gram(String text) {
      this.text = text;
      this.order = Grams.order(text);
    }

    private double total() {
      return Math.max((double) count, followers);
    }

    private double backOff() {
      return 1 - keptFollowers / total();
    }
  }

  /** In the file's order, except that a context always comes before its grams. */
  final List<Gram> grams = new ArrayList<>();

  private final List<Gram> byOrder;
  private final double characters;
  private final double unseenCost;

  GramModel(List<Row> rows) {
    Map<String, Gram> byText = new HashMap<>();
    for (Row row : rows) {
      Gram gram = intern(row.key(), byText);
      gram.count = Math.min(Counts.MAX, gram.count + row.count());
    }
    for (Gram gram : grams) {
      if (gram.context != null) {
        gram.context.followers += (double) gram.count;
        String shorter = Grams.shorter(gram.text);
        gram.shorter = byText.getOrDefault(shorter, byText.get(Grams.shorter(shorter)));
      }
    }
    byOrder = grams.stream().sorted(Comparator.comparingInt(gram -> gram.order)).toList();
    characters = 1 + grams.stream().filter(g -> g.order == 1).mapToDouble(Gram::total).sum();
    unseenCost = -StrictMath.log(UNSEEN_COUNT / characters);
    costs(grams.size());
    rateGrams(byText.get(BOUNDARY));
  }

  /** The cost of a character that the language has no gram for. */
  double unseenCost() {
    return unseenCost;
  }

  /** What a character of the words that were counted costs on average, under the kept grams. */
  double letterCost(float[] costs) {
    double saved = 0;
    for (int i = 0; i < costs.length; i++) {
      saved -= costs[i] * (double) grams.get(i).count;
    }
    return Math.max(0, unseenCost() - saved / characters);
  }

  /**
   * The costs of the first {@code count} grams as a model of those alone: in nats, each relative to
   * its shorter gram. A language in two scripts is asked from two threads.
   */
  synchronized float[] costs(int count) {
    float[] costs = new float[count];
    grams.forEach(gram -> gram.keptFollowers = 0);
    for (Gram gram : grams.subList(0, count)) {
      if (gram.context != null) {
        gram.context.keptFollowers += discounted(gram);
      }
    }
    for (Gram gram : byOrder) {
      double lower = gram.shorter == null ? UNSEEN_COUNT / characters : gram.shorter.probability;
      double backedOff = gram.context == null ? lower : gram.context.backOff() * lower;
      gram.probability = backedOff;
      if (gram.rank < count) {
        gram.probability +=
            gram.context == null
                ? gram.total() / characters
                : discounted(gram) / gram.context.total();
        // A word's closing boundary pays the back-off of its opening one.
        costs[gram.rank] = (float) StrictMath.log(backedOff / gram.probability / gram.backOff());
      }
    }
    return costs;
  }

  /** Worth falls along the file, so that any threshold keeps a prefix. */
  private void rateGrams(@Nullable Gram boundary) {
    double words = boundary == null ? characters / 8 : boundary.total();
    double[] worths = grams.stream().mapToDouble(g -> -worth(g) / words).sorted().toArray();
    for (int i = 0; i < worths.length; i++) {
      grams.get(i).worth = -worths[i];
    }
  }

  private static double worth(Gram gram) {
    return gram.shorter == null
        ? Grams.worthOfLetter(gram.count)
        : Grams.worth(gram.count, gram.probability / gram.shorter.probability);
  }

  private static double discounted(Gram gram) {
    return Math.max(0, (double) gram.count - Grams.DISCOUNT);
  }

  private Gram intern(String text, Map<String, Gram> byText) {
    Gram gram = byText.get(text);
    if (gram == null) {
      gram = new Gram(text);
      gram.context = gram.order > 1 ? intern(Grams.context(text), byText) : null;
      gram.rank = grams.size();
      grams.add(gram);
      byText.put(text, gram);
    }
    return gram;
  }
}
