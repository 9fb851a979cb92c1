package io.wildling.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LetterRowsTest {
  /** The default model has rows for far more letters than there are slots. */
  @Test
  void aLetterHasTheRowThatTheTableGivesItOrNone() {
    Probe probe = new Probe(1);
    for (ScriptModel script : Stages.MODEL.scripts()) {
      int found = 0;
      for (char letter = 1; letter < Character.MAX_VALUE; letter++) {
        int row = script.gramIndex().letterRows().row(letter);
        if (row > 0) {
          probe.clear();
          probe.add(0, 1);
          script.grams().find(new char[] {letter}, probe);
          assertThat(row).isEqualTo(probe.row(0));
          found++;
        }
      }
      assertThat(found > 0).isEqualTo(script.hasGrams());
    }
  }

  @Test
  void ofTwoLettersInOneSlotTheCommonerKeepsIt() {
    LetterRows rows = LetterRows.of(List.of("a", "á"), Map.of("a", 3, "á", 4));
    assertThat(rows.row('a')).isEqualTo(3);
    assertThat(rows.row('á')).isZero();
  }
}
