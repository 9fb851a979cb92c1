package io.wildling.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorOutputStream;

/** Compresses a file as its name says. */
public final class Packer {
  private Packer() {}

  /** The stream is buffered, since a compressor is slow to take a few bytes at a time. */
  public static OutputStream pack(OutputStream out, Path file) throws IOException {
    return new BufferedOutputStream(compressor(out, file), 1 << 16);
  }

  private static OutputStream compressor(OutputStream out, Path file) throws IOException {
    return switch (TextFiles.compression(file)) {
      case ".gz" -> new GZIPOutputStream(out, 1 << 16);
      case ".bz2" -> new BZip2CompressorOutputStream(out);
      case ".xz" -> new XZCompressorOutputStream(out);
      case ".zst", ".zstd" -> new ZstdCompressorOutputStream(out);
      default -> out;
    };
  }
}
