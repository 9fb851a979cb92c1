package io.wildling.internal.eval;

import static io.wildling.internal.eval.Trials.baseline;
import static io.wildling.internal.eval.Trials.cut;
import static io.wildling.internal.eval.Trials.whole;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RecommendationTest {
  private static String choice(double target, Trial... trials) {
    return new Recommendation(List.of(trials), target).model().name();
  }

  @Test
  void takesTheSmallestWithinAPointOfTheBest() {
    assertThat(choice(0, whole(1, 80), whole(2, 90.5), whole(8, 91.2))).isEqualTo("2MB fp8");
    assertThat(choice(0, whole(1, 80), whole(2, 90.1), whole(8, 91.2))).isEqualTo("8MB fp8");
  }

  @Test
  void takesTheCutWhereItIsBetter() {
    assertThat(choice(0, whole(2, 76), whole(8, 85), cut(2, 91), cut(8, 91.5)))
        .isEqualTo("2MB fp8 for 2 languages");
  }

  @Test
  void neverTakesABaseline() {
    assertThat(choice(0, whole(2, 76), baseline(2, 99))).isEqualTo("2MB fp8");
  }

  @Test
  void takesTheSmallestThatReachesATargetOrElseTheMostAccurate() {
    Trial[] trials = {
      whole(8, 85), whole(30, 90), cut(1, 84.9), cut(2, 85), cut(4, 93), cut(30, 93)
    };
    assertThat(choice(0.85, trials)).isEqualTo("2MB fp8 for 2 languages");
    assertThat(choice(0.99, trials)).isEqualTo("4MB fp8 for 2 languages");
  }
}
