package io.wildling.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListStartsTest {
  private static final int SLOTS = 100_000;

  private static int[] startsOfLists(IntUnaryOperator lengthBySlot) {
    int[] starts = new int[SLOTS + 1];
    for (int slot = 0; slot < SLOTS; slot++) {
      starts[slot + 1] = starts[slot] + lengthBySlot.applyAsInt(slot);
    }
    return starts;
  }

  private static long blocksOf(int[] bySlot) {
    return IntStream.range(0, SLOTS).map(ListStarts.of(bySlot)::ofBlockWith).distinct().count();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 40, Postings.MAX_LANGUAGES})
  void everyOffsetFitsInASlot(int longestList) {
    Random random = new Random(1);
    int[] bySlot = startsOfLists(slot -> random.nextInt(longestList + 1));
    ListStarts starts = ListStarts.of(bySlot);
    for (int slot = 0; slot < SLOTS; slot++) {
      int offset = bySlot[slot] - starts.ofBlockWith(slot);
      assertThat(Postings.index(Postings.list(offset))).isEqualTo(offset);
    }
  }

  @Test
  void fullListsGetBlocksOf32Slots() {
    assertThat(blocksOf(startsOfLists(slot -> Postings.MAX_LANGUAGES))).isEqualTo(SLOTS / 32);
  }

  @Test
  void shortListsGetLargeBlocks() {
    // The last of 8,192 slots has the offset 16,382, which just fits.
    assertThat(blocksOf(startsOfLists(slot -> 2))).isEqualTo(SLOTS / 8192 + 1);
  }

  @Test
  void theLongestListsDecide() {
    assertThat(blocksOf(startsOfLists(slot -> slot < 64 ? Postings.MAX_LANGUAGES : 2)))
        .isEqualTo(SLOTS / 32);
  }
}
