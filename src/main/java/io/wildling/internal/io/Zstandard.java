package io.wildling.internal.io;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reads all that the zstd tool writes, and notices when it is cut short. */
final class Zstandard {
  /** That of {@code zstd --long=31}. Only a file that asks for such a window is given one. */
  private static final int MAX_WINDOW_BITS = 31;

  private Zstandard() {}

  static InputStream unpack(BufferedInputStream in) throws IOException {
    return new ZstdInputStreamNoFinalizer(new LastByteApart(in)).setLongMax(MAX_WINDOW_BITS);
  }

  /**
   * zstd-jni takes a file for whole if any frame ended within its last read. So the last byte at
   * hand is always given in a read of its own, and the frame must end with that very byte.
   */
  private static final class LastByteApart extends FilterInputStream {
    LastByteApart(BufferedInputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      in.mark(length);
      int count = in.read(bytes, offset, length);
      if (count <= 1) {
        return count;
      }
      in.reset();
      in.skipNBytes(count - 1);
      return count - 1;
    }
  }
}
