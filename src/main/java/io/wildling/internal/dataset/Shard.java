package io.wildling.internal.dataset;

import io.wildling.internal.parquet.Parquet;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.textfile.Reading;
import io.wildling.internal.textfile.TextRecords;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** One input of a run. */
public sealed interface Shard {
  /** Recognises the format, and reads up to the first record. */
  RecordSource open(Reading reading) throws IOException;

  /** Its path below the folder that was named, or else its name. Outputs are named after it. */
  Path place();

  boolean canBeReadTwice();

  /** A file, which may lie in an archive. */
  record File(Path path, Path place) implements Shard {
    @Override
    public RecordSource open(Reading reading) throws IOException {
      return Parquet.isOne(path)
          ? Parquet.open(path, reading.options())
          : TextRecords.open(path, reading);
    }

    @Override
    public boolean canBeReadTwice() {
      return true;
    }
  }

  /** Standard input, or a named pipe. */
  record Piped(String name, Path place, InputStream in) implements Shard {
    @Override
    public RecordSource open(Reading reading) throws IOException {
      return TextRecords.open(in, name, reading);
    }

    @Override
    public boolean canBeReadTwice() {
      return false;
    }
  }
}
