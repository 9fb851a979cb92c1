package io.wildling.internal.output;

import io.wildling.internal.dataset.Shard;
import io.wildling.internal.io.Packer;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RecordFormat;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.records.RecordWriter;
import io.wildling.internal.store.FileKind;
import io.wildling.internal.store.StagedFile;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All shards one after another, in one stream or file and under one header. */
public final class JoinedDestination implements Destination {
  /** The output may replace only an empty file, since nothing marks it as ours. */
  private static final FileKind OUTPUT = new FileKind("empty", "");

  /** The writer, and the source that made it. */
  private record Started(RecordSource source, RecordWriter writer) {}

  /** Refuses a source whose format the output cannot take. */
  private interface FormatCheck {
    void require(RecordSource source) throws BadInputException;
  }

  private final OutputStream out;
  private final @Nullable StagedFile file;
  private final FormatCheck formatCheck;
  private final OutputStream badRows;
  private @Nullable Started started;
  private boolean hasRecords;

  private JoinedDestination(
      OutputStream out, @Nullable StagedFile file, FormatCheck formatCheck, OutputStream badRows) {
    this.out = out;
    this.file = file;
    this.formatCheck = formatCheck;
    this.badRows = badRows;
  }

  public static Destination toStream(OutputStream out, boolean isTerminal, OutputStream badRows) {
    FormatCheck isShowable =
        source -> {
          if (isTerminal && source.format() == RecordFormat.PARQUET) {
            throw new BadInputException(
                source.name()
                    + ": the output is Parquet, which a terminal cannot show; name a file with"
                    + " --out");
          }
        };
    return new JoinedDestination(out, null, isShowable, badRows);
  }

  /** The file is compressed if its name says so, and is written whole or not at all. */
  public static Destination toFile(Path name, OutputStream badRows) throws IOException {
    OUTPUT.requireReplaceable(name);
    StagedFile file = new StagedFile(name);
    return new JoinedDestination(
        Packer.pack(file.out(), name),
        file,
        source -> OutputNames.requireFit(name, source),
        badRows);
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public Optional<List<String>> earlierCounts(Shard shard) {
    return Optional.empty();
  }

  @Override
  public ShardOutput open(Shard shard, RecordSource source, List<AddedColumn> added)
      throws IOException {
    // An empty file has no header, so it passes for plain lines and must not set the format.
    if (started == null || (!hasRecords && started.source.format() == RecordFormat.LINES)) {
      formatCheck.require(source);
      started = new Started(source, source.newWriter(out, added));
      return new Part(started, source, true);
    }
    return new Part(started, source, started.source.hasSameColumns(source));
  }

  @Override
  public void finish() throws IOException {
    if (started != null) {
      started.writer.finish();
    }
    if (file == null) {
      out.flush();
    } else {
      out.close();
      file.publish();
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private final class Part implements ShardOutput {
    private final Started first;
    private final RecordSource source;
    private final boolean fits;

    Part(Started first, RecordSource source, boolean fits) {
      this.first = first;
      this.source = source;
      this.fits = fits;
    }

    @Override
    public void write(String tag, ParsedRecord record, Edit edit) throws IOException {
      if (!fits) {
        throw new BadInputException(
            source.name()
                + ": its format or columns differ from those of "
                + first.source.name()
                + ", so they cannot share one output; name a folder with --out");
      }
      hasRecords = true;
      first.writer.write(record, edit);
    }

    @Override
    public void setAside(BadRow row) throws IOException {
      row.writeTo(badRows);
    }

    @Override
    public void flush() throws IOException {
      if (file == null) {
        out.flush();
      }
    }

    @Override
    public void commit(List<String> counts) {}

    @Override
    public void close() {}
  }
}
