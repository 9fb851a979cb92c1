package io.wildling.cli.clean;

import io.wildling.internal.dataset.Shard;
import io.wildling.internal.output.BadRow;
import io.wildling.internal.output.Destination;
import io.wildling.internal.output.ShardOutput;
import io.wildling.internal.parallel.Lanes;
import io.wildling.internal.parallel.OrderedWork;
import io.wildling.internal.records.BadRowException;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.textfile.Reading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One run over some shards. A shard is read and written by one thread, while all threads parse,
 * detect and edit its records in batches.
 */
public final class Job {
  /** What is to be done about a record, in its turn. */
  private sealed interface Outcome {}

  private record Write(String tag, ParsedRecord record, Edit edit) implements Outcome {}

  private record Unreadable(RawRecord record, BadRowException fault) implements Outcome {}

  private record Batch(List<Outcome> outcomes, Census census, int size) {}

  private final Reading reading;
  private final Judge judge;
  private final Editor editor;
  private final Destination destination;
  private final int threads;
  private final Set<String> choicesShown = ConcurrentHashMap.newKeySet();

  public Job(Reading reading, Judge judge, Editor editor, Destination destination, int threads) {
    this.reading = reading;
    this.judge = judge;
    this.editor = editor;
    this.destination = destination;
    this.threads = threads;
  }

  /** Does the shards that are missing, and returns the census of all. */
  public Census run(List<Shard> shards, LongConsumer progress) throws IOException {
    Census total = new Census();
    List<Shard> missing = new ArrayList<>();
    for (Shard shard : shards) {
      Optional<List<String>> counts = destination.earlierCounts(shard);
      counts.ifPresentOrElse(
          lines -> total.addAll(Census.ofLines(lines)), () -> missing.add(shard));
    }
    int done = shards.size() - missing.size();
    if (done > 0) {
      reading.notes().accept("shards that were done before: " + done + " of " + shards.size());
    }
    ExecutorService workers = OrderedWork.workers(threads);
    try {
      Lanes.run(destination.lanes(), missing, shard -> total.addAll(run(shard, workers, progress)));
    } finally {
      workers.shutdownNow();
    }
    destination.finish();
    return total;
  }

  private Census run(Shard shard, ExecutorService workers, LongConsumer progress)
      throws IOException {
    Census census = new Census();
    try (RecordSource source = shard.open(reading);
        ShardOutput output = destination.open(shard, source, editor.addedColumns())) {
      if (choicesShown.add(source.choice())) {
        reading.notes().accept(source.name() + ": " + source.choice());
      }
      new OrderedWork<RawRecord, Batch>(
              threads,
              this::work,
              batch -> {
                write(batch, source, output);
                census.addAll(batch.census);
                progress.accept(batch.size);
              })
          .run(new Items(source, shard.canBeReadTwice()), workers);
      output.commit(census.toLines());
    }
    return census;
  }

  private Batch work(List<RawRecord> records) {
    Batch batch = new Batch(new ArrayList<>(records.size()), new Census(), records.size());
    for (RawRecord raw : records) {
      try {
        work(raw.parse(), batch);
      } catch (BadRowException fault) {
        batch.outcomes.add(new Unreadable(raw, fault));
        batch.census.addBadRow();
      }
    }
    return batch;
  }

  private void work(ParsedRecord record, Batch batch) {
    if (record.isBlank()) {
      if (editor.keepsBlanks()) {
        batch.outcomes.add(new Write(LanguageInfo.UNDETERMINED, record, Edit.NONE));
      }
      return;
    }
    RecordLanguage verdict = judge.verdictOn(record.text());
    Edit edit = editor.edit(record, verdict);
    long characters = characters(record.texts());
    batch.census.addRecord(verdict, characters, edit != null);
    if (edit != null) {
      batch.outcomes.add(new Write(verdict.tag(), record, edit));
      if (edit.texts() != null) {
        batch.census.addShortened(characters - characters(edit.texts()));
      }
    }
  }

  private void write(Batch batch, RecordSource source, ShardOutput output) throws IOException {
    for (Outcome outcome : batch.outcomes) {
      if (outcome instanceof Write write) {
        output.write(write.tag, write.record, write.edit);
      } else if (outcome instanceof Unreadable bad) {
        if (!reading.goesPastBadRows()) {
          throw new BadInputException(
              bad.fault.getMessage() + " (--bad-rows FILE sets such rows aside)", bad.fault);
        }
        output.setAside(
            new BadRow(
                bad.fault.problem(), source.name(), bad.record.line(), bad.record.asWritten()));
      }
    }
    output.flush();
  }

  private static long characters(List<String> texts) {
    long count = 0;
    for (String text : texts) {
      count += text.codePointCount(0, text.length());
    }
    return count;
  }

  /** A file never makes us wait, though its decompressor may have nothing at hand. */
  private record Items(RecordSource source, boolean isFile)
      implements OrderedWork.Source<RawRecord> {
    @Override
    public @Nullable RawRecord next() throws IOException {
      return source.next();
    }

    @Override
    public boolean isReady() throws IOException {
      return isFile || source.isReady();
    }

    @Override
    public int chars(RawRecord record) {
      return record.size();
    }
  }
}
