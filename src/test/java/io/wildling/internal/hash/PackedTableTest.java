package io.wildling.internal.hash;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.hash.PerfectHashBuilder.CollisionException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PackedTableTest {
  /** Strangers too must get the same slot and the same verdict from the guard. */
  @Property(seed = "31", tries = 30)
  void givesTheAnswersOfItsPartsApart(@ForAll @IntRange(max = 3000) int count)
      throws CollisionException {
    KeyList keys = new KeyList();
    IntStream.range(0, count + 500).forEach(i -> keys.add("key" + i));
    KeyLayout layout =
        new KeyLayout(keys, IntStream.range(0, count).toArray(), 0, GuardKind.FINGERPRINT_8);
    char[] values = new char[count];
    for (int slot = 0; slot < count; slot++) {
      values[slot] = (char) (slot * 7919 + 1);
    }
    PackedTable packed =
        PackedTable.of(layout.hash(), (KeyGuard.Fingerprint8) layout.guard(), values);

    for (int key = 0; key < keys.size(); key++) {
      long hash = keys.hash(key, 0);
      int slot = layout.hash().slot(hash);
      long edge = packed.edge(hash);
      int labels = packed.sumOfLabels(PackedTable.leftRecord(edge), PackedTable.rightRecord(edge));
      assertThat(PerfectHash.slot(edge, labels)).isEqualTo(slot);
      if (slot >= 0) {
        int rejection =
            layout.guard().rejection(slot, hash, keys.chars(), keys.start(key), keys.end(key));
        assertThat(packed.guardedValue(slot, hash)).isEqualTo(rejection == 0 ? values[slot] : 0);
      }
    }
  }
}
