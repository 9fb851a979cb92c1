package io.wildling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HintTest {
  private final LanguageDetector detector = LanguageDetector.standard();

  /** A hint shares the candidates that are there, and a weight builds them anew. */
  @ParameterizedTest
  @ValueSource(strings = {"fr-FR", "ru-RU", "zh-TW", "sr", "nb", "ja"})
  void aHintIsAWeightOfTwenty(String tag) {
    LanguageDetector hinted = detector.toBuilder().hint(Locale.forLanguageTag(tag)).build();
    LanguageDetector weighted = detector.toBuilder().prior(Map.of(tag, 20.0)).build();
    for (String text : List.of("restaurant", "да", "大学", "ja tak", "dobar dan, добар дан")) {
      assertThat(hinted.rank(text)).isEqualTo(weighted.rank(text));
    }
  }

  @Test
  void aLaterHintReplacesAnEarlierOneAndLeavesItsDetectorAlone() {
    LanguageDetector french = detector.toBuilder().hint(Locale.FRANCE).build();
    Detection before = french.detect("restaurant");
    LanguageDetector german = french.toBuilder().hint(Locale.GERMANY).build();

    assertThat(german.detect("restaurant"))
        .isEqualTo(detector.toBuilder().hint(Locale.GERMANY).build().detect("restaurant"));
    assertThat(french.detect("restaurant")).isEqualTo(before);
  }

  @Test
  void aHintMakesNoCandidate() {
    LanguageDetector two = detector.toBuilder().languages("en", "de").build();
    assertThat(two.toBuilder().hint(Locale.FRANCE).build().rank("restaurant"))
        .isEqualTo(two.rank("restaurant"));
  }
}
