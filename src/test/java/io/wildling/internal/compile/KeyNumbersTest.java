package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.hash.KeyList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeyNumbersTest {
  private final KeyNumbers numbers = new KeyNumbers();

  @Test
  void keysAreNumberedAsTheyFirstCome() {
    assertThat(numbers.numbersOf(list(Stream.of("Aa", "BB", "Aa", "", "BB"))))
        .containsExactly(0, 1, 0, 2, 1);
    assertThat(numbers.numbersOf(list(Stream.of("c", "BB")))).containsExactly(3, 1);
  }

  @Test
  void keysWithOneHashStayApartAndKeepTheirNumbersWhileTheTableGrows() {
    int[] rising = IntStream.range(0, 300_000).toArray();
    KeyList keys = list(IntStream.of(rising).mapToObj(i -> "key" + i));
    assertThat(IntStream.of(rising).map(key -> KeyNumbers.hashOf(keys, key)).distinct().count())
        .isLessThan(rising.length);
    assertThat(numbers.numbersOf(keys)).isEqualTo(rising);
    assertThat(numbers.numbersOf(keys)).isEqualTo(rising);
    assertThat(numbers.keys().get(4321)).isEqualTo("key4321");
  }

  private static KeyList list(Stream<String> keys) {
    KeyList list = new KeyList();
    keys.forEach(list::add);
    return list;
  }
}
