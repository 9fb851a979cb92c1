package io.wildling.internal.train.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;

class CounterTest {
  @Property(seed = "4", tries = 30)
  void bothCountersAgreeWithAMap(@ForAll List<@StringLength(min = 1, max = 12) String> keys) {
    for (Counter counter : List.of(new HashCounter(), new BonsaiCounter())) {
      Map<String, Long> expected = new HashMap<>();
      for (int i = 0; i < 2 * keys.size(); i++) {
        counter.add(keys.get(i % keys.size()), 1L << i % 40);
        expected.merge(keys.get(i % keys.size()), 1L << i % 40, Long::sum);
      }
      Map<String, Long> found = new HashMap<>();
      counter.forEach(found::put);
      assertThat(found).isEqualTo(expected);
      expected.forEach((key, count) -> assertThat(counter.get(key)).isEqualTo(count));
      assertThat(counter.get("longer than any key")).isZero();
    }
  }
}
