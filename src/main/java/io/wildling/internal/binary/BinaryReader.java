package io.wildling.internal.binary;

import io.wildling.internal.support.Portable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * Reads what {@link BinaryWriter} wrote. An array's length is checked against the bytes that are
 * left before anything is allocated, and every error names the file and the place.
 */
public final class BinaryReader {
  /** The size of a stream that cannot say it. The length in its header is then believed. */
  public static final long UNKNOWN_SIZE = -1;

  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final String name;
  private long size;
  private final boolean strict;
  private final CRC32 checksum = new CRC32();
  private final ByteBuffer buffer =
      ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private long position;

  /** Reads {@code size} bytes; see {@link #isStrict} for {@code strict}. */
  public BinaryReader(InputStream in, String name, long size, boolean strict) {
    this.in = in;
    this.name = name;
    this.size = size;
    this.strict = strict;
  }

  /** Whether to check each value's range. The bundled model has only its checksum checked. */
  public boolean isStrict() {
    return strict;
  }

  String name() {
    return name;
  }

  /** Takes the length that the header gives, and refuses one that is not the size. */
  void expectLength(long length) throws IOException {
    if (size == UNKNOWN_SIZE) {
      if (length > Runtime.getRuntime().maxMemory()) {
        throw new IOException(
            name
                + ": its header gives a length of "
                + length
                + " bytes, which is more than the heap");
      }
      size = length;
    } else if (length != size) {
      throw new IOException(
          String.format(
              "%s: %s at byte %s; its header gives a length of %s",
              name, size < length ? "truncated" : "corrupt: it ends", size, length));
    }
  }

  public int readInt() throws IOException {
    return fill(Integer.BYTES).getInt(0);
  }

  public long readLong() throws IOException {
    return fill(Long.BYTES).getLong(0);
  }

  /** Reads how many items follow, each of at least {@code bytesEach}. */
  public int readCount(int bytesEach) throws IOException {
    int count = readInt();
    if (count < 0 || (long) count * bytesEach > size - position) {
      throw corrupt("a length of " + count + " exceeds the " + (size - position) + " bytes left");
    }
    return count;
  }

  public String readString() throws IOException {
    return new String(readBytes(), StandardCharsets.UTF_8);
  }

  public byte[] readBytes() throws IOException {
    byte[] values = new byte[readCount(Byte.BYTES)];
    for (int at = 0; at < values.length; at += BUFFER_BYTES) {
      readFully(values, at, Math.min(BUFFER_BYTES, values.length - at));
    }
    return values;
  }

  public char[] readChars() throws IOException {
    char[] values = new char[readCount(Character.BYTES)];
    for (int at = 0, step; at < values.length; at += step) {
      step = Math.min(BUFFER_BYTES / Character.BYTES, values.length - at);
      fill(step * Character.BYTES).asCharBuffer().get(values, at, step);
    }
    return values;
  }

  public int[] readInts() throws IOException {
    int[] values = new int[readCount(Integer.BYTES)];
    for (int at = 0, step; at < values.length; at += step) {
      step = Math.min(BUFFER_BYTES / Integer.BYTES, values.length - at);
      fill(step * Integer.BYTES).asIntBuffer().get(values, at, step);
    }
    return values;
  }

  public long[] readLongs() throws IOException {
    long[] values = new long[readCount(Long.BYTES)];
    for (int at = 0, step; at < values.length; at += step) {
      step = Math.min(BUFFER_BYTES / Long.BYTES, values.length - at);
      fill(step * Long.BYTES).asLongBuffer().get(values, at, step);
    }
    return values;
  }

  /** Reads the closing checksum and compares it with that of everything before it. */
  public void verifyChecksum() throws IOException {
    int computed = (int) checksum.getValue();
    int stored = readInt();
    if (stored != computed) {
      throw corrupt(String.format("checksum is %08x, expected %08x", computed, stored));
    }
    require(position == size && in.read() < 0, "bytes follow the checksum");
  }

  public void require(boolean condition, String problem) throws IOException {
    if (!condition) {
      throw corrupt(problem);
    }
  }

  public IOException corrupt(String problem) {
    return new IOException(name + ": corrupt at byte " + position + ": " + problem);
  }

  private ByteBuffer fill(int bytes) throws IOException {
    readFully(buffer.array(), 0, bytes);
    return buffer;
  }

  private void readFully(byte[] target, int from, int count) throws IOException {
    int read = Portable.read(in, target, from, count);
    position += read;
    if (read < count) {
      throw new IOException(name + ": truncated at byte " + position);
    }
    checksum.update(target, from, count);
  }
}
