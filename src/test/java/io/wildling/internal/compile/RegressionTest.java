package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class RegressionTest {
  @Test
  void recoversTheLogOddsOfItsExamples() {
    // Odds of 1 to 3 where the feature is 0, and of 3 to 1 where it is 1.
    List<Regression.Example> examples =
        List.of(
            new Regression.Example(new double[] {1, 0}, 1, true, 1000),
                new Regression.Example(new double[] {1, 0}, 1, false, 3000),
            new Regression.Example(new double[] {1, 1}, 1, true, 3000),
                new Regression.Example(new double[] {1, 1}, 1, false, 1000));
    assertThat(Regression.fit(examples, new double[2], 0.01))
        .containsExactly(new double[] {-Math.log(3), 2 * Math.log(3)}, within(0.001));
  }

  @Test
  void mistakesThatTheShareExplainsCostNoTrust() {
    // Right 40 times in 100 with a share of a half: the trust is 0.8.
    List<Regression.Example> examples =
        List.of(
            new Regression.Example(new double[] {1}, 0.5, true, 4000),
            new Regression.Example(new double[] {1}, 0.5, false, 6000));
    assertThat(Regression.fit(examples, new double[] {1}, 0.01)[0])
        .isCloseTo(Math.log(4), within(0.25));
  }

  @Test
  void manyLightExamplesCountAsMuchAsAFewHeavyOnes() {
    Regression.Example right = new Regression.Example(new double[] {1}, 1, true, 1);
    Regression.Example wrong = new Regression.Example(new double[] {1}, 1, false, 1);
    List<Regression.Example> examples = new ArrayList<>(Collections.nCopies(3 * Range.SIZE, right));
    examples.addAll(Collections.nCopies(Range.SIZE / 2, wrong));
    assertThat(Regression.fit(examples, new double[1], 0.01)[0])
        .isCloseTo(Math.log(6), within(0.001));
  }

  @Test
  void withoutExamplesTheUsualWeightsStay() {
    assertThat(Regression.fit(List.of(), new double[] {2, -1}, 3))
        .containsExactly(new double[] {2, -1}, within(1e-9));
  }
}
