package io.wildling.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.wildling.Fixtures;
import io.wildling.internal.hash.GuardKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openjdk.jol.info.GraphLayout;

class ConstTableTest {
  private static ConstTable table(Guard guard, int size) {
    ConstTable.Builder builder = ConstTable.builder(guard);
    IntStream.range(0, size).forEach(i -> builder.put("key" + i, i));
    return builder.build();
  }

  @Test
  void isABijectionAtEverySize() {
    for (int size = 0; size <= 700; size++) {
      ConstTable table = table(List.of(Guard.values()).get(size % 5), size);
      assertThat(IntStream.range(0, size).map(i -> table.indexOf("key" + i)).sorted().toArray())
          .isEqualTo(IntStream.range(0, size).toArray());
    }
  }

  @Property(seed = "2")
  void returnsWhatWasPut(@ForAll Map<String, Integer> entries, @ForAll Guard guard) {
    ConstTable.Builder builder = ConstTable.builder(guard);
    entries.forEach(builder::put);
    ConstTable table = builder.build();
    assertThat(table.size()).isEqualTo(entries.size());
    entries.forEach((key, value) -> assertThat(table.getOrDefault(key, ~value)).isEqualTo(value));
  }

  @ParameterizedTest
  @CsvSource({
    "NONE, 1",
    "BLOOM, 0.01004",
    "FINGERPRINT_8, 0.00390625",
    "FINGERPRINT_16, 0.00001526",
    "KEYS, 0"
  })
  void falsePositivesAreAsTheoryPredicts(Guard guard, double rate) {
    ConstTable table = table(guard, 50_000);
    int trials = 1_000_000;
    long claimed = IntStream.range(0, trials).filter(i -> table.indexOf("other" + i) >= 0).count();
    assertThat((double) claimed)
        .isCloseTo(rate * trials, within(4 * Math.sqrt(trials * rate * (1 - rate))));
  }

  @ParameterizedTest
  @EnumSource(Guard.class)
  void reportsItsTrueSize(Guard guard) {
    ConstTable table = table(guard, 20_000);
    assertThat(table.hashBytes() / 20_000.0).isLessThanOrEqualTo(2.1);
    assertThat(table.totalBytes())
        .isEqualTo(
            GraphLayout.parseInstance(table).totalSize()
                - GraphLayout.parseInstance(GuardKind.valueOf(guard.name())).totalSize());
    assertThat(table(guard, 0).getOrDefault("any", -7)).isEqualTo(-7);
  }

  @Test
  void refusesADuplicateByName() {
    ConstTable.Builder builder =
        ConstTable.builder(Guard.NONE).put("a", 1).put("twice", 2).put("twice", 3);
    assertThatThrownBy(builder::build).hasMessage("duplicate key \"twice\"");
  }

  @ParameterizedTest
  @EnumSource(Guard.class)
  void answersTheSameAfterSavingAndLoading(Guard guard, @TempDir Path dir) throws IOException {
    for (int size : new int[] {0, 1, 1000}) {
      ConstTable table = table(guard, size);
      table.save(dir.resolve("t"));
      ConstTable loaded = ConstTable.load(dir.resolve("t"));
      for (int i = 0; i < 2000; i++) {
        assertThat(loaded.getOrDefault("key" + i, -1)).isEqualTo(table.getOrDefault("key" + i, -1));
      }
    }
  }

  /** The file was written when the format was new, and must never be written again. */
  @Test
  void formatOneStillOpens() throws IOException {
    assertThat(ConstTable.load(Fixtures.FORMAT_1.resolve("table.bin")).getOrDefault("key7", -1))
        .isEqualTo(7);
  }

  @Test
  void refusesEveryDamagedFileAndOverwritesNoOther(@TempDir Path dir) throws IOException {
    Path file = dir.resolve("t");
    table(Guard.KEYS, 10).save(file);
    byte[] bytes = Files.readAllBytes(file);
    for (int at = 0; at < bytes.length; at++) {
      byte[] altered = bytes.clone();
      altered[at] ^= 0x40;
      for (byte[] damaged : List.of(altered, Arrays.copyOf(bytes, at))) {
        Files.write(file, damaged);
        assertThatThrownBy(() -> ConstTable.load(file))
            .isInstanceOf(IOException.class)
            .hasMessageStartingWith(file + ": ");
      }
    }
    Files.writeString(file, "mine");
    assertThatThrownBy(() -> table(Guard.NONE, 1).save(file))
        .hasMessageContaining("not overwritten");
    assertThat(file).hasContent("mine");
  }
}
