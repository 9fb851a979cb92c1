package io.wildling.internal.parquet;

import io.wildling.internal.support.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;

/**
 * What the end of a Parquet file says about the rest.
 *
 * @param storedSchema the schema as it is stored: the root, and then each field, depth first
 * @param properties the keys and values that its writer added
 */
record Footer(
    Schema schema,
    List<SchemaElement> storedSchema,
    List<BlockMetaData> rowGroups,
    Map<String, String> properties) {
  private static final String ENCRYPTED_MAGIC = "PARE";

  /** The footer's length, and then the magic. */
  private static final int TAIL_BYTES = 8;

  static Footer read(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + ": Parquet is read from its end, so it must be a file");
    }
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      channel.position(start(file, channel));
      return parse(file, new BufferedInputStream(Channels.newInputStream(channel)));
    }
  }

  /** How the first column is compressed. */
  CompressionCodecName codec() {
    return rowGroups.stream()
        .flatMap(group -> group.getColumns().stream())
        .map(chunk -> chunk.getCodec())
        .findFirst()
        .orElse(CompressionCodecName.SNAPPY);
  }

  private static long start(Path file, SeekableByteChannel channel) throws IOException {
    long end = channel.size() - TAIL_BYTES;
    byte[] tail = Channels.newInputStream(channel.position(Math.max(0, end))).readAllBytes();
    String ending = new String(tail, StandardCharsets.ISO_8859_1);
    if (ending.endsWith(ENCRYPTED_MAGIC)) {
      throw new BadInputException(file + ": encrypted Parquet is not supported");
    }
    if (end > 0 && ending.endsWith(Parquet.MAGIC)) {
      int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
      if (length > 0 && length < end) {
        return end - length;
      }
    }
    throw new BadInputException(file + ": has no Parquet footer: it is cut short, or not Parquet");
  }

  private static Footer parse(Path file, InputStream in) throws IOException {
    try {
      FileMetaData stored = Util.readFileMetaData(in);
      ParquetMetadata metadata = new ParquetMetadataConverter().fromParquetMetadata(stored);
      return new Footer(
          new Schema(metadata.getFileMetaData().getSchema()),
          stored.getSchema(),
          metadata.getBlocks(),
          metadata.getFileMetaData().getKeyValueMetaData());
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(file + ": cannot read its Parquet footer: " + e.getMessage(), e);
    }
  }
}
