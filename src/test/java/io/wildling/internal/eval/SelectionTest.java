package io.wildling.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.tag.LanguageInfo;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private static final List<LanguageInfo> MODEL = ModelReader.bundled().languages();

  private static Optional<Selection> cut(Options options, String... setTags) {
    return Selection.cut(MODEL, options, List.of(setTags));
  }

  @Test
  void cutsToTheLanguagesOfTheSetThatTheModelHas() {
    assertThat(cut(Options.DEFAULT, "de", "de-AT", "pt-BR", "sr-Latn", "zh", "und", "qaa"))
        .contains(new Selection(List.of("de", "pt", "sr-Latn", "zh"), 4, true));
  }

  @Test
  void leavesOutWhatIsExcluded() {
    assertThat(cut(Options.DEFAULT.withExcluded(List.of("nl")), "de", "en", "nl"))
        .contains(new Selection(List.of("de", "en"), 2, true));
  }

  @Test
  void offersNoCutOfOneLanguageOrOfMostOrOfThoseThatWereNamed() {
    assertThat(cut(Options.DEFAULT, "de", "und")).isEmpty();
    assertThat(
            cut(
                Options.DEFAULT,
                MODEL.stream().limit(400).map(LanguageInfo::tag).toArray(String[]::new)))
        .isEmpty();
    assertThat(
            cut(Options.DEFAULT.withLanguages(List.of("de", "en", "fr", "it", "nl")), "de", "en"))
        .isEmpty();
  }

  @Test
  void countsALanguageOnceWhateverItsScripts() {
    assertThat(
            Selection.asked(MODEL, Options.DEFAULT.withLanguages(List.of("zh", "sr"))).languages())
        .isEqualTo(2);
  }
}
