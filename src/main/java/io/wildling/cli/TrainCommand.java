package io.wildling.cli;

import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.support.Problems;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Subtags;
import io.wildling.train.CounterKind;
import io.wildling.train.Trainer;
import io.wildling.train.TrainingSummary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "train",
    description = "Train a model on your own text, and write it as a folder of CSV files.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  Add a language to the default model:",
      "    wildling train kmb.txt --base default --out my-model",
      "  Teach the default model the words of your labelled tickets:",
      "    wildling train tickets.csv --base default --extend --out my-model"
    })
final class TrainCommand implements Callable<Integer> {
  private static final int MAX_TAGS_SHOWN = 12;

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "CORPUS",
      description =
          "Files or folders: <tag>.txt, <tag>/, word counts, labelled CSV, TSV, JSON or Parquet,"
              + " fastText lines, Wikipedia, Tatoeba or Leipzig; plain or compressed.")
  private List<Path> corpora = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The model folder to write or replace.")
  private Path out = Path.of("");

  @Option(
      names = "--base",
      paramLabel = "MODEL",
      description =
          "Start from this model folder, or from \"default\", and keep its other languages.")
  private @Nullable Path base;

  @Option(
      names = "--extend",
      description =
          "Add your text to what the base knows of a language, instead of replacing that.")
  private boolean extend;

  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = "--weight",
      split = ",",
      paramLabel = "[SOURCE=]W",
      description =
          "Count a source W times as much; 0 leaves it out. A source is a folder's name, or"
              + " FOLDER/TAG for its files in one language. With --extend, a number alone weighs"
              + " all your text against the base.")
  private List<String> weights = new ArrayList<>();

  @Option(
      names = "--budget",
      paramLabel = "SIZE",
      converter = Converters.Size.class,
      description = "The model's size once compiled or loaded, as in 6MB.")
  private @Nullable Long budget;

  @Option(
      names = "--max-words",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Keep N words a language; by default 13,000 to 60,000.")
  private @Nullable Integer maxWords;

  @Option(
      names = "--counter",
      paramLabel = "KIND",
      description = "What holds the counts: hash (the default), or bonsai for less memory.")
  private CounterKind counter = CounterKind.HASH;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "By default one for each processor.")
  private @Nullable Integer threads;

  @Option(
      names = {"-v", "--verbose"},
      description = "Log each file and language.")
  private boolean verbose;

  TrainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Logging.toStandardError(verbose);
    Trainer trainer = Trainer.create().counter(counter);
    corpora.forEach(trainer::corpus);
    if (extend) {
      trainer.extend();
    }
    for (String weight : weights) {
      weigh(trainer, weight);
    }
    input.passTo(trainer::encoding, trainer::labelColumn, trainer::textColumn, trainer::header);
    Optional.ofNullable(budget).ifPresent(trainer::budget);
    Optional.ofNullable(maxWords).ifPresent(trainer::maxWords);
    Optional.ofNullable(threads).ifPresent(trainer::threads);
    if (base != null) {
      trainer = Converters.isDefault(base) ? trainer.defaultBase() : trainer.base(base);
    }
    TrainingSummary summary;
    try (Progress progress = new Progress("Training", !verbose)) {
      summary = trainer.onProgress(progress).train(out);
    }
    summary.notes().forEach(terminal::remark);
    summary.warnings().forEach(terminal::warn);
    List<String> tags = summary.trained();
    List<String> allTags =
        new CsvModel(out, null)
            .languages().stream().filter(LanguageInfo::isAnswer).map(LanguageInfo::tag).toList();
    terminal.print(
        String.format(
            "Trained %s. Languages in %s: %s.\n",
            tags.size() <= MAX_TAGS_SHOWN ? String.join(", ", tags) : count(tags, " languages"),
            out,
            count(allTags, "")));
    return 0;
  }

  /** Counts languages, and also the tags if some language has several, as Serbian has. */
  private static String count(List<String> tags, String noun) {
    long languages = tags.stream().map(Subtags::language).distinct().count();
    return languages + noun + (languages == tags.size() ? "" : ", with " + tags.size() + " tags");
  }

  private void weigh(Trainer trainer, String option) {
    int sign = option.lastIndexOf('=');
    double weight;
    try {
      weight = Double.parseDouble(option.substring(sign + 1));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "--weight " + Problems.quote(option) + " does not end in a number", e);
    }
    if (sign >= 0) {
      trainer.sourceWeight(option.substring(0, sign), weight);
    } else if (extend) {
      trainer.extend(weight);
    } else {
      throw new IllegalArgumentException("--weight needs SOURCE=W, unless it comes with --extend");
    }
  }
}
