package io.wildling.bench;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.compile.Compilation;
import io.wildling.internal.eval.Bench;
import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.TestSet;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The default model's accuracy and trust on each set, with named candidates, and at each size. */
public final class Accuracy {
  private static final List<String> SETS =
      List.of(
          "single-words",
          "word-pairs",
          "sentences",
          "flores",
          "udhr-more",
          "dakshina",
          "xsid",
          "u-lid",
          "paracrawl",
          "ud-social",
          "unknown");

  private Accuracy() {}

  /** Takes the folder of the sets. */
  public static void main(String[] args) throws IOException {
    Model model = ModelReader.bundled();
    List<TestSet> sets = new ArrayList<>();
    Table table =
        new Table(
            "accuracy",
            "set",
            "accuracy, %",
            "right and reliable",
            "wrong yet reliable",
            "calibration error");
    for (String name : SETS) {
      sets.add(Texts.read(Path.of(args[0], name)));
      Metrics metrics = new Bench(model, Options.DEFAULT).measure(sets.get(sets.size() - 1));
      table.row(
          name,
          List.of(
              Table.format("%.1f", 100 * metrics.accuracy()),
              Table.format("%.1f", 100 * metrics.rightAndReliable()),
              Table.format("%.1f", 100 * metrics.wrongYetReliable()),
              Table.format("%.3f", metrics.calibrationError())));
    }
    List<TestSet> clean = sets.subList(0, 4);
    Table sizes =
        new Table("sizes", "accuracy, %", "single-words", "word-pairs", "sentences", "flores");
    Compilation compilation = new Compilation(Texts.defaultCsv(), List.of());
    for (int megabytes : new int[] {2, 6, 16}) {
      sizes.row(
          megabytes + " MB",
          accuracies(
              compilation.build(
                  megabytes * 1_000_000L, Compilation.DEFAULT_GUARD, Compilation.Parts.BOTH),
              Options.DEFAULT,
              clean));
    }
    Table named =
        new Table("named", "accuracy, %", "single-words", "word-pairs", "sentences", "u-lid");
    List<TestSet> shortAndLong =
        List.of(sets.get(0), sets.get(1), sets.get(2), sets.get(SETS.indexOf("u-lid")));
    List<String> lingua =
        List.of(Files.readString(Path.of(args[0], "lingua-75.txt")).strip().split(",", -1));
    named.row(
        "Lingua's 75", accuracies(model, Options.DEFAULT.withLanguages(lingua), shortAndLong));
    named.row(
        "the 176 with most web pages",
        accuracies(model, Options.DEFAULT.withLanguages(Texts.largest(176)), shortAndLong));
  }

  private static double[] accuracies(Model model, Options options, List<TestSet> sets) {
    return sets.parallelStream()
        .mapToDouble(set -> 100 * new Bench(model, options).measure(set).accuracy())
        .toArray();
  }
}
