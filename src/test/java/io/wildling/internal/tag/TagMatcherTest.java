package io.wildling.internal.tag;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.model.ModelReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagMatcherTest {
  @Test
  void theShortCutFindsWhatTheSearchDoes() {
    List<LanguageInfo> all = ModelReader.bundled().languages();
    TagMatcher bundled = new TagMatcher(all);
    for (LanguageInfo language : all) {
      assertThat(bundled.find(language.tag()))
          .as(language.tag())
          .isEqualTo(bundled.search(language.tag()));
    }
  }

  private static final List<LanguageInfo> MODEL =
      Stream.of(
              "ar Arabic Arab",
              "arz Egyptian Arab",
              "bs Bosnian Latn",
              "de German Latn",
              "ee Ewe Latn",
              "hr Croatian Latn",
              "doi Dogri Deva",
              "nb Bokmål Latn",
              "nn Nynorsk Latn",
              "pt Portuguese Latn",
              "pt-BR Brazilian Latn",
              "ru Russian Cyrl",
              "ru-Latn Russian Latn opt-in",
              "sr Serbian Cyrl",
              "sr-Latn Serbian Latn",
              "yue Cantonese Hant",
              "zh Chinese Hans",
              "zh-Hant Chinese Hant",
              "zh-Latn Chinese Latn opt-in",
              "zxx-x-code Code Latn rival")
          .map(row -> (row + " ").split(" ", -1))
          .map(
              row ->
                  new LanguageInfo(
                      row[0],
                      row[1],
                      row[2],
                      "",
                      0,
                      0,
                      0,
                      LanguageInfo.Role.of(row[3]).orElseThrow()))
          .toList();

  private final TagMatcher matcher = new TagMatcher(MODEL);

  private static String tags(int[] places) {
    return Arrays.stream(places).mapToObj(i -> MODEL.get(i).tag()).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "zh-CN, zh",
    "zh_sg, zh",
    "zh-Hans, zh",
    "zh-Hans-TW, zh",
    "zh-HK, zh-Hant",
    "zh-TW-u-nu-hanidec, zh-Hant",
    "zh-TW-u-ca-roc-co-stroke-nu-hanidec-x-mine, zh-Hant",
    "zh-US-pinyin, zh-Hant",
    "pt-BR-u-ca-gregory, pt-BR",
    "sr-ME, sr-Latn",
    "no-nyn, nn",
    "NO_BOK, nb",
    "zh-guoyu, zh zh-Hant",
    "Mandarin, zh zh-Hant",
    "Deutsch, de",
    "zh, zh zh-Hant",
    "cmn_Hani, zh zh-Hant",
    "zh-yue, yue",
    "zh-cmn-Hant, zh-Hant",
    "no, nb nn",
    "nor, nb nn",
    "no-NO, nb nn",
    "nb, nb",
    "sh, bs hr sr sr-Latn",
    "hbs, bs hr sr sr-Latn",
    "sh-Cyrl, sr",
    "sr-RS, sr sr-Latn",
    "ar, ar",
    "dgo, doi",
    "German, de",
    "serbian, sr sr-Latn",
    "Ewe, ee",
    "pt-BR, pt-BR",
    "ru, ru",
    "Russian, ru",
    "ru-Latn, ru-Latn",
    "zxx, ''",
    "Code, ''"
  })
  void aTagSelectsWhatItsUserMeans(String wanted, String selected) {
    assertThat(tags(matcher.withoutOptIn(matcher.find(wanted)))).isEqualTo(selected);
  }

  @Test
  void aBareTagCoversItsOptInForms() {
    assertThat(tags(matcher.find("ru"))).isEqualTo("ru ru-Latn");
  }

  @ParameterizedTest
  @CsvSource({"arz, ar", "nn, no", "sr-Latn, sh", "ar, ''", "My label, ''"})
  void knowsMacrolanguages(String tag, String macrolanguage) {
    assertThat(Subtags.macrolanguage(tag)).isEqualTo(macrolanguage);
  }

  @ParameterizedTest
  @CsvSource({
    "Farsi, fa",
    "pa-PK, pnb",
    "Castilian, es",
    "zh-min-nan, nan",
    "zh-hakka, hak",
    "i-lux, lb",
    "art-lojban, jbo"
  })
  void theDefaultModelKnowsOtherNames(String name, String tag) {
    TagMatcher bundled = new TagMatcher(ModelReader.bundled().languages());
    assertThat(bundled.find(name)).isNotEmpty().isEqualTo(bundled.find(tag));
  }
}
