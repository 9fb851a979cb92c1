package io.wildling.internal.compile;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.compile.Neighbours.Neighbour;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.support.Sizes;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Subtags;
import io.wildling.internal.text.Tokenizer;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A CSV model, read and rated once, from which compiled models of any size can be cut, by several
 * threads at once.
 */
public final class Compilation {
  public static final GuardKind DEFAULT_GUARD = GuardKind.FINGERPRINT_8;

  /**
   * What a detector holds besides its model: the character table, one thread's buffers and its
   * classes.
   */
  public static final long RUNTIME_BYTES = 600_000;

  /** A language's name, its letters and a few dozen words. With less it is not known at all. */
  private static final long MIN_BYTES_PER_LANGUAGE = 1200;

  /**
   * A cut takes one neighbour for so many bytes above its minimum. Each costs some hundreds even
   * with no word, so in a tight budget the model's own languages come first.
   */
  private static final long SPARE_BYTES_PER_NEIGHBOUR = 6000;

  /** Reading a language takes about so many times as long as trying it as a neighbour. */
  private static final int READING_STEPS = 50;

  /** The least room for tables, and the least by which a second attempt shrinks them. */
  private static final long SLACK_BYTES = 1000;

  /** Prices are estimates. Leaving one byte in so many unspent spares a second attempt. */
  private static final long PRICE_PRECISION = 2000;

  /** A budget that is to hold everything allows for that too, with this much to spare. */
  private static final long SPARE_PERCENT = 1;

  private static final String FEWER_LANGUAGES = "keep fewer with --languages, or raise it: ";

  /** Which tables to fill. Han, kana and Hangul characters are kept either way. */
  public enum Parts {
    BOTH,
    WORDS,
    GRAMS
  }

  private final RatedModel rated;
  private final OptionalLong ownBudget;

  /**
   * Takes the languages that {@code tags} select, or all if there are none, with the garbage
   * classes and their {@link Neighbours}.
   */
  public Compilation(CsvModel csv, Collection<String> tags) throws IOException {
    this(csv, tags, (done, total) -> {});
  }

  /** The same, telling {@code progress} the steps that are done and their total, from the start. */
  public Compilation(CsvModel csv, Collection<String> tags, BiConsumer<Integer, Integer> progress)
      throws IOException {
    List<LanguageInfo> own = select(csv.languages(), tags);
    int others = csv.languages().size() - own.size();
    int steps = others + READING_STEPS * own.size();
    List<Neighbour> neighbours =
        new Neighbours(csv).of(own, tried -> progress.accept(tried, steps));
    IntConsumer reading = read -> progress.accept(others + READING_STEPS * read, steps);
    rated = RatedModel.read(own, csv::read, neighbours, csv.tokenizer(), reading);
    ownBudget = csv.budget();
    progress.accept(steps, steps);
  }

  private Compilation(RatedModel rated, OptionalLong ownBudget) {
    this.rated = rated;
    this.ownBudget = ownBudget;
  }

  /** The languages that {@code tags} select, as if the model had been trained on no others. */
  public static Compilation withoutNeighbours(CsvModel csv, Collection<String> tags)
      throws IOException {
    return new Compilation(
        RatedModel.read(select(csv.languages(), tags), csv::read, csv.tokenizer()), csv.budget());
  }

  /** Refuses an unknown tag, or a budget that is too small, before the long reading. */
  public static void requireRoom(
      CsvModel csv, Collection<String> tags, long budget, GuardKind guard) throws IOException {
    if (budget < leastUsefulBudget(select(csv.languages(), tags))) {
      throw tooSmall(
          budget, select(csv.languages(), tags), FEWER_LANGUAGES, minimumBudget(csv, tags, guard));
    }
  }

  /**
   * The least budget in which the languages can be told apart at all, from each one's first word.
   */
  public static long minimumBudget(CsvModel csv, Collection<String> tags, GuardKind guard)
      throws IOException {
    RatedModel.Source firstWord =
        language -> new Profile(language, csv.readWords(language, 1), List.of(), List.of());
    List<LanguageInfo> classes = select(csv.languages(), tags);
    return minimumBudget(RatedModel.read(classes, firstWord, csv.tokenizer()), guard);
  }

  /** Fails as loading would: if a script has too many languages, or the budget is too small. */
  public static void requireLoadable(List<Profile> skeletons, OptionalLong budget)
      throws IOException {
    Map<LanguageInfo, Profile> byLanguage = new HashMap<>();
    skeletons.forEach(profile -> byLanguage.put(profile.info(), profile));
    RatedModel model =
        RatedModel.read(
            skeletons.stream().map(Profile::info).toList(),
            language -> Objects.requireNonNull(byLanguage.get(language)),
            Tokenizer.VERSION);
    long minimum = minimumBudget(model, DEFAULT_GUARD);
    if (budget.isPresent() && budget.getAsLong() < minimum) {
      throw tooSmall(budget.getAsLong(), model.classes(), "", minimum);
    }
  }

