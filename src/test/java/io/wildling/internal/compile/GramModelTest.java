package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.internal.model.csv.Row;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GramModelTest {
  /** The grams of "ab" three times and "aa" once; with one spare, there are 13 characters. */
  private final GramTree tree =
      new GramTree(
          List.of(
              new Row("a", 5),
              new Row("_", 4),
              new Row("b", 3),
              new Row("_a", 4),
              new Row("ab", 3),
              new Row("b_", 3),
              new Row("_ab", 3),
              new Row("aa", 1),
              new Row("a_", 1)));

  private final GramModel model = new GramModel(tree);

  private static final double UNSEEN = 0.1 / 13;
  private static final double A = 5.0 / 13 + UNSEEN;
  private static final double B = 3.0 / 13 + UNSEEN;
  private static final double END = 4.0 / 13 + UNSEEN;

  @Test
  void withLettersAloneAWordIsAsLikelyAsTheyAre() {
    assertThat(probability("ab", 3)).isCloseTo(A * B * END, within(1e-6));
  }

  @Test
  void aLetterThatWasNeverSeenCountsATenth() {
    assertThat(probability("z", 3)).isCloseTo(UNSEEN * END, within(1e-6));
  }

  @Test
  void theCostsAddUpToTheInterpolatedProbability() {
    // Each count loses 0.9, and what is lost goes to the shorter gram.
    double aAfterStart = 3.1 / 4 + 0.9 / 4 * A;
    double bAfterA = 2.1 / 5 + 2.7 / 5 * B;
    double bAfterStartA = 2.1 / 4 + 1.9 / 4 * bAfterA;
    double endAfterB = 2.1 / 3 + 0.9 / 3 * END;
    assertThat(probability("ab", tree.size()))
        .isCloseTo(aAfterStart * bAfterStartA * endAfterB, within(1e-6));
  }

  @Test
  void gramsThatAreCutLeaveTheirShareToTheShorterOnes() {
    double aAfterStart = 3.1 / 4 + 0.9 / 4 * A;
    double bAfterA = 2.1 / 5 + 2.9 / 5 * B;
    assertThat(probability("ab", tree.rank("ab") + 1))
        .isCloseTo(aAfterStart * bAfterA * END, within(1e-6));
  }

  @Test
  void theCountedWordsCostLessWithMoreGrams() {
    assertThat(model.letterCost(model.costs(tree.size())))
        .isLessThan(model.letterCost(model.costs(3)));
  }

  @Test
  void worthFallsWithRank() {
    List<Double> worths = Arrays.stream(model.worths()).boxed().toList();
    assertThat(worths).isSortedAccordingTo(Comparator.reverseOrder());
    // The letter a saves 10 nats, 5 times in 4 words.
    assertThat(worths.get(0)).isEqualTo(12.5);
  }

  @Test
  void aContextComesBeforeItsGramAndRepeatedRowsAddUp() {
    GramTree edited = new GramTree(List.of(new Row("xyz", 2), new Row("z", 1), new Row("xyz", 3)));
    assertThat(IntStream.range(0, edited.size()).mapToObj(edited::text))
        .containsExactly("x", "xy", "xyz", "z");
    assertThat(edited.count(edited.rank("xyz"))).isEqualTo(5);
    assertThat(edited.shorter(edited.rank("xyz"))).isEqualTo(edited.rank("z"));
  }

  @Test
  void aGramIsMadeOfCodePoints() {
    GramTree wide = new GramTree(List.of(new Row("𐐨\0𐐩", 1), new Row("𐐩", 1), new Row("\0", 1)));
    assertThat(IntStream.range(0, wide.size()).map(wide::order)).containsExactly(1, 2, 3, 1, 1);
    assertThat(wide.text(wide.context(2))).isEqualTo("𐐨\0");
    assertThat(wide.text(wide.shorter(2))).isEqualTo("𐐩");
    assertThat(wide.text(wide.shorter(1))).isEqualTo("\0");
    assertThat(wide.shorter(0)).isEqualTo(GramTree.NONE);
  }

  /** As the scorer finds it: each character pays for every kept gram that ends at it. */
  private double probability(String word, int kept) {
    float[] costs = model.costs(kept);
    String padded = "_" + word + "_";
    double cost = 0;
    for (int end = 2; end <= padded.length(); end++) {
      cost += model.unseenCost();
      for (int start = Math.max(0, end - 3); start < end; start++) {
        int rank = tree.rank(padded.substring(start, end));
        cost += rank != GramTree.NONE && rank < kept ? costs[rank] : 0;
      }
    }
    return Math.exp(-cost);
  }
}
