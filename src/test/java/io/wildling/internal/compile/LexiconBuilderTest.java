package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.hash.KeyList;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Probe;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LexiconBuilderTest {
  private static final String LETTERS = "abcd";
  private static final double UNKNOWN = -12;

  /** Gives the first letters rows of one language, and looks up every letter's row number. */
  private static List<Integer> rowNumbers(double... logProbabilities) {
    KeyList keys = new KeyList();
    Probe probe = new Probe(LETTERS.length());
    for (int i = 0; i < LETTERS.length(); i++) {
      keys.add(LETTERS.substring(i, i + 1));
      probe.add(i, i + 1);
    }
    LexiconBuilder builder = new LexiconBuilder(keys, new double[] {UNKNOWN});
    for (int key = 0; key < logProbabilities.length; key++) {
      builder.addRow(key, new double[] {logProbabilities[key]});
    }
    Lexicon lexicon = builder.build(GuardKind.KEYS);
    lexicon.find(LETTERS.toCharArray(), probe);
    return IntStream.range(0, probe.count()).mapToObj(probe::row).toList();
  }

  @Test
  void rowsThatRoundAlikeAreStoredOnce() {
    assertThat(rowNumbers(-2, -3, -2.01)).containsExactly(1, 2, 1, 0);
  }

  @Test
  void aKeyWithTheUnknownRowsValuesIsStillKnown() {
    assertThat(rowNumbers(UNKNOWN)).containsExactly(1, 0, 0, 0);
  }
}