  /** The memory that a detector with this model retains. The file is always smaller. */
  public static long retained(Model model) {
    return model.size().total() + RUNTIME_BYTES;
  }

  /** The model at its own budget, or whole if it has none. */
  public Model build(GuardKind guard) {
    return build(ownBudget.orElse(Long.MAX_VALUE), guard, Parts.BOTH);
  }

  /** The best model whose file and retained memory both fit. */
  public Model build(long budget, GuardKind guard, Parts parts) {
    int classes = classesWithin(budget, guard);
    long room = room(budget, classes, guard);
    room -= room / PRICE_PRECISION;
    while (true) {
      Model model = rated.assemble(Budget.spend(room, classes, parts, rated.prices(guard)), guard);
      long excess = retained(model) - budget;
      if (excess <= 0) {
        return calibrated(model);
      }
      room -= excess + SLACK_BYTES;
    }
  }

  /** About the keys that the default guard fits in a budget, but stored in full. */
  public Model buildWithKeys(long budget) {
    int classes = classesWithin(budget, DEFAULT_GUARD);
    long room = room(budget, classes, DEFAULT_GUARD);
    Cut cut = Budget.spend(room, classes, Parts.BOTH, rated.prices(DEFAULT_GUARD));
    return calibrated(rated.assemble(cut, GuardKind.KEYS));
  }

  /** The least budget in which the languages can be told apart at all. */
  public long minimumBudget(GuardKind guard) {
    return minimumBudget(rated, guard);
  }

  /** The model's own budget, or else one that holds all of it. */
  public long largestBudget() {
    if (ownBudget.isPresent()) {
      return ownBudget.getAsLong();
    }
    Cut all =
        Budget.spend(
            Long.MAX_VALUE, rated.classes().size(), Parts.BOTH, rated.prices(DEFAULT_GUARD));
    long whole = retained(rated.assemble(all, DEFAULT_GUARD));
    int neighbours = rated.classes().size() - rated.ownClasses();
    long forAllNeighbours = minimumBudget(DEFAULT_GUARD) + SPARE_BYTES_PER_NEIGHBOUR * neighbours;
    return Math.max(forAllNeighbours, whole * (100 + SPARE_PERCENT) / 100);
  }

  /** The model's own classes, and as many neighbours as the budget has bytes to spare for. */
  private int classesWithin(long budget, GuardKind guard) {
    long minimum = minimumBudget(guard);
    if (budget < minimum) {
      throw tooSmall(budget, rated.classes(), FEWER_LANGUAGES, minimum);
    }
    long affordable = (budget - minimum) / SPARE_BYTES_PER_NEIGHBOUR;
    return (int) Math.min(rated.classes().size(), rated.ownClasses() + affordable);
  }

  /** What a budget leaves for the tables of so many classes. */
  private long room(long budget, int classes, GuardKind guard) {
    return budget - retained(rated.assemble(Cut.empty(classes), guard));
  }

  private Model calibrated(Model tables) {
    return Calibrator.calibrate(tables, rated.heldOut(), Tuning.DEFAULT);
  }

  private static long minimumBudget(RatedModel model, GuardKind guard) {
    long empty = retained(model.assemble(Cut.empty(model.ownClasses()), guard));
    return Math.max(empty + SLACK_BYTES, leastUsefulBudget(model.classes()));
  }

  /** The garbage classes together count as one language. */
  private static long leastUsefulBudget(List<LanguageInfo> classes) {
    long tags = classes.stream().filter(LanguageInfo::isAnswer).count();
    return RUNTIME_BYTES + MIN_BYTES_PER_LANGUAGE * (tags + 1);
  }

  private static IllegalArgumentException tooSmall(
      long budget, List<LanguageInfo> classes, String remedy, long minimum) {
    long count =
        classes.stream()
            .filter(LanguageInfo::isAnswer)
            .map(language -> Subtags.language(language.tag()))
            .distinct()
            .count();
    return new IllegalArgumentException(
        String.format(
            "a budget of %s is too small for %s; %sthe minimum is %s",
            Sizes.exact(budget),
            count == 1 ? "one language" : count + " languages",
            count == 1 ? "" : remedy,
            Sizes.exact(minimum)));
  }

  private static List<LanguageInfo> select(List<LanguageInfo> all, Collection<String> tags) {
    double[] weights = Options.DEFAULT.withLanguages(tags).weights(all);
    return IntStream.range(0, all.size())
        .filter(i -> weights[i] > 0 || all.get(i).isGarbage())
        .mapToObj(all::get)
        .toList();
  }
}
