package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class RegressionTest {
  @Test
  void recoversTheLogOddsOfItsExamples() {
    // Odds of 1 to 3 where the feature is 0, and of 3 to 1 where it is 1.
    List<Regression.Example> examples =
        List.of(
            new Regression.Example(new double[] {1, 0}, 1000),
                new Regression.Example(new double[] {1, 0}, -3000),
            new Regression.Example(new double[] {1, 1}, 3000),
                new Regression.Example(new double[] {1, 1}, -1000));
    assertThat(Regression.fit(examples, new double[2], 0.01))
        .containsExactly(new double[] {-Math.log(3), 2 * Math.log(3)}, within(0.001));
  }

  @Test
  void withoutExamplesTheUsualWeightsStay() {
    assertThat(Regression.fit(List.of(), new double[] {2, -1}, 3))
        .containsExactly(new double[] {2, -1}, within(1e-9));
  }
}
