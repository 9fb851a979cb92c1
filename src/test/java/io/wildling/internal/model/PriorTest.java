package io.wildling.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.tag.LanguageInfo;
import java.util.List;
import org.junit.jupiter.api.Test;

class PriorTest {
  private static double log(long speakers, long vocabulary, long pages) {
    return new Prior(
            List.of(
                new LanguageInfo(
                    "x", "x", "Latn", "", speakers, vocabulary, pages, LanguageInfo.Role.LANGUAGE)),
            Tuning.DEFAULT)
        .log(0);
  }

  @Test
  void pagesAndSpeakersRaiseItButMoreDataOnlyUntilItIsAmple() {
    double usual = log(1_000_000, 100_000, 1_000_000);
    assertThat(log(1_000_000, 100_000, 10_000_000)).isGreaterThan(usual);
    assertThat(log(10_000_000, 100_000, 1_000_000)).isGreaterThan(usual);
    assertThat(log(1_000_000, 900_000, 1_000_000)).isEqualTo(usual);
    assertThat(log(1_000_000, 9_000, 1_000_000)).isLessThan(usual);
  }
}
