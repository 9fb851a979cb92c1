package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyNumbersTest {
  private final KeyNumbers numbers = new KeyNumbers();

  @Test
  void keysWithOneHashCodeStayApart() {
    assertThat(Stream.of("Aa", "BB", "Aa", "", "BB").map(numbers::numberOf))
        .containsExactly(0, 1, 0, 2, 1);
  }

  @Test
  void aKeyKeepsItsNumberWhileTheTableGrows() {
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < 5000; i++) {
        assertThat(numbers.numberOf("key" + i)).isEqualTo(i);
      }
    }
    assertThat(numbers.keys().get(4321)).isEqualTo("key4321");
  }
}
