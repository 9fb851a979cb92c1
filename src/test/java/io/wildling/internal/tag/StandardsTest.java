package io.wildling.internal.tag;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.util.ULocale;
import io.wildling.internal.model.ModelReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Holds the default model's tags to CLDR and the IANA registry, as ICU has them. */
class StandardsTest {
  private final List<LanguageInfo> languages = ModelReader.bundled().languages();
  private final TagMatcher matcher = new TagMatcher(languages);

  @Test
  void aRegionSelectsItsLikelyScript() {
    List<String> checked = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    for (String code : languages.stream().map(l -> Subtags.language(l.tag())).distinct().toList()) {
      for (String region : Locale.getISOCountries()) {
        String tag = code + "-" + region;
        int[] expected =
            likelyScript(tag).equals(likelyScript(code))
                ? new int[0]
                : selected(code + "-" + likelyScript(tag));
        if (expected.length > 0) {
          checked.add(tag);
          if (!Arrays.equals(selected(tag + "-u-nu-latn-x-a-b-c-d-e-f"), expected)) {
            wrong.add(tag);
          }
        }
      }
    }
    assertThat(checked).contains("zh-TW", "pa-PK", "sr-ME");
    assertThat(wrong).isEmpty();
  }

  @Test
  void aGrandfatheredTagSelectsWhatItsPreferredValueDoes() {
    String registry =
        "art-lojban en-GB-oed i-ami i-bnn i-hak i-klingon i-lux i-navajo i-pwn i-tao i-tay i-tsu"
            + " no-bok no-nyn zh-guoyu zh-hakka zh-min-nan zh-xiang zh-cmn-Hans zh-gan zh-wuu"
            + " zh-yue";
    assertThat(registry.split(" ", -1))
        .allSatisfy(
            tag ->
                assertThat(selected(tag))
                    .isEqualTo(selected(ULocale.forLanguageTag(tag).toLanguageTag())));
  }

  private int[] selected(String tag) {
    return matcher.withoutOptIn(matcher.find(tag));
  }

  private static String likelyScript(String tag) {
    return ULocale.addLikelySubtags(ULocale.forLanguageTag(tag)).getScript();
  }
}
