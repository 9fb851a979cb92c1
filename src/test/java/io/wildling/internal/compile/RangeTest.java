package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangeTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, Range.SIZE - 1, Range.SIZE, 5 * Range.SIZE + 1})
  void theRangesHaveEachNumberOnceAndInOrder(int count) {
    int[] numbers =
        Range.mapInParallel(count, range -> IntStream.range(range.from(), range.to())).stream()
            .flatMapToInt(range -> range)
            .toArray();
    assertThat(numbers).isEqualTo(IntStream.range(0, count).toArray());
  }
}
