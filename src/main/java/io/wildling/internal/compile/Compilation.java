package io.wildling.internal.compile;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.io.Sizes;
import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.TagMatcher;
import io.wildling.internal.text.Scripts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** A CSV model, read and rated once, from which compiled models of any size can be cut. */
public final class Compilation {
  public static final GuardKind DEFAULT_GUARD = GuardKind.FINGERPRINT_8;

  /**
   * What a detector holds besides its model: the character table, one thread's buffers and its
   * classes.
   */
  public static final long RUNTIME_BYTES = 600_000;

  private static final long MIN_BYTES_PER_LANGUAGE = 1200;

  /** In less room than this, every byte goes to accuracy. */
  private static final long ROOM_FOR_SPEED = 20_000_000;

  /** Which tables to fill. Han, kana and Hangul characters are kept either way. */
  public enum Parts {
    BOTH,
    WORDS,
    GRAMS
  }

  /** The least worth of the grams and the words that are kept. */
  private record Cut(float grams, float words, Parts parts) {
    static final Cut EMPTY = new Cut(ScriptCompiler.NONE, ScriptCompiler.NONE, Parts.BOTH);
  }

  private final List<LanguageInfo> languages = new ArrayList<>();
  private final List<List<String>> heldBack = new ArrayList<>();
  private final Map<Integer, ScriptCompiler> scripts = new TreeMap<>();
  private final OptionalLong ownBudget;

  /** Takes the languages that {@code tags} select, or all if there are none. */
  public Compilation(CsvModel csv, Collection<String> tags) throws IOException {
    ownBudget = csv.budget();
    TagMatcher matcher = new TagMatcher(csv.languages());
    IntStream chosen =
        tags.isEmpty()
            ? IntStream.range(0, csv.languages().size())
            : tags.stream().flatMapToInt(tag -> Arrays.stream(matcher.require(tag)));
    for (int index : chosen.distinct().sorted().toArray()) {
      add(csv.read(csv.languages().get(index)));
    }
    scripts.values().forEach(ScriptCompiler::seal);
  }

  private Compilation(List<Profile> profiles) {
    ownBudget = OptionalLong.empty();
    profiles.forEach(this::add);
    scripts.values().forEach(ScriptCompiler::seal);
  }

  /** Fails as loading would: if a script has too many languages, or the budget is too small. */
  public static void requireLoadable(List<Profile> skeletons, OptionalLong budget) {
    Compilation compilation = new Compilation(skeletons);
    budget.ifPresent(bytes -> compilation.room(bytes, DEFAULT_GUARD));
  }

  /** The model at its own budget, or whole if it has none. */
  public Model build(GuardKind guard) {
    return build(ownBudget.orElse(Long.MAX_VALUE), guard, Parts.BOTH);
  }

  /** The best model whose file and retained memory both fit. */
  public Model build(long budget, GuardKind guard, Parts parts) {
    for (long room = room(budget, guard); ; ) {
      Model model = assemble(fit(room, guard, parts), guard);
      long excess = retained(model) - budget;
      if (excess <= 0) {
        return calibrated(model);
      }
      room -= excess + 1000;
    }
  }

  /** About the keys that the default guard fits in a budget, but stored in full. */
  public Model buildWithKeys(long budget) {
    long room = room(budget, DEFAULT_GUARD);
    return calibrated(assemble(fit(room, DEFAULT_GUARD, Parts.BOTH), GuardKind.KEYS));
  }

  private Model calibrated(Model model) {
    return model.withCalibration(Calibrator.fit(model, heldBack));
  }

  /**
   * What a budget leaves for the tables. One that could not tell the languages apart is refused.
   */
  private long room(long budget, GuardKind guard) {
    long fixed = retained(assemble(Cut.EMPTY, guard));
    long minimum =
        Math.max(fixed + 1000, RUNTIME_BYTES + MIN_BYTES_PER_LANGUAGE * (languages.size() + 1));
    if (budget < minimum) {
      throw new IllegalArgumentException(
          String.format(
              "a budget of %s is too small for %s languages; the minimum is %s",
              Sizes.exact(budget), languages.size(), Sizes.exact(minimum)));
    }
    return budget - fixed;
  }

