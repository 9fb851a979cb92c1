package io.wildling.internal.binary;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The frame of a binary file: eight letters, an int version, the file's length as a long, the body,
 * and a CRC-32 of all before it. Versions start at 1, and every one up to {@code version} is read.
 *
 * @param name what messages call such a file, with its article
 * @param start its eight letters
 */
public record BinaryFormat(String name, String start, int version) {
  /** No release will get this far, so a higher number is damage and no reason to upgrade. */
  private static final int MAX_VERSION = 999;

  /** Writes a body. It is called twice, first to learn the length. */
  public interface Body {
    void write(BinaryWriter out) throws IOException;
  }

  public void write(OutputStream out, Body body) throws IOException {
    BinaryWriter counter = new BinaryWriter(null);
    write(counter, 0, body);
    write(new BinaryWriter(out), counter.position(), body);
  }

  /** Checks the frame's head and returns the file's version. */
  public int readHeader(BinaryReader in) throws IOException {
    if (in.readLong() != magic()) {
      throw new IOException(
          String.format("%s: not %s: byte 0 does not start \"%s\"", in.name(), name, start));
    }
    int found = in.readInt();
    if (found < 1 || found > version) {
      throw new IOException(in.name() + ": at byte 8: " + complaint(found, version));
    }
    in.expectLength(in.readLong());
    return found;
  }

  /** What to say of a version that is not among those from 1 to {@code newest}. */
  public static String complaint(long found, int newest) {
    return found > newest && found <= MAX_VERSION
        ? "version "
            + found
            + " is newer than this Wildling, which reads up to "
            + newest
            + "; upgrade it"
        : "unknown version " + found + "; this Wildling reads up to " + newest;
  }

  private void write(BinaryWriter out, long length, Body body) throws IOException {
    out.writeLong(magic());
    out.writeInt(version);
    out.writeLong(length);
    body.write(out);
    out.writeChecksum();
  }

  private long magic() {
    return ByteBuffer.wrap(start.getBytes(StandardCharsets.US_ASCII))
        .order(ByteOrder.LITTLE_ENDIAN)
        .getLong();
  }
}
