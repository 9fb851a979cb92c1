package io.wildling.tika;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.tika.language.detect.LanguageDetector;
import org.apache.tika.language.detect.LanguageHandler;
import org.apache.tika.language.detect.LanguageResult;
import org.junit.jupiter.api.Test;

class WildlingDetectorTest {
  private static final String GERMAN =
      "Die Kinder spielen am Nachmittag gern im Garten hinter dem Haus. ";
  private static final String FRENCH =
      "Les enfants aiment jouer dans le jardin derrière la maison. ";

  private final LanguageDetector tika = LanguageDetector.getDefaultLanguageDetector();

  @Test
  void priorsMayChangeForEachDocumentAndFollowTheModels() {
    WildlingDetector tika = new WildlingDetector();
    for (String language : List.of("de", "fr", "de")) {
      assertThat(tika.setPriors(Map.of(language, 1f)).detect("hotel").getLanguage())
          .isEqualTo(language);
    }
    tika.loadModels(Set.of("de", "it"));
    assertThatThrownBy(() -> tika.setPriors(Map.of("fr", 1f))).hasMessageContaining("no model");
  }

  @Test
  void tikaFindsItAndFeedsIt() throws Exception {
    assertThat(tika).isInstanceOf(WildlingDetector.class);
    LanguageHandler handler = new LanguageHandler();
    handler.characters(GERMAN.toCharArray(), 0, GERMAN.length());
    assertThat(handler.getLanguage().getLanguage()).isEqualTo("de");
    assertThat(handler.getLanguage().isReasonablyCertain()).isTrue();
    assertThat(tika.detect("請輸入您的電話號碼").isLanguage("zh-TW")).isTrue();
  }

  @Test
  void noLanguageIsOneUnknownResult() {
    assertThat(tika.detectAll("12345")).singleElement().matches(LanguageResult::isUnknown);
    assertThat(tika.setMixedLanguages(true).detectAll(""))
        .singleElement()
        .matches(LanguageResult::isUnknown);
  }

  @Test
  void loadedModelsLimitAnswersAndPriors() throws IOException {
    tika.loadModels(Set.of("nl", "fr", "zh-CN"));
    assertThat(Stream.of("nl", "zh", "de", "klingon").map(tika::hasModel))
        .containsExactly(true, true, false, false);
    assertThatThrownBy(() -> tika.setPriors(Map.of("de", 1f)))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(tika.setPriors(Map.of("nl", 99f, "fr", 1f)).detect("restaurant").getLanguage())
        .isEqualTo("nl");
    assertThat(tika.setPriors(Map.of("nl", 0.01f, "fr", 0.99f)).detect("restaurant").getLanguage())
        .isEqualTo("fr");
    assertThat(tika.loadModels().detect(GERMAN).getLanguage()).isEqualTo("de");
  }

  @Test
  void mixedLanguagesComeByShare() {
    String text = GERMAN + FRENCH.repeat(3);
    assertThat(tika.detectAll(text)).extracting(LanguageResult::getLanguage).containsExactly("fr");
    assertThat(tika.setMixedLanguages(true).detectAll(text))
        .extracting(LanguageResult::getLanguage)
        .containsExactly("fr", "de");
  }

  @Test
  void knowsWhenItHasEnough() {
    tika.addText(GERMAN);
    assertThat(tika.hasEnoughText()).isFalse();
    tika.addText(GERMAN.repeat(400));
    assertThat(tika.hasEnoughText()).isTrue();
    assertThat(tika.setMixedLanguages(true).hasEnoughText()).isFalse();
    tika.setMixedLanguages(false).reset();
    assertThat(tika.hasEnoughText()).isFalse();
    assertThat(tika.detect().isUnknown()).isTrue();
  }

  @Test
  void norwegianIsNo() throws IOException {
    LanguageResult result =
        tika.loadModels(Set.of("no", "de")).detect("Eg veit ikkje kva du meiner med det.");
    assertThat(result.getLanguage()).isEqualTo("nn");
    assertThat(Stream.of("no", "nn", "nb").map(result::isLanguage))
        .containsExactly(true, true, false);
  }

  @Test
  void aPriorForOneChineseFavoursOnlyThatOne() throws IOException {
    assertThat(tika.setPriors(Map.of("zh-CN", 0.99f, "zh-TW", 0.01f)).detect("中文").getLanguage())
        .isEqualTo("zh-CN");
    assertThat(tika.setPriors(Map.of("zh-CN", 0.01f, "zh-TW", 0.99f)).detect("中文").getLanguage())
        .isEqualTo("zh-TW");
  }
}
