package io.wildling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class LocaleTest {
  private final LanguageDetector detector = LanguageDetector.standard();

  @Test
  void anAnswerAndASpanGiveTheirLocale() {
    assertThat(detector.detect("Wo ist der Bahnhof?").locale()).isEqualTo(Locale.GERMAN);
    assertThat(detector.detect("請輸入您的電話號碼").locale().getScript()).isEqualTo("Hant");
    assertThat(detector.spans("Où est la gare, s'il vous plaît ?"))
        .extracting(Span::locale)
        .containsExactly(Locale.FRENCH);
  }

  @Test
  void noLanguageIsTheRootLocale() {
    assertThat(detector.detect("42").locale()).isEqualTo(Locale.ROOT);
    assertThat(new Span(0, 1, List.of()).locale()).isEqualTo(Locale.ROOT);
  }

  @Test
  void everyTagOfTheDefaultModelComesBackFromItsLocale() {
    assertThat(detector.languages())
        .allSatisfy(
            language -> assertThat(language.locale().toLanguageTag()).isEqualTo(language.tag()));
  }
}
