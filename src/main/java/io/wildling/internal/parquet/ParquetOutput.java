package io.wildling.internal.parquet;

import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RecordWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * Writes a Parquet file's rows to another, with the same schema and compression. Rows wait in a
 * list until there are enough to be worth an encoder, so a writer with few rows costs little.
 */
final class ParquetOutput implements RecordWriter {
  private static final long ROW_GROUP_BYTES = 16 << 20;
  private static final long WAITING_BYTES = 256 << 10;

  private record Waiting(Row row, List<Schema.Column> textColumns, Edit edit) {}

  private final RowGroupEncoder.Settings settings;
  private final Footer input;
  private final OutputStream out;
  private final OutputFooter footer;
  private long position;
  private List<Waiting> waiting = new ArrayList<>();
  private long waitingBytes;
  private @Nullable RowGroupEncoder encoder;
  private long encoderBytes;

  ParquetOutput(OutputStream out, Footer input, List<AddedColumn> added) throws IOException {
    List<Type> fields = new ArrayList<>(input.schema().type().getFields());
    added.forEach(column -> fields.add(AddedColumns.type(column)));
    MessageType schema = new MessageType(input.schema().type().getName(), fields);
    ParquetProperties properties = properties(input.schema());
    settings =
        new RowGroupEncoder.Settings(
            input.schema(), added, schema, properties, Codecs.compressorLike(input.codec()));
    this.input = input;
    this.out = out;
    footer = new OutputFooter(schema, input.storedSchema());
    out.write(ParquetFileWriter.MAGIC);
    position = ParquetFileWriter.MAGIC.length;
  }

  @Override
  public void write(ParsedRecord parsed, Edit edit) throws IOException {
    ParquetRecord record = (ParquetRecord) parsed;
    waiting.add(new Waiting(record.row(), record.chosen().texts(), edit));
    waitingBytes += record.row().size();
    if (waitingBytes >= WAITING_BYTES && encodeWaiting().dataBytes() >= ROW_GROUP_BYTES) {
      release();
    }
  }

  @Override
  public long heldBytes() {
    return waitingBytes + encoderBytes;
  }

  @Override
  public void release() throws IOException {
    if (encoder != null || !waiting.isEmpty()) {
      BlockMetaData written = encodeWaiting().writeTo(out, position);
      footer.add(written);
      position += written.getCompressedSize();
      encoder = null;
      encoderBytes = 0;
    }
  }

  @Override
  public void finish() throws IOException {
    release();
    footer.writeTo(out, SchemaCopies.withColumns(input.properties(), settings.added()));
  }

  private RowGroupEncoder encodeWaiting() {
    RowGroupEncoder group = encoder != null ? encoder : new RowGroupEncoder(settings);
    waiting.forEach(next -> group.add(next.row(), next.textColumns(), next.edit()));
    waiting = new ArrayList<>();
    waitingBytes = 0;
    encoder = group;
    encoderBytes = group.heldBytes();
    return group;
  }

  private static ParquetProperties properties(Schema input) {
    ParquetProperties.Builder properties =
        ParquetProperties.builder()
            .withSizeStatisticsEnabled(false)
            // By default a page's size is first checked after 100 rows, which may be 100 books.
            .withMinRowCountForPageSizeCheck(1)
            .withMaxRowCountForPageSizeCheck(100);
    // A row group's least and greatest string would stay in memory until the footer is written.
    for (Schema.Column column : input.columns()) {
      if (column.descriptor().getPrimitiveType().getPrimitiveTypeName()
          == PrimitiveTypeName.BINARY) {
        properties.withStatisticsEnabled(String.join(".", column.descriptor().getPath()), false);
      }
    }
    return properties.build();
  }
}
