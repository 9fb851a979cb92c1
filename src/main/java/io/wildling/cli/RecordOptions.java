package io.wildling.cli;

import io.wildling.LanguageDetector;
import io.wildling.cli.clean.Census;
import io.wildling.cli.clean.Editor;
import io.wildling.cli.clean.Job;
import io.wildling.cli.clean.Judge;
import io.wildling.cli.clean.Summary;
import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.dataset.Shard;
import io.wildling.internal.dataset.ShardSample;
import io.wildling.internal.dataset.Shards;
import io.wildling.internal.output.BadRow;
import io.wildling.internal.output.Destination;
import io.wildling.internal.output.FolderDestination;
import io.wildling.internal.output.FolderDestination.Layout;
import io.wildling.internal.output.JoinedDestination;
import io.wildling.internal.output.OutputNames;
import io.wildling.internal.store.StagedFile;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.textfile.Reading;
import io.wildling.internal.textfile.Reading.PlainLines;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code label}, {@code filter} and {@code split} share: their options, made into a job. */
final class RecordOptions {
  /** A run that goes on with another's folder may differ from it in these. */
  private static final Set<String> NOT_IN_THE_OUTPUT =
      Set.of("--out", "--threads", "--summary", "--bad-rows");

  @Parameters(
      paramLabel = "INPUT",
      description = "Files and folders, plain or compressed; by default standard input.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--text-column",
      paramLabel = "COLUMN",
      description =
          "The text's column or field: a name, a path such as messages.content, or a number from"
              + " 1. Repeat it to read several as one text.")
  private List<String> textColumns = new ArrayList<>();

  @Option(
      names = "--summary",
      paramLabel = "FILE",
      description = "Write each language's records, characters and reliable share, as JSON.")
  private @Nullable Path summaryFile;

  @Option(
      names = "--bad-rows",
      paramLabel = "FILE",
      description = "Set unreadable rows aside in this JSON Lines file, and go on.")
  private @Nullable Path badRowsFile;

  @Mixin private AdaptOption adapt = new AdaptOption();
  @Mixin private DetectorOptions detectorOptions = new DetectorOptions();

  @Option(
      names = "--header",
      negatable = true,
      description = "With columns chosen by number: whether the first row is a header.")
  private @Nullable Boolean header;

  @Mixin private StreamOptions stream = new StreamOptions();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** Makes a command's editor for the detector that the run will use. */
  interface Editors {
    Editor create(LanguageDetector detector) throws IOException;
  }

  /**
   * What one command asks for.
   *
   * @param out as it was typed, since a slash at its end says that it is a folder
   */
  record Task(@Nullable String out, Layout layout, PlainLines plainLines, Editors editors) {
    /** Null for standard output. */
    @Nullable Path outPath() {
      return out == null || out.equals("-") ? null : Path.of(out);
    }
  }

  DetectorOptions detectorOptions() {
    return detectorOptions;
  }

  /** Does the task, and prints the table of languages. */
  Summary run(Terminal terminal, Task task) throws IOException {
    requireWritable(task);
    Reading reading =
        new Reading(
            new ReadOptions(stream.encoding(), null, textColumns, header),
            task.plainLines,
            badRowsFile != null,
            terminal::remark,
            terminal::warn);
    LanguageDetector detector = detectorOptions.build(terminal);
    Editor editor = task.editors.create(detector);
    List<Shard> shards = Shards.find(inputs, terminal.in(), reading, path -> isOwn(path, task));
    if (adapt.isWanted()) {
      ShardSample sample = ShardSample.of(shards, reading);
      shards = sample.shards();
      detector = AdaptOption.adapt(detector, sample.texts(), terminal);
      editor = task.editors.create(detector);
    }
    Judge judge = new Judge(detector, detectorOptions.choosesCandidates());
    Census census;
    try (StagedFile badRows = badRowsFile == null ? null : new StagedFile(badRowsFile);
        StagedFile json = summaryFile == null ? null : new StagedFile(summaryFile);
        Destination destination = destination(terminal, task, shards, badRows);
        Progress progress = Progress.counting("Records", task.outPath() != null)) {
      census =
          new Job(reading, judge, editor, destination, stream.threads())
              .run(shards, progress::step);
      if (badRows != null) {
        badRows.publish();
      }
      if (json != null) {
        new Summary(census, detector.languages()).writeJson(json.out());
        json.publish();
      }
    }
    Summary summary = new Summary(census, detector.languages());
    terminal.note(summary.table());
    reportBadRows(census, terminal);
    return summary;
  }

