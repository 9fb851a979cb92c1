package io.wildling.internal.io;

import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Problems;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Knows compressed streams, and common files that are no text, by their first bytes. */
final class Unpacker {
  private static final int XZ_MEMORY_KB = 256 * 1024;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int LONGEST_START = 16;

  /** In a start, this stands for any byte. */
  private static final char ANY = '?';

  private static final List<List<String>> NO_TEXT =
      List.of(
          List.of("\u0089PNG", "a PNG image"),
          List.of("\u00ff\u00d8\u00ff", "a JPEG image"),
          List.of("GIF89a", "a GIF image"),
          List.of("%PDF-", "a PDF file; extract its text first"),
          List.of("PK\3\4", "a ZIP archive or an Office file; unpack it, or save it as text"),
          List.of(
              "PAR1\25",
              "a Parquet file, which must be whole and be given by its name, not piped or packed"));

  private Unpacker() {}

  static InputStream unpack(InputStream raw, String name) throws IOException {
    try {
      BufferedInputStream in = decompress(new BufferedInputStream(raw, BUFFER_BYTES));
      for (List<String> kind : NO_TEXT) {
        if (startsWith(in, kind.get(0))) {
          throw new IOException("is not text, but " + kind.get(1));
        }
      }
      return in;
    } catch (IOException e) {
      throw new BadInputException(name + ": " + Problems.describe(e), e);
    }
  }

  @SuppressWarnings("deprecation") // The commons-compress that Spark brings has no gzip builder.
  private static BufferedInputStream decompress(BufferedInputStream in) throws IOException {
    InputStream unpacked;
    if (startsWith(in, "\37\u008b")) {
      // The JDK's stops at the end of a member if a pipe has no more bytes at that moment.
      unpacked = new GzipCompressorInputStream(in, true);
    } else if (startsWith(in, "BZh?1AY&SY") || startsWith(in, "BZh?\27rE8P")) {
      unpacked = new BZip2CompressorInputStream(in, true);
    } else if (startsWith(in, "\u00fd7zXZ")) {
      unpacked =
          XZCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .setMemoryLimitKiB(XZ_MEMORY_KB)
              .get();
    } else if (startsWith(in, "(\u00b5/\u00fd") || startsWith(in, "?*M\30")) {
      // The second is a skippable frame, which has sixteen magic numbers.
      unpacked = Zstandard.unpack(in);
    } else {
      return in;
    }
    return new BufferedInputStream(unpacked, BUFFER_BYTES);
  }

  /** Reads only while the bytes match, so a short line on a pipe is never waited on. */
  private static boolean startsWith(InputStream in, String start) throws IOException {
    in.mark(LONGEST_START);
    int matched = 0;
    for (int b;
        matched < start.length()
            && (b = in.read()) >= 0
            && (b == start.charAt(matched) || start.charAt(matched) == ANY); ) {
      matched++;
    }
    in.reset();
    return matched == start.length();
  }
}
