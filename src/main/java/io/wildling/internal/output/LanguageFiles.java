package io.wildling.internal.output;

import io.wildling.internal.io.Packer;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.records.RecordWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An output for each language of a shard, in fixed memory and with one file open at a time.
 *
 * <p>Records gather in memory. When the budget is used up, the languages that hold most append
 * theirs to their files. Each such piece is compressed by itself, so no compressor lives long;
 * gzip, bzip2, xz and zstd all read joined pieces as one stream.
 */
final class LanguageFiles implements ShardFiles {
  /** Larger pieces would compress no better. */
  private static final int PIECE_BYTES = 4 << 20;

  private final Stage stage;
  private final Path place;
  private final RecordSource source;
  private final List<AddedColumn> added;
  private final long budget;
  private final Map<String, LanguageFile> files = new TreeMap<>();
  private long heldBytes;

  LanguageFiles(
      Stage stage, Path place, RecordSource source, List<AddedColumn> added, long budget) {
    this.stage = stage;
    this.place = place;
    this.source = source;
    this.added = added;
    this.budget = budget;
  }

  @Override
  public void write(String tag, ParsedRecord record, Edit edit) throws IOException {
    LanguageFile file = files.get(tag);
    if (file == null) {
      file = new LanguageFile(Path.of(tag).resolve(place));
      files.put(tag, file);
      heldBytes += file.heldBytes();
    }
    heldBytes -= file.heldBytes();
    file.writer.write(record, edit);
    heldBytes += file.heldBytes();
    if (heldBytes > budget) {
      releaseLargest();
    }
  }

  @Override
  public void finish() throws IOException {
    for (LanguageFile file : files.values()) {
      file.writer.finish();
      file.pieces.append();
    }
  }

  @Override
  public void close() {}

  private void releaseLargest() throws IOException {
    List<LanguageFile> largestFirst =
        files.values().stream()
            .sorted(Comparator.comparingLong(LanguageFile::heldBytes).reversed())
            .toList();
    for (int i = 0; i < largestFirst.size() && heldBytes > budget / 2; i++) {
      LanguageFile file = largestFirst.get(i);
      heldBytes -= file.heldBytes();
      file.writer.release();
      file.pieces.append();
      heldBytes += file.heldBytes();
    }
  }

  private final class LanguageFile {
    final Pieces pieces;
    final RecordWriter writer;

    LanguageFile(Path target) throws IOException {
      pieces = new Pieces(target);
      writer = source.newWriter(pieces, added);
    }

    long heldBytes() {
      return pieces.buffer.size() + writer.heldBytes();
    }
  }

  private final class Pieces extends OutputStream {
    private final Path target;
    private ByteArrayOutputStream buffer = new ByteArrayOutputStream();

    Pieces(Path target) {
      this.target = target;
    }

    @Override
    public void write(int b) {
      buffer.write(b);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      if (buffer.size() + length > PIECE_BYTES) {
        append();
      }
      buffer.write(bytes, from, length);
    }

    void append() throws IOException {
      if (buffer.size() > 0) {
        try (OutputStream out = Packer.pack(stage.append(target), target)) {
          buffer.writeTo(out);
        }
        buffer = new ByteArrayOutputStream();
      }
    }
  }
}