  private void reportBadRows(Census census, Terminal terminal) throws IOException {
    String where = badRowsFile == null ? "; list them with --bad-rows" : "; see " + badRowsFile;
    if (census.hasOnlyBadRows()) {
      throw new BadInputException("no row could be read" + where);
    }
    if (census.badRows() > 0) {
      terminal.warn("rows that could not be read: " + census.badRows() + where);
    }
  }

  private Destination destination(
      Terminal terminal, Task task, List<Shard> shards, @Nullable StagedFile badRowsFile)
      throws IOException {
    OutputStream badRows =
        badRowsFile == null ? OutputStream.nullOutputStream() : badRowsFile.out();
    Path out = task.outPath();
    if (out == null) {
      return JoinedDestination.toStream(terminal.bytes(), Progress.isTerminal(1), badRows);
    }
    if (!isFolder(out, task)) {
      return JoinedDestination.toFile(out, badRows);
    }
    return new FolderDestination(
        new FolderDestination.Plan(out, task.layout, call(), shards),
        stream.threads(),
        badRows,
        terminal::warn);
  }

  private boolean isFolder(Path out, Task task) {
    boolean hasManyInputs = inputs.size() > 1 || inputs.stream().anyMatch(Files::isDirectory);
    return task.layout == Layout.BY_LANGUAGE
        || Files.isDirectory(out)
        || String.valueOf(task.out).matches(".*[/\\\\]")
        || (hasManyInputs && !Files.exists(out) && !OutputNames.isOfFile(out));
  }

  /** The command and the options that decide what it writes, in a fixed order. */
  private String call() {
    CommandSpec spec = Objects.requireNonNull(command);
    Stream<String> options =
        spec.commandLine().getParseResult().matchedOptionsSet().stream()
            .filter(option -> !NOT_IN_THE_OUTPUT.contains(option.longestName()))
            .map(option -> option.longestName() + shown(option.getValue()))
            .sorted();
    return Stream.concat(Stream.of(spec.name()), options).collect(Collectors.joining(" "));
  }

  private static String shown(Object value) {
    if (value instanceof List<?> values) {
      return values.stream().map(String::valueOf).collect(Collectors.joining(",", " ", ""));
    }
    return Boolean.TRUE.equals(value) ? "" : " " + value;
  }

  /** Fails before the long work, rather than after it. */
  private void requireWritable(Task task) throws IOException {
    List<Path> written = written(task);
    if (Set.copyOf(written).size() < written.size()) {
      throw new IllegalArgumentException("--out, --summary and --bad-rows need different names");
    }
    for (Path report : Stream.of(summaryFile, badRowsFile).filter(Objects::nonNull).toList()) {
      if (!StreamOptions.isFile(report)
          || inputs.stream().map(RecordOptions::absolute).anyMatch(absolute(report)::equals)) {
        throw new IllegalArgumentException(
            report + ": --summary and --bad-rows each need a file of their own");
      }
    }
    if (summaryFile != null) {
      Summary.KIND.requireReplaceable(summaryFile);
    }
    if (badRowsFile != null) {
      BadRow.KIND.requireReplaceable(badRowsFile);
    }
  }

  /** Whether a path in an input folder is this run's output, or an earlier run's report. */
  private boolean isOwn(Path path, Task task) throws IOException {
    return written(task).contains(absolute(path))
        || FolderDestination.isLedger(path)
        || (Files.isRegularFile(path)
            && Files.isReadable(path)
            && (Summary.KIND.matches(path) || BadRow.KIND.matches(path)));
  }

  private List<Path> written(Task task) {
    return Stream.of(task.outPath(), summaryFile, badRowsFile)
        .filter(Objects::nonNull)
        .map(RecordOptions::absolute)
        .toList();
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
