package io.wildling.internal.audit;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.internal.audit.Findings.Suspect;
import io.wildling.internal.dataset.Shard;
import io.wildling.internal.model.csv.Labels;
import io.wildling.internal.parallel.OrderedWork;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.textfile.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks a file's labels.
 *
 * @param minimumConfidence a row is a suspect only if its other language is at least so sure
 * @param limit how many suspects to keep
 */
public record Audit(LanguageDetector detector, double minimumConfidence, int limit, int threads) {
  /** The other language is likelier than not. */
  public static final double USUAL_CONFIDENCE = 0.5;

  /** A column with more values than this holds something other than languages. */
  private static final int MAX_LABELS = 10_000;

  private static final int EXCERPT_LETTERS = 80;
  private static final String NO_LABEL = "";

  private static final Comparator<Suspect> SUREST_FIRST =
      Comparator.<Suspect>comparingDouble(suspect -> -suspect.detected().confidence())
          .thenComparingLong(Suspect::row);

  public Findings of(Path file, Reading reading) throws IOException {
    Shard shard = new Shard.File(file, file);
    if (Files.exists(file) && !Files.isDirectory(file) && !shard.canBeReadTwice()) {
      throw new BadInputException(file + ": an audit reads its input twice; save it as a file");
    }
    SortedMap<String, Long> labels;
    try (RecordSource source = shard.open(reading)) {
      labels = countLabels(source);
    }
    long unlabelled = Objects.requireNonNullElse(labels.remove(NO_LABEL), 0L);
    if (labels.isEmpty()) {
      throw new BadInputException(
          file + ": no row has a label to check; choose their column with --label-column");
    }
    LabelChecker checker = new LabelChecker(detector, labels.keySet());
    SortedMap<String, Long> unknown = new TreeMap<>(labels);
    unknown.keySet().removeIf(checker::knows);
    labels.keySet().removeAll(unknown.keySet());
    long checked = labels.values().stream().mapToLong(rows -> rows).sum();
    try (RecordSource source = shard.open(reading.quietly())) {
      Shortlist list = new Shortlist(limit);
      forEachRow(source, row -> check(checker, row), list::add);
      return new Findings(
          source.choice(), list.surestFirst(), list.suspects, checked, unlabelled, unknown);
    }
  }

  private SortedMap<String, Long> countLabels(RecordSource source) throws IOException {
    SortedMap<String, Long> rowsByLabel = new TreeMap<>();
    forEachRow(
        source,
        Row::label,
        label -> {
          rowsByLabel.merge(label, 1L, Long::sum);
          if (rowsByLabel.size() > MAX_LABELS) {
            throw new BadInputException(
                source.name()
                    + ": has over "
                    + MAX_LABELS
                    + " different labels; choose the languages' column with --label-column");
          }
        });
    return rowsByLabel;
  }

  /** A row, and its language if that contradicts its label. */
  private record Verdict(Row row, Optional<Detection> other) {}

  private Verdict check(LabelChecker checker, Row row) {
    return new Verdict(
        row,
        checker
            .contradiction(row.label(), row.record.text())
            .filter(detected -> detected.confidence() >= minimumConfidence));
  }

  private static String excerpt(String text) {
    String line = text.strip().replaceAll("(?U)[\\s\\p{Cc}]+", " ");
    return line.codePointCount(0, line.length()) <= EXCERPT_LETTERS
        ? line
        : line.substring(0, line.offsetByCodePoints(0, EXCERPT_LETTERS)) + "…";
  }

  private record Row(long line, ParsedRecord record) {
    String label() {
      String label = record.label();
      return label == null || Labels.isUndetermined(label) ? NO_LABEL : label.strip();
    }
  }

  /** Works on the rows that are not blank on all threads, and hands on the results in order. */
  private <R> void forEachRow(RecordSource source, Function<Row, R> work, OrderedWork.Sink<R> sink)
      throws IOException {
    OrderedWork.Work<RawRecord, List<R>> onBatch =
        batch -> {
          List<R> results = new ArrayList<>();
          for (RawRecord raw : batch) {
            ParsedRecord record = raw.parse();
            if (!record.isBlank()) {
              results.add(work.apply(new Row(raw.line(), record)));
            }
          }
          return results;
        };
    OrderedWork.Sink<List<R>> inOrder =
        results -> {
          for (R result : results) {
            sink.accept(result);
          }
        };
    new OrderedWork<>(threads, onBatch, inOrder).run(new Input(source));
  }

  private record Input(RecordSource source) implements OrderedWork.Source<RawRecord> {
    @Override
    public @Nullable RawRecord next() throws IOException {
      return source.next();
    }

    /** It is a file. */
    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public int chars(RawRecord record) {
      return record.size();
    }
  }

  /** Numbers the rows as they come, and keeps the surest suspects. */
  private static final class Shortlist {
    private final int limit;
    private final Queue<Suspect> leastSureFirst = new PriorityQueue<>(SUREST_FIRST.reversed());
    private long rows;
    private long suspects;

    Shortlist(int limit) {
      this.limit = limit;
    }

    void add(Verdict verdict) {
      rows++;
      if (verdict.other.isPresent()) {
        suspects++;
        Row row = verdict.row;
        leastSureFirst.add(
            new Suspect(
                rows, row.line, row.label(), verdict.other.get(), excerpt(row.record.text())));
        if (leastSureFirst.size() > limit) {
          leastSureFirst.remove();
        }
      }
    }

    List<Suspect> surestFirst() {
      return leastSureFirst.stream().sorted(SUREST_FIRST).toList();
    }
  }
}