  /** The memory that a detector with this model retains. The file is always smaller. */
  public static long retained(Model model) {
    return model.size().total() + RUNTIME_BYTES;
  }

  private Cut fit(long room, GuardKind guard, Parts parts) {
    scripts.values().forEach(script -> script.favourSpeed(room >= ROOM_FOR_SPEED));
    double allWords = wordBytes(ScriptCompiler.ALL, guard, parts);
    double gramShare = parts == Parts.GRAMS ? 0.97 : gramShare(room);
    double gramRoom = Math.max(gramShare * (double) room, (double) room - allWords);
    float grams =
        parts == Parts.WORDS
            ? ScriptCompiler.NONE
            : lowest(t -> gramBytes((float) t, guard) <= gramRoom);
    double wordRoom = (double) room - gramBytes(grams, guard);
    float words = lowest(t -> wordBytes((float) t, guard, parts) <= wordRoom);
    return new Cut(grams, words, parts);
  }

  /** The best share as measured: 60% of the room at 1 MB, 30% at 6 MB. */
  private static double gramShare(long room) {
    return Math.min(0.6, 0.18 * StrictMath.pow(3e7 / (double) Math.max(1, room), 0.3));
  }

  /** The lowest threshold that fits, by bisection: positive floats sort as their bits do. */
  private static float lowest(DoublePredicate fits) {
    if (fits.test(ScriptCompiler.ALL)) {
      return ScriptCompiler.ALL;
    }
    int low = 0;
    int high = Float.floatToIntBits(ScriptCompiler.NONE);
    while (high - low > 1 << 12) {
      int middle = (low + high) >>> 1;
      if (fits.test(Float.intBitsToFloat(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Float.intBitsToFloat(high);
  }

  private double gramBytes(float threshold, GuardKind guard) {
    return scripts.values().stream().mapToDouble(s -> s.gramBytes(threshold, guard)).sum();
  }

  private double wordBytes(float threshold, GuardKind guard, Parts parts) {
    return scripts.values().stream()
        .mapToDouble(s -> s.wordBytes(wordThreshold(s, threshold, parts), guard))
        .sum();
  }

  private static float wordThreshold(ScriptCompiler script, float threshold, Parts parts) {
    return parts == Parts.GRAMS && !script.isSyllabic() ? ScriptCompiler.NONE : threshold;
  }

  private Model assemble(Cut cut, GuardKind guard) {
    List<ScriptModel> built =
        scripts.values().stream()
            .map(
                script ->
                    script.build(
                        cut.grams(), wordThreshold(script, cut.words(), cut.parts()), guard))
            .toList();
    return new Model(languages, built, guard, Calibration.typical());
  }

  private void add(Profile profile) {
    double total = profile.words().stream().mapToDouble(row -> (double) row.count()).sum();
    // The rarest words are missing from the file, so its frequencies add up to less than the scale.
    double scale =
        total > Row.FREQUENCY_SCALE || total < 0.01 * Row.FREQUENCY_SCALE
            ? total
            : Row.FREQUENCY_SCALE;
    Map<Integer, Map<String, Double>> byScript = new TreeMap<>();
    for (Row row : profile.words()) {
      byScript
          .computeIfAbsent(Scripts.of(row.key()), script -> new LinkedHashMap<>())
          .merge(row.key(), (double) row.count() / scale, Double::sum);
    }
    GramModel grams = new GramModel(profile.grams());
    byScript.forEach(
        (script, words) -> {
          double share = words.values().stream().mapToDouble(p -> p).sum() * scale / total;
          scripts
              .computeIfAbsent(script, ScriptCompiler::new)
              .addLane(languages.size(), profile.info(), words, share, grams);
        });
    languages.add(profile.info());
    heldBack.add(profile.heldBack());
  }
}
