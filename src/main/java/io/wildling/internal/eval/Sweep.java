package io.wildling.internal.eval;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.compile.Compilation;
import io.wildling.internal.compile.Compilation.Parts;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelSize;
import io.wildling.internal.support.Sizes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Measures models on test sets: one that is given, or one for each budget and guard. */
public final class Sweep {
  /** Narrows sizes from 1 to 30 MB down to 3%. */
  private static final int SEARCH_STEPS = 8;

  private final List<TestSet> sets;

  private final boolean adapts;

  public Sweep(List<TestSet> sets, boolean adapts) {
    this.adapts = adapts;
    this.sets = sets;
  }

  public Trial single(String name, Model model, Options options) {
    Bench bench = new Bench(model, options);
    return new Trial(
        name,
        Trial.Kind.FULL,
        model.guard().label(),
        0,
        withRuntime(model.size()),
        FalsePositives.rate(model),
        "",
        scores(bench));
  }

  /** Budgets must rise. {@code compileCommand} lacks only the budget, the guard and the output. */
  public List<Trial> all(
      Compilation source,
      List<Long> budgets,
      List<GuardKind> guards,
      String compileCommand,
      BiConsumer<Integer, Integer> progress) {

    List<Supplier<Trial>> plan = new ArrayList<>();
    for (long budget : budgets) {
      for (GuardKind guard : guards) {
        plan.add(() -> full(source, budget, guard, compileCommand));
      }
      plan.add(() -> part(source, budget, Parts.WORDS, Trial.Kind.WORDS_ALONE, "words alone"));
      plan.add(
          () -> part(source, budget, Parts.GRAMS, Trial.Kind.TRIGRAMS_ALONE, "trigrams alone"));
    }
    plan.add(() -> hashMap(source, budgets.get(budgets.size() - 1)));
    List<Trial> trials = new ArrayList<>();
    for (Supplier<Trial> step : plan) {
      trials.add(step.get());
      progress.accept(trials.size(), plan.size());
    }
    return trials;
  }

  /**
   * Bisects the budget for the smallest model that reaches an accuracy, and returns all that it
   * tried, smallest first. Accuracy rises with size, but for noise.
   */
  public List<Trial> search(
      Compilation source,
      double target,
      String compileCommand,
      BiConsumer<Integer, Integer> progress) {
    long low = source.minimumBudget(Compilation.DEFAULT_GUARD);
    long high = rounded(source.largestBudget());
    TreeMap<Long, Trial> trials = new TreeMap<>();
    for (long budget = high;
        budget >= low && !trials.containsKey(budget) && trials.size() < SEARCH_STEPS;
        budget = rounded((long) Math.sqrt((double) low * (double) high))) {
      Trial trial = full(source, budget, Compilation.DEFAULT_GUARD, compileCommand);
      trials.put(budget, trial);
      progress.accept(trials.size(), SEARCH_STEPS);
      if (trial.reaches(target)) {
        high = budget;
      } else {
        low = budget;
      }
    }
    return List.copyOf(trials.values());
  }

  /** Up to three digits, which people can type. */
  private static long rounded(long bytes) {
    return BigDecimal.valueOf(bytes).round(new MathContext(3, RoundingMode.UP)).longValue();
  }

  private Trial full(Compilation source, long budget, GuardKind guard, String compileCommand) {
    String size = Sizes.exact(budget);
    String command =
        String.format(
            "%s --budget %s --guard %s --out model-%s.wild",
            compileCommand, size, guard.label(), size);
    return trial(
        source.build(budget, guard, Parts.BOTH), budget, Trial.Kind.FULL, guard.label(), command);
  }

  private Trial part(Compilation source, long budget, Parts parts, Trial.Kind kind, String label) {
    return trial(source.build(budget, Compilation.DEFAULT_GUARD, parts), budget, kind, label, "");
  }

  private Trial trial(Model model, long budget, Trial.Kind kind, String label, String command) {
    Bench bench = new Bench(model, Options.DEFAULT);
    return new Trial(
        Sizes.exact(budget) + " " + label,
        kind,
        model.guard().label(),
        budget,
        withRuntime(model.size()),
        FalsePositives.rate(model),
        command,
        scores(bench));
  }

  private Trial hashMap(Compilation source, long budget) {
    MapBaseline baseline = new MapBaseline(source.buildWithKeys(budget));
    Bench bench = new Bench(baseline.model(), Options.DEFAULT);
    return new Trial(
        Sizes.exact(budget) + " as HashMap",
        Trial.Kind.HASH_MAP,
        GuardKind.KEYS.label(),
        budget,
        withRuntime(baseline.size()),
        FalsePositives.rate(baseline.model()),
        "",
        scores(bench));
  }

  private List<Trial.Score> scores(Bench bench) {
    return sets.stream().map(set -> (adapts ? bench.adaptedTo(set) : bench).score(set)).toList();
  }

  private static ModelSize withRuntime(ModelSize size) {
    return size.plus(ModelSize.ofOther(Compilation.RUNTIME_BYTES));
  }
}
