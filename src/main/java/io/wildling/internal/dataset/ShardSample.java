package io.wildling.internal.dataset;

import io.wildling.internal.io.Rewindable;
import io.wildling.internal.records.BadRowException;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.text.Sample;
import io.wildling.internal.textfile.Reading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * An even sample of the texts in all files, and in the start of each pipe.
 *
 * @param shards the same inputs, unread
 */
public record ShardSample(List<String> texts, List<Shard> shards) {
  /** Bounds what is held of a pipe. */
  private static final long MAX_PIPED_CHARS = 4_000_000;

  public static ShardSample of(List<Shard> shards, Reading reading) {
    Sample sample = new Sample();
    List<Shard> unread = new ArrayList<>();
    for (Shard shard : shards) {
      if (shard instanceof Shard.Piped pipe) {
        Rewindable start = new Rewindable(pipe.in());
        offer(new Shard.Piped(pipe.name(), pipe.place(), start), reading, sample);
        unread.add(new Shard.Piped(pipe.name(), pipe.place(), start.rewound()));
      } else {
        offer(shard, reading, sample);
        unread.add(shard);
      }
    }
    return new ShardSample(sample.texts(), unread);
  }

  /** Whether to read on in a pipe, after so many records and characters. */
  public static boolean hasRoom(long records, long chars) {
    return records < Sample.SIZE && chars < MAX_PIPED_CHARS;
  }

  private static void offer(Shard shard, Reading reading, Sample sample) {
    try (RecordSource source = shard.open(reading.quietly())) {
      long records = 0;
      long chars = 0;
      while (shard.canBeReadTwice() || hasRoom(records, chars)) {
        RawRecord record = source.next();
        if (record == null) {
          return;
        }
        records++;
        chars += record.size();
        if (sample.wantsNext()) {
          sample.take(text(record));
        }
      }
    } catch (IOException faultInTheInput) {
      // The run itself reports it, after it has answered the rows before it.
    }
  }

  private static String text(RawRecord record) {
    try {
      return record.parse().text();
    } catch (BadRowException reportedByTheRun) {
      return "";
    }
  }
}
