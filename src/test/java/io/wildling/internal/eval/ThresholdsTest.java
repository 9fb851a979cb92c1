package io.wildling.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ThresholdsTest {
  private static void add(Thresholds thresholds, int texts, double confidence, boolean right) {
    for (int i = 0; i < texts; i++) {
      thresholds.add(confidence, right);
    }
  }

  @Test
  void advisesTheLowestThresholdWithOneErrorInAHundred() {
    Thresholds thresholds = new Thresholds();
    add(thresholds, 99, 0.95, true);
    add(thresholds, 1, 0.95, false);
    add(thresholds, 5, 0.725, false);
    add(thresholds, 20, 0, false);
    assertThat(thresholds.advised()).contains(new Thresholds.Outcome(73, 125, 100, 1));
    assertThat(thresholds.at(0)).isEqualTo(new Thresholds.Outcome(0, 125, 105, 6));
  }

  @Test
  void answeringNothingIsNoAdvice() {
    Thresholds thresholds = new Thresholds();
    add(thresholds, 10, 0.6, false);
    assertThat(thresholds.advised()).isEmpty();
  }

  @Test
  void aConfidencePassesExactlyTheThresholdsThatTheDetectorLetsItPass() {
    for (int percent = 1; percent < 100; percent++) {
      double typed = Double.parseDouble(percent + "e-2");
      Thresholds thresholds = new Thresholds();
      thresholds.add(typed, true);
      thresholds.add(Math.nextDown(typed), true);
      assertThat(thresholds.at(percent).answered()).as("at %s", typed).isEqualTo(1);
    }
  }

  @Test
  void poolsTextsAndNotShares() {
    Thresholds large = new Thresholds();
    Thresholds small = new Thresholds();
    add(large, 99, 1, true);
    add(small, 1, 1, false);
    assertThat(Thresholds.pooled(List.of(large, small)).at(99).errorRate()).isEqualTo(0.01);
  }
}
