package io.wildling.internal.compile;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Prior;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.support.Sizes;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Tokenizer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiConsumer;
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

  private static final long MIN_BYTES_PER_LANGUAGE = 1200;

  /** Languages are read while others are added, but only so many, to bound the memory. */
  private static final int READ_AHEAD = 4;

  /** Which tables to fill. Han, kana and Hangul characters are kept either way. */
  public enum Parts {
    BOTH,
    WORDS,
    GRAMS
  }

  private interface Source {
    Profile read(LanguageInfo language) throws IOException;
  }

  private final List<LanguageInfo> languages;
  private final List<List<String>> heldOut;
  private final List<ScriptCompiler> scripts;
  private final OptionalLong ownBudget;
  private final int tokenizer;
  private final Map<GuardKind, Long> emptyBytes = new ConcurrentHashMap<>();

  /**
   * Takes the languages that {@code tags} select, or all if there are none, and the garbage
   * classes.
   */
  public Compilation(CsvModel csv, Collection<String> tags) throws IOException {
    this(csv, tags, (done, total) -> {});
  }

  /** The same, telling {@code progress} the steps that are done and their total, from the start. */
  public Compilation(CsvModel csv, Collection<String> tags, BiConsumer<Integer, Integer> progress)
      throws IOException {
    this(select(csv.languages(), tags), csv::read, csv.budget(), csv.tokenizer(), progress);
  }

  private Compilation(
      List<LanguageInfo> languages,
      Source source,
      OptionalLong ownBudget,
      int tokenizer,
      BiConsumer<Integer, Integer> progress)
      throws IOException {
    this.languages = languages;
    this.ownBudget = ownBudget;
    this.tokenizer = tokenizer;
    heldOut = new ArrayList<>(Collections.nCopies(languages.size(), List.of()));
    Prior prior = new Prior(languages, Tuning.DEFAULT);
    // With the likeliest languages first, a search for the best seldom changes its mind.
    List<Integer> order =
        IntStream.range(0, languages.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -prior.log(i)))
            .toList();
    Map<Integer, ScriptCompiler> byScript = new TreeMap<>();
    Deque<CompletableFuture<LanguageTables>> ahead = new ArrayDeque<>();
    try {
      for (int i = 0; i < order.size(); i++) {
        progress.accept(i, order.size() + 1);
        while (ahead.size() < READ_AHEAD && i + ahead.size() < order.size()) {
          LanguageInfo next = languages.get(order.get(i + ahead.size()));
          ahead.add(
              CompletableFuture.supplyAsync(() -> read(next, source), ForkJoinPool.commonPool()));
        }
        int language = order.get(i);
        LanguageTables tables = ahead.remove().join();
        heldOut.set(language, tables.heldOut());
        tables
            .words()
            .forEach(
                (script, words) ->
                    byScript
                        .computeIfAbsent(script, key -> new ScriptCompiler(key, prior))
                        .addLanguage(language, words, tables.grams()));
      }
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw Objects.requireNonNull(failure.getCause());
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
    scripts = byScript.values().stream().filter(ScriptCompiler::hasLanguage).toList();
    scripts.parallelStream().forEach(ScriptCompiler::seal);
    progress.accept(order.size() + 1, order.size() + 1);
  }

  /** Refuses an unknown tag, or a budget that is too small, before the long reading. */
  public static void requireRoom(
      CsvModel csv, Collection<String> tags, long budget, GuardKind guard) throws IOException {
    List<LanguageInfo> selected = select(csv.languages(), tags);
    if (budget >= leastUsefulBudget(selected)) {
      return;
    }
    // The minimum that the message names also depends on the scripts.
    Source firstWord =
        language -> new Profile(language, csv.readWords(language, 1), List.of(), List.of());
    new Compilation(selected, firstWord, csv.budget(), csv.tokenizer(), (done, total) -> {})
        .room(budget, guard);
  }

  /** Fails as loading would: if a script has too many languages, or the budget is too small. */
  public static void requireLoadable(List<Profile> skeletons, OptionalLong budget)
      throws IOException {
    Map<LanguageInfo, Profile> byLanguage = new HashMap<>();
    skeletons.forEach(profile -> byLanguage.put(profile.info(), profile));
    Compilation compilation =
        new Compilation(
            skeletons.stream().map(Profile::info).toList(),
            language -> Objects.requireNonNull(byLanguage.get(language)),
            budget,
            Tokenizer.VERSION,
            (done, total) -> {});
    budget.ifPresent(bytes -> compilation.room(bytes, DEFAULT_GUARD));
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
    long room = room(budget, guard);
    // The estimate errs by a little, and a second attempt would double the time.
    for (room -= room / 2000; ; ) {
      Model model = assemble(Budget.spend(room, scripts, guard, parts), guard);
      long excess = retained(model) - budget;
      if (excess <= 0) {
        return calibrated(model);
      }
      room -= excess + 1000;
    }
  }

  /** About the keys that the default guard fits in a budget, but stored in full. */
  public Model buildWithKeys(long budget) {
    return calibrated(
        assemble(
            Budget.spend(room(budget, DEFAULT_GUARD), scripts, DEFAULT_GUARD, Parts.BOTH),
            GuardKind.KEYS));
  }

  /** The least budget in which the languages can be told apart at all. */
  public long minimumBudget(GuardKind guard) {
    return Math.max(emptyBytes(guard) + 1000, leastUsefulBudget(languages));
  }

  private static long leastUsefulBudget(List<LanguageInfo> languages) {
    long count = languages.stream().filter(language -> !language.isGarbage()).count();
    return RUNTIME_BYTES + MIN_BYTES_PER_LANGUAGE * (count + 1);
  }

  /** The model's own budget, or else one that holds all of it. */
  public long largestBudget() {
    return ownBudget.orElseGet(
        () ->
            Math.max(
                minimumBudget(DEFAULT_GUARD),
                retained(
                        assemble(
                            Budget.spend(Long.MAX_VALUE, scripts, DEFAULT_GUARD, Parts.BOTH),
                            DEFAULT_GUARD))
                    * 101
                    / 100));
  }

  /** What a budget leaves for the tables. */
  private long room(long budget, GuardKind guard) {
    long minimum = minimumBudget(guard);
    if (budget < minimum) {
      throw new IllegalArgumentException(
          String.format(
              "a budget of %s is too small for %s languages; keep fewer with --languages, or raise"
                  + " it: the minimum is %s",
              Sizes.exact(budget),
              languages.stream().filter(language -> !language.isGarbage()).count(),
              Sizes.exact(minimum)));
    }
    return budget - emptyBytes(guard);
  }

  private long emptyBytes(GuardKind guard) {
    Long known = emptyBytes.get(guard);
    long bytes = known == null ? retained(assemble(Cut.EMPTY, guard)) : known;
    emptyBytes.put(guard, bytes);
    return bytes;
  }

  private Model calibrated(Model tables) {
    return Calibrator.calibrate(tables, heldOut, Tuning.DEFAULT);
  }

  private Model assemble(Cut cut, GuardKind guard) {
    return new Model(
        languages,
        scripts.parallelStream().map(script -> script.build(cut, guard)).toList(),
        guard,
        tokenizer,
        Calibration.TYPICAL);
  }

  private static List<LanguageInfo> select(List<LanguageInfo> all, Collection<String> tags) {
    double[] weights = Options.DEFAULT.withLanguages(tags).weights(all);
    return IntStream.range(0, all.size())
        .filter(i -> weights[i] > 0 || all.get(i).isGarbage())
        .mapToObj(all::get)
        .toList();
  }

  private static LanguageTables read(LanguageInfo language, Source source) {
    try {
      return LanguageTables.of(source.read(language));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
