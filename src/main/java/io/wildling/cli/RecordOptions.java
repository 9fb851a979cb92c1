package io.wildling.cli;

import io.wildling.Detection;
import io.wildling.Language;
import io.wildling.LanguageDetector;
import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.dataset.Shard;
import io.wildling.internal.io.Packer;
import io.wildling.internal.pipeline.Pipeline;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.records.RecordWriter;
import io.wildling.internal.store.FileKind;
import io.wildling.internal.textfile.Reading;
import io.wildling.internal.textfile.Reading.PlainLines;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * What {@code label} and {@code filter} share: they detect each record of a file and write some.
 */
final class RecordOptions {
  private static final int MAX_LANGUAGES_SHOWN = 25;

  /** The output may replace only an empty file, since nothing marks it as ours. */
  private static final FileKind OUTPUT = new FileKind("empty", "");

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "Plain or compressed; by default standard input.")
  private @Nullable Path file;

  @Option(
      names = "--text-column",
      paramLabel = "COLUMN",
      description = "The text's column or JSON field: a name, or a number from 1.")
  private List<String> textColumns = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "A new file to write, compressed if its name says so; by default standard output.")
  private @Nullable Path out;

  @Option(
      names = "--header",
      negatable = true,
      description = "With columns chosen by number: whether the first row is a header.")
  private @Nullable Boolean header;

  @Mixin private AdaptOption adapt = new AdaptOption();
  @Mixin private StreamOptions stream = new StreamOptions();
  @Mixin private DetectorOptions detectorOptions = new DetectorOptions();

  /** What a command writes. Any thread may call it. */
  interface Editor {
    List<AddedColumn> columns();

    /** Null to leave the record out. */
    @Nullable Edit edit(ParsedRecord record, Detection answer);
  }

  private record Outcome(ParsedRecord record, Detection answer, @Nullable Edit edit) {}

  /** Returns the table of how many records each language had. */
  String run(Terminal terminal, PlainLines plainLines, Function<LanguageDetector, Editor> editors)
      throws IOException {
    LanguageDetector detector = detectorOptions.build(terminal);
    Editor editor = editors.apply(detector);
    Map<String, Long> counts = new TreeMap<>();
    Shard shard =
        file != null && StreamOptions.isFile(file)
            ? new Shard.File(file, file)
            : new Shard.Piped(terminal.in());
    ReadOptions options = new ReadOptions(stream.encoding(), null, textColumns, header);
    Reading reading = new Reading(options, plainLines, terminal::remark, terminal::warn);
    try (RecordSource records = shard.open(reading)) {
      terminal.remark(records.name() + ": " + records.choice());
      AdaptOption.Adapted<RawRecord> adapted =
          adapt.apply(
              terminal,
              detector,
              file,
              itemsOf(records),
              item -> item.parse().text(),
              sampler -> {
                try (RecordSource again = shard.open(reading.quietly())) {
                  sampler.accept(itemsOf(again));
                }
              });
      if (out == null || !StreamOptions.isFile(out)) {
        write(records, adapted, editor, counts, terminal.bytes());
      } else {
        Path target = out;
        OUTPUT.write(
            target,
            bytes -> {
              try (OutputStream packed =
                  new java.io.BufferedOutputStream(Packer.pack(bytes, target))) {
                write(records, adapted, editor, counts, packed);
              }
            });
      }
    }
    return table(counts, detector);
  }

  private void write(
      RecordSource records,
      AdaptOption.Adapted<RawRecord> adapted,
      Editor editor,
      Map<String, Long> counts,
      OutputStream output)
      throws IOException {
    RecordWriter writer = records.newWriter(output, editor.columns());
    try (Progress progress = Progress.counting("Records", StreamOptions.isFile(out))) {
      new Pipeline<RawRecord, List<Outcome>>(
              stream.threads(),
              items -> edit(items, adapted.detector(), editor),
              batch -> {
                for (Outcome outcome : batch) {
                  if (!outcome.record().isBlank()) {
                    counts.merge(outcome.answer().tag(), 1L, Long::sum);
                  }
                  if (outcome.edit() != null) {
                    writer.write(outcome.record(), outcome.edit());
                  }
                }
                output.flush();
                progress.step(batch.size());
              })
          .run(adapted.source());
    }
    writer.finish();
    output.flush();
  }

  private static Pipeline.Source<RawRecord> itemsOf(RecordSource records) {
    return new Pipeline.Source<>() {
      @Override
      public @Nullable RawRecord next() throws IOException {
        return records.next();
      }

      @Override
      public boolean isReady() throws IOException {
        return records.isReady();
      }

      @Override
      public int chars(RawRecord item) {
        return item.size();
      }
    };
  }

  private static List<Outcome> edit(List<RawRecord> items, LanguageDetector detector, Editor editor)
      throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (RawRecord item : items) {
      ParsedRecord record = item.parse();
      Detection answer = detector.detect(record.text());
      outcomes.add(new Outcome(record, answer, editor.edit(record, answer)));
    }
    return outcomes;
  }

  private static String table(Map<String, Long> counts, LanguageDetector detector) {
    Map<String, String> names =
        detector.languages().stream()
            .collect(Collectors.toMap(Language::tag, Language::name, (a, b) -> a));
    long total = counts.values().stream().mapToLong(count -> count).sum();
    List<Map.Entry<String, Long>> rows =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .toList();
    StringBuilder table = new StringBuilder("   records   share  language");
    for (Map.Entry<String, Long> row :
        rows.subList(0, Math.min(rows.size(), MAX_LANGUAGES_SHOWN))) {
      table.append(
          row(
              row.getValue(),
              total,
              row.getKey() + " " + names.getOrDefault(row.getKey(), "no language")));
    }
    long rest = rows.stream().skip(MAX_LANGUAGES_SHOWN).mapToLong(Map.Entry::getValue).sum();
    return table
        + (rest == 0 ? "" : row(rest, total, (rows.size() - MAX_LANGUAGES_SHOWN) + " others"));
  }

  private static String row(long count, long total, String language) {
    return String.format(
        Locale.ROOT,
        "\n%,10d  %5.1f%%  %s",
        count,
        100.0 * (double) count / (double) total,
        language);
  }
}
