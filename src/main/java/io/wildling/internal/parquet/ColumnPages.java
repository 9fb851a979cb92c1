package io.wildling.internal.parquet;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one column in one row group, each read when it is needed. Parquet's own reader loads
 * the whole row group, which may be the whole file.
 */
final class ColumnPages implements PageReader {
  private final ColumnChunkMetaData chunk;
  private final InputStream in;

  /** The first page's header, while its content has not been read. */
  private @Nullable PageHeader first;

  ColumnPages(SeekableByteChannel file, ColumnChunkMetaData chunk) throws IOException {
    this.chunk = chunk;
    in =
        new BufferedInputStream(
            new BoundedSeekableByteChannelInputStream(
                chunk.getStartingPos(), chunk.getTotalSize(), file));
    first = Util.readPageHeader(in);
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getValueCount();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    if (first == null || !first.isSetDictionary_page_header()) {
      return null;
    }
    try {
      PageHeader header = nextHeader();
      DictionaryPageHeader dictionary = header.getDictionary_page_header();
      return new DictionaryPage(
          decompress(content(header), header.getUncompressed_page_size()),
          dictionary.getNum_values(),
          encoding(dictionary.getEncoding()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        PageHeader header = nextHeader();
        byte[] content = content(header);
        if (header.isSetData_page_header()) {
          return firstVersion(header, content);
        }
        if (header.isSetData_page_header_v2()) {
          return secondVersion(header, content);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DataPage firstVersion(PageHeader header, byte[] content) throws IOException {
    DataPageHeader page = header.getData_page_header();
    return new DataPageV1(
        decompress(content, header.getUncompressed_page_size()),
        page.getNum_values(),
        header.getUncompressed_page_size(),
        noStatistics(),
        encoding(page.getRepetition_level_encoding()),
        encoding(page.getDefinition_level_encoding()),
        encoding(page.getEncoding()));
  }

  /** Its levels come first, and are never compressed. */
  private DataPage secondVersion(PageHeader header, byte[] content) throws IOException {
    DataPageHeaderV2 page = header.getData_page_header_v2();
    int repetitions = page.getRepetition_levels_byte_length();
    int levels = repetitions + page.getDefinition_levels_byte_length();
    byte[] values = Arrays.copyOfRange(content, levels, content.length);
    return DataPageV2.uncompressed(
        page.getNum_rows(),
        page.getNum_nulls(),
        page.getNum_values(),
        BytesInput.from(content, 0, repetitions),
        BytesInput.from(content, repetitions, levels - repetitions),
        encoding(page.getEncoding()),
        page.isIs_compressed() && values.length > 0
            ? decompress(values, header.getUncompressed_page_size() - levels)
            : BytesInput.from(values),
        noStatistics());
  }

  private PageHeader nextHeader() throws IOException {
    PageHeader header = first != null ? first : Util.readPageHeader(in);
    first = null;
    return header;
  }

  private byte[] content(PageHeader header) throws IOException {
    if (header.getCompressed_page_size() > chunk.getTotalSize()) {
      throw new IOException("a page is longer than its column");
    }
    // In one piece: some writers make pages of 100 MB.
    byte[] content = new byte[header.getCompressed_page_size()];
    new DataInputStream(in).readFully(content);
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(content);
      if ((int) checksum.getValue() != header.getCrc()) {
        throw new IOException("a page does not match its checksum");
      }
    }
    return content;
  }

  private BytesInput decompress(byte[] packed, int size) throws IOException {
    return BytesInput.from(Codecs.decompress(chunk.getCodec(), packed, size));
  }

  private Statistics<?> noStatistics() {
    return Statistics.createStats(chunk.getPrimitiveType());
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }
}
