package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import java.io.IOException;

/**
 * Where the lists of one shard start. A slot has too few bits to say that. So the slots are taken
 * in blocks, and a slot holds only its list's offset from the start of its block's lists.
 *
 * <p>The blocks are as large as the offsets allow. Then their starts are so few that they stay in
 * the cache.
 */
public final class ListStarts {
  /** Blocks of 32 slots always fit, because an offset reaches past 31 full lists. */
  private static final int SMALLEST_SHIFT = 5;

  /** With this, a shard has a block or two. */
  private static final int LARGEST_SHIFT = 16;

  /** A block has two to this power slots. */
  private final int shift;

  private final int[] byBlock;

  private ListStarts(int shift, int[] byBlock) {
    this.shift = shift;
    this.byBlock = byBlock;
  }

  /** Takes where each slot's list starts or would start, and after those where the last ends. */
  public static ListStarts of(int[] bySlot) {
    int shift = LARGEST_SHIFT;
    while (!offsetsFit(bySlot, shift)) {
      shift--;
    }
    int[] byBlock = new int[blocks(bySlot.length - 1, shift)];
    for (int block = 0; block < byBlock.length; block++) {
      byBlock[block] = bySlot[block << shift];
    }
    return new ListStarts(shift, byBlock);
  }

  private static boolean offsetsFit(int[] bySlot, int shift) {
    for (int first = 0; first < bySlot.length; first += 1 << shift) {
      int last = Math.min(bySlot.length, first + (1 << shift)) - 1;
      if (bySlot[last] - bySlot[first] > Postings.MAX_OFFSET) {
        return false;
      }
    }
    return true;
  }

  /** Even an empty shard has a block, because a key without a list reads the first. */
  private static int blocks(int slots, int shift) {
    return (slots >>> shift) + 1;
  }

  /** Where the lists of a slot's block start. */
  public int ofBlockWith(int slot) {
    return byBlock[slot >>> shift];
  }

  long bytes() {
    return Footprint.object(2) + Footprint.of(byBlock);
  }

  void write(BinaryWriter out) throws IOException {
    out.writeInt(shift);
    out.writeInts(byBlock);
  }

  /** Before format 6 all blocks are of the smallest size. */
  static ListStarts read(BinaryReader in, int version, int slots) throws IOException {
    int shift = version < 6 ? SMALLEST_SHIFT : in.readInt();
    int[] byBlock = in.readInts();
    in.require(
        shift >= SMALLEST_SHIFT && shift <= LARGEST_SHIFT && byBlock.length == blocks(slots, shift),
        "a table's blocks do not match its slots");
    return new ListStarts(shift, byBlock);
  }
}
