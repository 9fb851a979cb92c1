package io.wildling.internal.binary;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Writes little-endian numbers and length-prefixed arrays, and keeps their CRC-32. */
public final class BinaryWriter {
  private final @Nullable OutputStream out;
  private final CRC32 checksum = new CRC32();
  private long position;

  /** Without a stream it only counts. */
  public BinaryWriter(@Nullable OutputStream out) {
    this.out = out;
  }

  public long position() {
    return position;
  }

  public void writeInt(int value) throws IOException {
    byte[] bytes = new byte[Integer.BYTES];
    view(bytes).putInt(value);
    writeRaw(bytes);
  }

  public void writeLong(long value) throws IOException {
    writeInt((int) value);
    writeInt((int) (value >>> 32));
  }

  public void writeString(String value) throws IOException {
    writeBytes(value.getBytes(StandardCharsets.UTF_8));
  }

  public void writeBytes(byte[] values) throws IOException {
    writeInt(values.length);
    writeRaw(values);
  }

  public void writeChars(char[] values) throws IOException {
    byte[] bytes = new byte[values.length * Character.BYTES];
    view(bytes).asCharBuffer().put(values);
    writeInt(values.length);
    writeRaw(bytes);
  }

  public void writeInts(int[] values) throws IOException {
    byte[] bytes = new byte[values.length * Integer.BYTES];
    view(bytes).asIntBuffer().put(values);
    writeInt(values.length);
    writeRaw(bytes);
  }

  public void writeLongs(long[] values) throws IOException {
    byte[] bytes = new byte[values.length * Long.BYTES];
    view(bytes).asLongBuffer().put(values);
    writeInt(values.length);
    writeRaw(bytes);
  }

  /** Writes the checksum of everything written so far. */
  public void writeChecksum() throws IOException {
    writeInt((int) checksum.getValue());
  }

  private void writeRaw(byte[] bytes) throws IOException {
    if (out != null) {
      out.write(bytes);
    }
    checksum.update(bytes);
    position += bytes.length;
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
