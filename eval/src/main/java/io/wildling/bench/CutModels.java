package io.wildling.bench;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.internal.compile.Compilation;
import io.wildling.internal.model.ModelWriter;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.tag.Subtags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What its neighbours give and cost a cut of the default model: how often it is sure of other
 * languages' sentences, and how well it knows its own. Exits with 1 if a cut misses its limits.
 */
public final class CutModels {
  private static final long BUDGET = 2_000_000;

  // The limits, in percent and percentage points.
  private static final double MAX_OTHERS_RELIABLE = 1.2;
  private static final double MAX_ONE_OTHER_RELIABLE = 20;
  private static final double MAX_LOSS_ON_PAIRS = 0.3;
  private static final double MAX_LOSS_ON_SHORT_INPUTS = 1;

  private static final List<String> CUTS =
      List.of(
          "en de fr es it pt nl pl ru tr ja zh",
          "en es",
          "da fi is nb nn sv",
          "bn gu hi mr pa ta te ur");

  /** Percentages; {@code shortInputs} is NaN if that set has none of the languages. */
  private record Figures(
      double pairs, double shortInputs, double ownReliable, Map<String, Double> othersReliable) {
    Map.Entry<String, Double> worstOther() {
      return Collections.max(othersReliable.entrySet(), Map.Entry.comparingByValue());
    }

    List<String> cells(String neighbours) {
      return List.of(
          neighbours,
          Table.format("%.1f", pairs),
          Double.isNaN(shortInputs) ? "" : Table.format("%.1f", shortInputs),
          Table.format("%.1f", ownReliable),
          Table.format("%.1f", mean(othersReliable)),
          Table.format("%.0f (" + worstOther().getKey() + ")", worstOther().getValue()));
    }
  }

  private final Path sets;
  private final Path work;

  private CutModels(Path sets, Path work) {
    this.sets = sets;
    this.work = work;
  }

  /** Takes the folder of the sets, and a work folder. */
  public static void main(String[] args) throws IOException {
    CutModels benchmark = new CutModels(Path.of(args[0]), Path.of(args[1]));
    Table table =
        new Table(
            "cuts",
            "languages, in 2 MB",
            "neighbours",
            "word pairs right, %",
            "short inputs right, %",
            "sentences right and reliable, %",
            "other languages reliable, %",
            "the worst of them, %");
    for (String cut : CUTS) {
      benchmark.compare(cut, table);
    }
    table.finish();
  }

  private void compare(String cut, Table table) throws IOException {
    List<String> own = List.of(cut.split(" ", -1));
    CsvModel csv = Texts.defaultCsv();
    Figures with = measure(detector(new Compilation(csv, own)), own);
    Figures without = measure(detector(Compilation.withoutNeighbours(csv, own)), own);
    table.row(cut, with.cells("with"));
    table.row("", without.cells("without"));
    table.require(mean(with.othersReliable) <= MAX_OTHERS_RELIABLE, cut + ": other languages");
    table.require(
        with.worstOther().getValue() <= MAX_ONE_OTHER_RELIABLE, cut + ": " + with.worstOther());
    table.require(without.pairs - with.pairs <= MAX_LOSS_ON_PAIRS, cut + ": word pairs");
    table.require(
        Double.isNaN(with.shortInputs)
            || without.shortInputs - with.shortInputs <= MAX_LOSS_ON_SHORT_INPUTS,
        cut + ": short inputs");
  }

  private LanguageDetector detector(Compilation compilation) throws IOException {
    Path file = work.resolve("cut.wild");
    ModelWriter.write(
        compilation.build(BUDGET, Compilation.DEFAULT_GUARD, Compilation.Parts.BOTH), file);
    return LanguageDetector.builder().model(file).build();
  }

  private Figures measure(LanguageDetector detector, List<String> own) throws IOException {
    BiPredicate<String, Detection> right =
        (tag, answer) -> Subtags.language(answer.tag()).equals(tag);
    BiPredicate<String, Detection> reliable = (tag, answer) -> answer.isReliable();
    return new Figures(
        mean(percent(detector, "word-pairs", own::contains, right)),
        mean(percent(detector, "u-lid", own::contains, right)),
        mean(percent(detector, "sentences", own::contains, right.and(reliable))),
        percent(detector, "sentences", tag -> !own.contains(tag), reliable));
  }

  /** For each wanted tag of a set, the percentage of its texts whose answer passes a test. */
  private Map<String, Double> percent(
      LanguageDetector detector,
      String set,
      Predicate<String> isWanted,
      BiPredicate<String, Detection> test)
      throws IOException {
    Map<String, Double> byTag = new TreeMap<>();
    try (Stream<Path> files = Files.list(sets.resolve(set))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".txt")).toList()) {
        String tag = file.getFileName().toString().replace(".txt", "");
        if (isWanted.test(tag)) {
          List<String> texts = Files.readAllLines(file);
          long passed =
              texts.stream().filter(text -> test.test(tag, detector.detect(text))).count();
          byTag.put(tag, 100.0 * (double) passed / texts.size());
        }
      }
    }
    return byTag;
  }

  private static double mean(Map<String, Double> byTag) {
    return byTag.values().stream().mapToDouble(value -> value).average().orElse(Double.NaN);
  }
}
