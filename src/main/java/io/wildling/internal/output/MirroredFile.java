package io.wildling.internal.output;

import io.wildling.internal.io.Packer;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.records.RecordWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** One output for a shard, under the shard's own name. */
final class MirroredFile implements ShardFiles {
  private final OutputStream out;
  private final RecordWriter writer;

  MirroredFile(Stage stage, Path place, RecordSource source, List<AddedColumn> added)
      throws IOException {
    out = Packer.pack(stage.append(place), place);
    try {
      writer = source.newWriter(out, added);
    } catch (IOException e) {
      out.close();
      throw e;
    }
  }

  @Override
  public void write(String tag, ParsedRecord record, Edit edit) throws IOException {
    writer.write(record, edit);
  }

  @Override
  public void finish() throws IOException {
    writer.finish();
    out.close();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
