package io.wildling.cli;

import io.wildling.LanguageDetector;
import io.wildling.internal.audit.Audit;
import io.wildling.internal.audit.Findings;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Problems;
import io.wildling.internal.textfile.Reading;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "audit",
    description = "List the rows whose language label is probably wrong, surest first.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  Check a table with columns such as label and text:",
      "    wildling audit posts.csv",
      "  List only the clear cases:",
      "    wildling audit posts.parquet --label-column lang --min-confidence 0.9"
    })
final class AuditCommand implements Callable<Integer> {
  private static final int MAX_LABELS_SHOWN = 30;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "CSV, TSV, JSON Lines or Parquet, with a label and a text in each row.")
  private Path file = Path.of("");

  @Option(
      names = "--min-confidence",
      paramLabel = "P",
      description = "List a row only if its other language is so sure; by default 0.5.")
  private double minimumConfidence = Audit.USUAL_CONFIDENCE;

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "List at most N rows; by default 1000.")
  private int top = 1000;

  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = "--model",
      paramLabel = "PATH",
      description = "A compiled model or a CSV model folder.")
  private @Nullable Path model;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "By default one for each processor.")
  private int threads = Runtime.getRuntime().availableProcessors();

  AuditCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (!(minimumConfidence >= 0 && minimumConfidence <= 1)) {
      throw new IllegalArgumentException(
          "--min-confidence is " + minimumConfidence + "; it must be from 0 to 1");
    }
    LanguageDetector detector =
        model == null || Converters.isDefault(model)
            ? LanguageDetector.standard()
            : LanguageDetector.builder().model(model).build();
    Reading reading =
        new Reading(
            input.readOptions(), Reading.PlainLines.NEVER, terminal::remark, terminal::warn);
    Findings findings = new Audit(detector, minimumConfidence, top, threads).of(file, reading);
    if (findings.checked() == 0) {
      throw new BadInputException(
          file
              + ": the model knows none of the labels "
              + list(findings.unknownLabels())
              + "; choose the languages' column with --label-column");
    }
    terminal.remark(file + ": " + findings.choice());
    print(findings);
    summarise(findings);
    return 0;
  }

  private void print(Findings findings) throws IOException {
    terminal.print("row\tline\tlabel\tdetected\tconfidence\ttext\n");
    for (Findings.Suspect suspect : findings.surest()) {
      terminal.print(
          String.format(
              Locale.ROOT,
              "%d\t%d\t%s\t%s\t%.4f\t%s\n",
              suspect.row(),
              suspect.line(),
              suspect.label(),
              suspect.detected().tag(),
              suspect.detected().confidence(),
              cell(suspect.excerpt())));
    }
    terminal.flush();
  }

  /** A spreadsheet would follow a quote at the start of a cell into the next rows. */
  private static String cell(String text) {
    return text.startsWith("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private void summarise(Findings findings) {
    if (!findings.unknownLabels().isEmpty()) {
      terminal.warn(
          "the model does not know these labels, so their rows were not checked: "
              + list(findings.unknownLabels()));
    }
    if (findings.unlabelled() > 0) {
      terminal.remark("rows without a label, or with und: " + findings.unlabelled());
    }
    terminal.note(
        "Probably wrong: "
            + findings.suspects()
            + " of "
            + findings.checked()
            + " labels."
            + (findings.suspects() > top
                ? " The surest " + top + " are listed; --top lists more."
                : ""));
  }

  /** The commonest labels, each with its number of rows. */
  private static String list(Map<String, Long> rowsByLabel) {
    int hidden = rowsByLabel.size() - MAX_LABELS_SHOWN;
    return rowsByLabel.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(MAX_LABELS_SHOWN)
        .map(label -> Problems.quote(label.getKey()) + " (" + label.getValue() + ")")
        .collect(Collectors.joining(", ", "", hidden > 0 ? " and " + hidden + " more" : ""));
  }
}
