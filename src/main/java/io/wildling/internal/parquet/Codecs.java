package io.wildling.internal.parquet;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.xerial.snappy.Snappy;

/** The compression of pages. Parquet's own classes for it need Hadoop. */
final class Codecs {
  private Codecs() {}

  static byte[] decompress(CompressionCodecName codec, byte[] packed, int size) throws IOException {
    byte[] page =
        switch (codec) {
          case UNCOMPRESSED -> packed;
          case SNAPPY -> Snappy.uncompress(packed);
          case ZSTD -> Zstd.decompress(packed, size);
          case GZIP -> read(new GZIPInputStream(new ByteArrayInputStream(packed)), size);
          case LZ4_RAW ->
              read(new BlockLZ4CompressorInputStream(new ByteArrayInputStream(packed)), size);
          default ->
              throw new IOException(
                  codec + " compression is not supported; write the file with Snappy or zstd");
        };
    if (page.length != size) {
      throw new IOException("a page has " + page.length + " bytes, and should have " + size);
    }
    return page;
  }

  /** Compresses as the input was compressed, or with zstd if we can only read that kind. */
  static BytesInputCompressor compressorLike(CompressionCodecName input) {
    return switch (input) {
      case UNCOMPRESSED -> new Compressor(input, page -> page);
      case SNAPPY -> new Compressor(input, Snappy::compress);
      case GZIP -> new Compressor(input, Codecs::gzip);
      default -> new Compressor(CompressionCodecName.ZSTD, Zstd::compress);
    };
  }

  private static byte[] read(InputStream in, int size) throws IOException {
    try (in) {
      return in.readNBytes(size);
    }
  }

  private static byte[] gzip(byte[] page) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(page);
    }
    return packed.toByteArray();
  }

  private interface Packing {
    byte[] apply(byte[] page) throws IOException;
  }

  private record Compressor(CompressionCodecName codec, Packing packing)
      implements BytesInputCompressor {
    @Override
    public BytesInput compress(BytesInput page) throws IOException {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream(Math.toIntExact(page.size()));
      page.writeAllTo(bytes);
      return BytesInput.from(packing.apply(bytes.toByteArray()));
    }

    @Override
    public CompressionCodecName getCodecName() {
      return codec;
    }

    @Override
    public void release() {}
  }
}
