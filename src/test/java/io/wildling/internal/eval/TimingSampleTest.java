package io.wildling.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimingSampleTest {
  @Test
  void keepsWholeTextsFromAllOverALargeSetInBoundedMemory() {
    TimingSample sample = new TimingSample();
    for (String letter : new String[] {"a", "b"}) {
      for (int i = 0; i < 8192; i++) {
        sample.offer(letter.repeat(1000));
      }
    }
    assertThat(sample.texts()).hasSize(512).allMatch(text -> text.length() == 1000);
    assertThat(sample.texts()).filteredOn(text -> text.startsWith("b")).hasSize(256);
  }

  @Test
  void keepsOneTextHoweverLong() {
    TimingSample sample = new TimingSample();
    sample.offer("a".repeat((int) TimingSample.MAX_CHARS + 1));
    sample.offer("b");
    assertThat(sample.texts()).hasSize(1);
  }
}
