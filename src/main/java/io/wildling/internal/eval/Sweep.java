package io.wildling.internal.eval;

import io.wildling.internal.compile.Compilation;
import io.wildling.internal.compile.Compilation.Parts;
import io.wildling.internal.eval.Recipe.Kind;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.support.Sizes;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Compiles models of several sizes from one CSV model, and measures them. It does so for the
 * languages that the caller asked for, and again for the {@linkplain Selection#cut cut} to the test
 * sets' own, if there is one.
 */
public final class Sweep {
  /** Narrows sizes from 1 to 30 MB down to 3%. */
  private static final int SEARCH_STEPS = 8;

  private static final GuardKind USUAL_GUARD = Compilation.DEFAULT_GUARD;

  /** Hears how the sweep goes. */
  public interface Listener {
    /** A step has started, or has done so many of its parts; a total of 0 is one without parts. */
    void step(String name, int done, int total);

    /** So many models are measured, of at most so many. */
    void measured(int done, int total);

    /** Something was left out. */
    void warn(String message);
  }

  private final CsvModel csv;
  private final String source;
  private final Examiner examiner;
  private final Listener listener;
  private final Selection asked;
  private final Optional<Selection> cut;
  private int measured;
  private int planned;

  /** {@code source} names the CSV model as the {@code compile} command takes it. */
  public Sweep(CsvModel csv, String source, Examiner examiner, Listener listener) {
    this.csv = csv;
    this.source = source;
    this.examiner = examiner;
    this.listener = listener;
    asked = Selection.asked(csv.languages(), examiner.options());
    cut = Selection.cut(csv.languages(), examiner.options(), examiner.tags());
  }

  /** Measures each guard at each budget, and the baselines if wanted. Budgets must rise. */
  public List<Trial> atBudgets(List<Long> budgets, List<GuardKind> guards, boolean withBaselines)
      throws IOException {
    for (GuardKind guard : guards) {
      Compilation.requireRoom(csv, cut.orElse(asked).tags(), budgets.get(0), guard);
    }
    List<List<Recipe>> plans = new ArrayList<>();
    plans.add(
        plan(asked, cut.isEmpty() ? budgets : withRoomForAll(budgets), guards, withBaselines));
    cut.ifPresent(selection -> plans.add(plan(selection, budgets, guards, false)));
    plans.removeIf(List::isEmpty);
    planned = plans.stream().mapToInt(List::size).sum();
    List<Trial> trials = new ArrayList<>();
    for (List<Recipe> plan : plans) {
      Compilation compilation = read(plan.get(0).selection());
      for (Recipe recipe : plan) {
        trials.add(measure(compilation, recipe));
      }
    }
    return trials;
  }

  /** Searches for the smallest model that reaches an accuracy, and returns all that it tried. */
  public List<Trial> toTarget(double accuracy) throws IOException {
    planned = SEARCH_STEPS * (cut.isPresent() ? 2 : 1);
    List<Trial> trials = new ArrayList<>(bisect(asked, accuracy));
    if (cut.isPresent()) {
      trials.addAll(bisect(cut.get(), accuracy));
    }
    return trials;
  }

  /** A budget that only the cut fits in is no mistake: it is measured for the cut alone. */
  private List<Long> withRoomForAll(List<Long> budgets) throws IOException {
    List<Long> roomy = new ArrayList<>();
    for (long budget : budgets) {
      try {
        Compilation.requireRoom(csv, asked.tags(), budget, USUAL_GUARD);
        roomy.add(budget);
      } catch (IllegalArgumentException tooSmall) {
        listener.warn(
            String.format(
                "%s is too small for all %s languages, so it is measured only with --languages %s",
                Sizes.exact(budget),
                asked.languages(),
                String.join(",", cut.orElseThrow().tags())));
      }
    }
    return roomy;
  }

  private List<Recipe> plan(
      Selection selection, List<Long> budgets, List<GuardKind> guards, boolean withBaselines) {
    List<Recipe> plan = new ArrayList<>();
    for (long budget : budgets) {
      guards.forEach(guard -> plan.add(new Recipe(source, selection, budget, guard, Kind.FULL)));
      if (withBaselines) {
        plan.add(new Recipe(source, selection, budget, USUAL_GUARD, Kind.WORDS_ALONE));
        plan.add(new Recipe(source, selection, budget, USUAL_GUARD, Kind.TRIGRAMS_ALONE));
      }
    }
    if (withBaselines && !budgets.isEmpty()) {
      long largest = budgets.get(budgets.size() - 1);
      plan.add(new Recipe(source, selection, largest, GuardKind.KEYS, Kind.HASH_MAP));
    }
    return plan;
  }

  /** Returns the trials smallest first. Accuracy rises with size, but for noise. */
  private List<Trial> bisect(Selection selection, double accuracy) throws IOException {
    Compilation compilation = read(selection);
    long low = compilation.minimumBudget(USUAL_GUARD);
    long high = rounded(compilation.largestBudget());
    TreeMap<Long, Trial> trials = new TreeMap<>();
    long budget = high;
    while (budget >= low && !trials.containsKey(budget) && trials.size() < SEARCH_STEPS) {
      Trial trial =
          measure(compilation, new Recipe(source, selection, budget, USUAL_GUARD, Kind.FULL));
      trials.put(budget, trial);
      if (trial.reaches(accuracy)) {
        high = budget;
      } else {
        low = budget;
      }
      budget = rounded((long) Math.sqrt((double) low * (double) high));
    }
    return List.copyOf(trials.values());
  }

  /** Up to three digits, which people can type. */
  private static long rounded(long bytes) {
    return BigDecimal.valueOf(bytes).round(new MathContext(3, RoundingMode.UP)).longValue();
  }

  private Compilation read(Selection selection) throws IOException {
    String step = "Reading the model for " + selection.languages() + " languages";
    return new Compilation(
        csv, selection.tags(), (done, total) -> listener.step(step, done, total));
  }

  private Trial measure(Compilation compilation, Recipe recipe) throws IOException {
    listener.step("Compiling and measuring " + recipe.name(), 0, 0);
    long budget = recipe.budget();
    GuardKind guard = recipe.guard();
    Trial trial =
        switch (recipe.kind()) {
          case FULL -> examiner.compiled(recipe, compilation.build(budget, guard, Parts.BOTH));
          case WORDS_ALONE ->
              examiner.compiled(recipe, compilation.build(budget, guard, Parts.WORDS));
          case TRIGRAMS_ALONE ->
              examiner.compiled(recipe, compilation.build(budget, guard, Parts.GRAMS));
          case HASH_MAP ->
              examiner.hashMap(recipe, new MapBaseline(compilation.buildWithKeys(budget)));
        };
    listener.measured(++measured, planned);
    return trial;
  }
}
