package io.wildling.internal.train;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.model.csv.Row;
import io.wildling.internal.text.Tokenizer;
import org.junit.jupiter.api.Test;

class PairCountsTest {
  @Test
  void countsNeighbouringIdeographsAndNothingElse() {
    PairCounts pairs = new PairCounts();
    pairs.addLine(new Tokenizer().split("日本の会議 in 日本 한국"), 2);
    pairs.addLine(new Tokenizer().split("𠮷田"), 1);
    assertThat(pairs.rows(10))
        .containsExactly(new Row("日本", 4), new Row("会議", 2), new Row("𠮷田", 1));
    assertThat(pairs.rows(1)).containsExactly(new Row("日本", 4));
  }
}
