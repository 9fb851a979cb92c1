package io.wildling.internal.hash;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import java.io.IOException;

/**
 * A {@link PerfectHash}, an 8-bit guard and 16-bit values, side by side in one array. It gives the
 * same answers in the same bytes as they do apart, and waits less for memory.
 *
 * <p>Each slot has a record of five bytes: two labels, a fingerprint and a value. A key's slot is
 * near its first label, so a look-up reads two cache lines of one page, not four of three pages.
 */
public final class PackedTable {
  private static final int LEFT_LABEL = 0;
  private static final int RIGHT_LABEL = 1;
  private static final int FINGERPRINT = 2;
  private static final int VALUE = 3;
  private static final int RECORD_BYTES = 5;

  private final int[] buckets;
  private final byte[] records;

  private PackedTable(int[] buckets, byte[] records) {
    this.buckets = buckets;
    this.records = records;
  }

  /** The guard and the values are by slot. */
  public static PackedTable of(PerfectHash hash, KeyGuard.Fingerprint8 guard, char[] values) {
    int[] buckets = hash.buckets();
    byte[] records = new byte[RECORD_BYTES * values.length];
    for (int at = 0; at + 2 < buckets.length; at += 2) {
      int first = buckets[at];
      int end = buckets[at + 2];
      for (int slot = first; slot < end; slot++) {
        int record = RECORD_BYTES * slot;
        records[record + LEFT_LABEL] = hash.labels()[first + slot];
        records[record + RIGHT_LABEL] = hash.labels()[end + slot];
        records[record + FINGERPRINT] = guard.print(slot);
        records[record + VALUE] = (byte) values[slot];
        records[record + VALUE + 1] = (byte) (values[slot] >>> Byte.SIZE);
      }
    }
    return new PackedTable(buckets, records);
  }

  /** As {@link PerfectHash#edge}. */
  public long edge(long hash) {
    return PerfectHash.edge(buckets, hash);
  }

  /** The slot whose record has an edge's left label. */
  public static int leftRecord(long edge) {
    return PerfectHash.nearSlot(edge);
  }

  /** The same for its right label. */
  public static int rightRecord(long edge) {
    return PerfectHash.firstSlot(edge) + PerfectHash.right(edge) - PerfectHash.keys(edge);
  }

  /**
   * What {@link PerfectHash#slot(long, int)} takes. It means nothing for an empty bucket, whose
   * records may lie past the end.
   */
  public int sumOfLabels(int leftRecord, int rightRecord) {
    int right = RECORD_BYTES * rightRecord + RIGHT_LABEL;
    return right < records.length
        ? (records[RECORD_BYTES * leftRecord + LEFT_LABEL] & 0xFF) + (records[right] & 0xFF)
        : 0;
  }

  /**
   * The slot's value, or 0 if the hash does not have its fingerprint. It masks, and does not
   * branch.
   */
  public int guardedValue(int slot, long hash) {
    int rejection = -((records[RECORD_BYTES * slot + FINGERPRINT] ^ (int) hash) & 0xFF) >> 31;
    return value(slot) & ~rejection;
  }

  public int value(int slot) {
    int at = RECORD_BYTES * slot + VALUE;
    return (records[at] & 0xFF) | (records[at + 1] & 0xFF) << Byte.SIZE;
  }

  public int size() {
    return records.length / RECORD_BYTES;
  }

  /** With a byte for each slot's fingerprint, and two for its value. */
  public long bytes() {
    return Footprint.object(2) + Footprint.of(buckets) + Footprint.of(records);
  }

  public void write(BinaryWriter out) throws IOException {
    out.writeInts(buckets);
    out.writeBytes(records);
  }

  public static PackedTable read(BinaryReader in) throws IOException {
    int[] buckets = in.readInts();
    byte[] records = in.readBytes();
    in.require(records.length % RECORD_BYTES == 0, "a table ends inside a record");
    PerfectHash.requireBuckets(in, buckets, records.length / RECORD_BYTES);
    for (int at = 0; in.isStrict() && at + 2 < buckets.length; at += 2) {
      for (int slot = buckets[at]; slot < buckets[at + 2]; slot++) {
        int left = records[RECORD_BYTES * slot + LEFT_LABEL] & 0xFF;
        int right = records[RECORD_BYTES * slot + RIGHT_LABEL] & 0xFF;
        in.require(
            Math.max(left, right) < buckets[at + 2] - buckets[at], "a label is out of range");
      }
    }
    return new PackedTable(buckets, records);
  }
}
