package io.wildling.internal.parquet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.parquet.Version;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.schema.MessageType;

/**
 * The footer of a file that is being written. Parquet's own writer would do this, but it does not
 * keep every type (an interval becomes the type that is always null), and it holds kilobytes for
 * each row group, of which hundreds of open files have thousands. Here they wait serialised.
 */
final class OutputFooter {
  private final MessageType schema;
  private final List<SchemaElement> inputSchema;
  private final ByteArrayOutputStream rowGroups = new ByteArrayOutputStream();

  /** The schema starts with the input's fields, which are stored as they were there. */
  OutputFooter(MessageType schema, List<SchemaElement> inputSchema) {
    this.schema = schema;
    this.inputSchema = inputSchema;
  }

  void add(BlockMetaData written) throws IOException {
    FileMetaData part = convert(List.of(written), Map.of());
    RowGroup group = part.getRow_groups().get(0);
    group.unsetOrdinal();
    for (ColumnChunk chunk : group.getColumns()) {
      // The indexes of its pages, which are optional, were not kept.
      chunk.unsetColumn_index_offset();
      chunk.unsetColumn_index_length();
      chunk.unsetOffset_index_offset();
      chunk.unsetOffset_index_length();
    }
    Util.writeFileMetaData(
        new FileMetaData(part.getVersion(), List.of(), part.getNum_rows(), List.of(group)),
        rowGroups);
  }

  /** Ends the file. */
  void writeTo(OutputStream out, Map<String, String> properties) throws IOException {
    FileMetaData footer = convert(List.of(), properties);
    for (int field = 1; field < inputSchema.size(); field++) {
      footer.getSchema().set(field, inputSchema.get(field));
    }
    List<RowGroup> groups = new ArrayList<>();
    for (InputStream in = new ByteArrayInputStream(rowGroups.toByteArray()); in.available() > 0; ) {
      groups.addAll(Util.readFileMetaData(in).getRow_groups());
    }
    footer.setRow_groups(groups);
    footer.setNum_rows(groups.stream().mapToLong(RowGroup::getNum_rows).sum());

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Util.writeFileMetaData(footer, bytes);
    bytes.writeTo(out);
    BytesUtils.writeIntLittleEndian(out, bytes.size());
    out.write(ParquetFileWriter.MAGIC);
  }

  private FileMetaData convert(List<BlockMetaData> groups, Map<String, String> properties) {
    var file =
        new org.apache.parquet.hadoop.metadata.FileMetaData(
            schema, properties, Version.FULL_VERSION);
    return new ParquetMetadataConverter()
        .toParquetMetadata(ParquetFileWriter.CURRENT_VERSION, new ParquetMetadata(file, groups));
  }
}
