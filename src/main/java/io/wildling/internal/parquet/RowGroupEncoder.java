package io.wildling.internal.parquet;

import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.schema.MessageType;

/** One row group while it is encoded. Its pages stay in memory until it is whole. */
final class RowGroupEncoder {
  /** What a column's encoder takes beyond the buffers that it reports. */
  private static final int BYTES_PER_COLUMN = 20_000;

  private final Settings settings;
  private final ColumnChunkPageWriteStore pages;
  private final ColumnWriteStore store;
  private final List<ColumnWriter> writers;
  private long rows;

  /** What all the row groups of a file have in common. */
  record Settings(
      Schema input,
      List<AddedColumn> added,
      MessageType output,
      ParquetProperties properties,
      BytesInputCompressor compressor) {}

  RowGroupEncoder(Settings settings) {
    this.settings = settings;
    ParquetProperties properties = settings.properties();
    pages =
        ColumnChunkPageWriteStore.builder()
            .withSchema(settings.output())
            .withCompressorProvider(column -> settings.compressor())
            .withAllocator(properties.getAllocator())
            .build();
    store = properties.newColumnWriteStore(settings.output(), pages);
    writers = settings.output().getColumns().stream().map(store::getColumnWriter).toList();
  }

  void add(Row row, List<Schema.Column> textColumns, Edit edit) {
    Schema input = settings.input();
    List<AddedColumn> added = settings.added();
    List<String> newTexts = edit.texts();
    for (Schema.Column column : input.columns()) {
      if (newTexts == null || !textColumns.contains(column)) {
        for (Row.Cells cells = row.cells(column); cells.next(); ) {
          cells.copyTo(writers.get(column.index()));
        }
      }
    }
    if (newTexts != null) {
      replaceTexts(row, textColumns, newTexts.iterator());
    }
    Iterator<ColumnWriter> addedLeaves = writers.listIterator(input.columns().size());
    for (int i = 0; i < added.size(); i++) {
      AddedColumns.write(added.get(i), edit.added().get(i), addedLeaves);
    }
    store.endRecord();
    rows++;
  }

  long dataBytes() {
    return store.getAllocatedSize();
  }

  long heldBytes() {
    return dataBytes() + (long) BYTES_PER_COLUMN * writers.size();
  }

  /** Writes the pages to a stream that stands at the given position, and says where they are. */
  BlockMetaData writeTo(OutputStream out, long position) throws IOException {
    ParquetProperties properties = settings.properties();
    StreamFile stream = new StreamFile();
    ParquetFileWriter file =
        new ParquetFileWriter(
            stream,
            settings.output(),
            ParquetFileWriter.Mode.CREATE,
            /* rowGroupSize= */ 0,
            /* maxPaddingSize= */ 0,
            properties.getColumnIndexTruncateLength(),
            properties.getStatisticsTruncateLength(),
            properties.getPageWriteChecksumEnabled());
    file.start();
    stream.sendTo(out, position);
    file.startBlock(rows);
    store.flush();
    pages.flushToFileWriter(file);
    file.endBlock();
    stream.stopSending();
    file.end(Map.of());
    store.close();
    pages.close();
    return file.getFooter().getBlocks().get(0);
  }

  private void replaceTexts(Row row, List<Schema.Column> columns, Iterator<String> texts) {
    for (Schema.Column column : columns) {
      ColumnWriter out = writers.get(column.index());
      for (Row.Cells cells = row.cells(column); cells.next(); ) {
        if (cells.hasValue()) {
          cells.replace(texts.next(), out);
        } else {
          cells.copyTo(out);
        }
      }
    }
  }
}
