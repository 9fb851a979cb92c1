package io.wildling.bench;

import io.wildling.LanguageDetector;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.compile.ModelLoader;
import io.wildling.internal.eval.Bench;
import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.TestSet;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.train.Trainer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What adapting to a set gains, and what extending the default model with half of it does. */
public final class Learning {
  private static final List<String> ADAPTED =
      List.of("u-lid", "xsid", "single-words", "sentences", "udhr-more");

  private Learning() {}

  /** Takes the folder of the sets; and a work folder, to extend instead of adapting. */
  public static void main(String[] args) throws IOException {
    if (args.length == 1) {
      adapt(Path.of(args[0]));
    } else {
      extend(Path.of(args[0]), Path.of(args[1]));
    }
  }

  private static void adapt(Path sets) throws IOException {
    Bench bench = new Bench(ModelReader.bundled(), Options.DEFAULT);
    Table table =
        new Table(
            "adapt",
            "set",
            "accuracy, %",
            "with `--adapt`",
            "wrong yet reliable",
            "calibration error");
    for (String name : ADAPTED) {
      TestSet set = Texts.read(sets.resolve(name));
      Metrics adapted = bench.adaptedTo(set).measure(set);
      table.row(
          name,
          List.of(
              Table.format("%.1f", 100 * bench.measure(set).accuracy()),
              Table.format("%.1f", 100 * adapted.accuracy()),
              Table.format("%.1f", 100 * adapted.wrongYetReliable()),
              Table.format("%.3f", adapted.calibrationError())));
    }
    List<String> xhosa = Files.readAllLines(sets.resolve("word-pairs/xh.txt"));
    List<String> batch = new ArrayList<>(Files.readAllLines(sets.resolve("word-pairs/zu.txt")));
    batch.addAll(xhosa.subList(0, batch.size() / 49));
    LanguageDetector usual = LanguageDetector.standard();
    table.row(
        "Xhosa pairs, as 2% of a Zulu batch",
        List.of(share(usual, xhosa), share(usual.adaptedTo(batch), xhosa), "", ""));
  }

  private static String share(LanguageDetector detector, List<String> xhosa) {
    return Table.format(
        "%.1f",
        100.0
            * (double)
                xhosa.stream().filter(text -> detector.detect(text).tag().equals("xh")).count()
            / xhosa.size());
  }

  /** These models have seen test data, and serve this measurement alone. */
  private static void extend(Path sets, Path work) throws IOException {
    TestSet flores = Texts.read(sets.resolve("flores"));
    Table table =
        new Table(
            "extend",
            "accuracy, %",
            "its other half",
            "with `--extend`",
            "flores",
            "with `--extend`");
    for (String name : List.of("u-lid", "xsid", "ud-social")) {
      List<TestSet.Example> all = Texts.read(sets.resolve(name)).examples();
      Trainer trainer = Trainer.create().base(Path.of(System.getProperty("csv"))).extend();
      half(all, 0).forEach(example -> trainer.texts(example.tag(), List.of(example.text())));
      trainer.train(work);
      Model extended = ModelLoader.load(work);
      TestSet rest = new TestSet(name, half(all, 1));
      Model usual = ModelReader.bundled();
      table.row(
          "half of " + name,
          accuracy(usual, rest),
          accuracy(extended, rest),
          accuracy(usual, flores),
          accuracy(extended, flores));
    }
  }

  private static List<TestSet.Example> half(List<TestSet.Example> all, int parity) {
    return IntStream.range(0, all.size()).filter(i -> i % 2 == parity).mapToObj(all::get).toList();
  }

  private static double accuracy(Model model, TestSet set) {
    return 100 * new Bench(model, Options.DEFAULT).measure(set).accuracy();
  }
}
