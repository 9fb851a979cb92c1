package io.wildling.cli;

import io.wildling.Detection;
import io.wildling.Language;
import io.wildling.LanguageDetector;
import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.corpus.Records;
import io.wildling.internal.io.DecodedReader;
import io.wildling.internal.io.Packer;
import io.wildling.internal.io.RowReader.Row;
import io.wildling.internal.store.FileKind;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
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
  private @Nullable String textColumn;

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
    String head() throws IOException;

    /** For a record that is not blank. */
    String edit(Row item, Records.Content content, Detection answer) throws IOException;

    boolean keepsBlanks();
  }

  private record Batch(String output, Map<String, Long> counts) {}

  /** Returns the table of how many records each language had. */
  String run(
      Terminal terminal, boolean plainLines, BiFunction<LanguageDetector, Records, Editor> editors)
      throws IOException {
    LanguageDetector detector = detectorOptions.build(terminal);
    Map<String, Long> counts = new TreeMap<>();
    try (DecodedReader in = open(terminal, terminal::remark)) {
      Records records = records(in, plainLines);
      Editor editor = editors.apply(detector, records);
      terminal.remark(StreamOptions.name(file) + ": " + records.choice());
      AdaptOption.Adapted<Row> adapted =
          adapt.apply(
              terminal,
              detector,
              file,
              itemsOf(records),
              item -> records.parse(item).map(Records.Content::text).orElse(""),
              sampler -> {
                try (BufferedReader again = open(terminal, note -> {})) {
                  sampler.accept(itemsOf(records(again, plainLines)));
                }
              });
      // Without the mark, a spreadsheet would read the UTF-8 that we write in its legacy encoding.
      boolean isTable = records.kind() == Records.Kind.TABLE;
      boolean marks = isTable && !(in.isPlainUtf8() && staysPlainUtf8(terminal));
      String head = (marks ? "\ufeff" : "") + editor.head();
      if (out == null || !StreamOptions.isFile(out)) {
        write(records, adapted, head, editor, counts, terminal::printNow);
      } else {
        Path target = out;
        OUTPUT.write(
            target,
            bytes -> {
              try (OutputStream packed = Packer.pack(bytes, target)) {
                write(
                    records,
                    adapted,
                    head,
                    editor,
                    counts,
                    text -> packed.write(text.getBytes(StandardCharsets.UTF_8)));
              }
            });
      }
      if (isTable && !marks && !in.isPlainUtf8()) {
        terminal.warn(
            "the encoding showed too late to mark the output as UTF-8 for spreadsheets; name it"
                + " with --encoding");
      }
    }
    return table(counts, detector);
  }

  private DecodedReader open(Terminal terminal, Consumer<String> notes) throws IOException {
    return StreamOptions.open(file, terminal, stream.decoding(text -> text, notes, null));
  }

  /** A file's first letter beyond ASCII, which shows its encoding, may be far down. */
  private boolean staysPlainUtf8(Terminal terminal) {
    if (!StreamOptions.canBeReadTwice(file)) {
      return true;
    }
    try (DecodedReader again = open(terminal, note -> {})) {
      char[] chars = new char[1 << 16];
      for (int all = 0, count = 0; all < 0x80 && count >= 0; ) {
        count = again.read(chars);
        for (int i = 0; i < count; i++) {
          all |= chars[i];
        }
      }
      return again.isPlainUtf8();
    } catch (IOException reportedByTheRunItself) {
      return true;
    }
  }

  private Records records(BufferedReader in, boolean plainLines) throws IOException {
    return new Records(
        in,
        StreamOptions.name(file),
        ReadOptions.DEFAULT.withColumns(null, textColumn).withHeader(header),
        plainLines);
  }

  private void write(
      Records records,
      AdaptOption.Adapted<Row> adapted,
      String head,
      Editor editor,
      Map<String, Long> counts,
      Pipeline.Sink<String> output)
      throws IOException {
    output.accept(head);
    try (Progress progress = Progress.counting("Records", StreamOptions.isFile(out))) {
      new Pipeline<Row, Batch>(
              stream.threads(),
              items -> edit(items, records, adapted.detector(), editor),
              batch -> {
                output.accept(batch.output());
                batch
                    .counts()
                    .forEach(
                        (tag, count) -> {
                          counts.merge(tag, count, Long::sum);
                          progress.step(count);
                        });
              })
          .run(adapted.source());
    }
  }

  private static Pipeline.Source<Row> itemsOf(Records records) {
    return new Pipeline.Source<>() {
      @Override
      public @Nullable Row next() throws IOException {
        return records.next();
      }

      @Override
      public boolean isReady() throws IOException {
        return records.isReady();
      }

      @Override
      public int chars(Row item) {
        return item.body().length();
      }
    };
  }

  private static Batch edit(
      List<Row> items, Records records, LanguageDetector detector, Editor editor)
      throws IOException {
    StringBuilder output = new StringBuilder();
    Map<String, Long> counts = new HashMap<>();
    for (Row item : items) {
      Optional<Records.Content> content = records.parse(item);
      if (content.isPresent()) {
        Detection answer = detector.detect(content.get().text());
        counts.merge(answer.tag(), 1L, Long::sum);
        output.append(editor.edit(item, content.get(), answer));
      } else if (editor.keepsBlanks()) {
        output.append(item.body()).append(item.ending());
      }
    }
    return new Batch(output.toString(), counts);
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
