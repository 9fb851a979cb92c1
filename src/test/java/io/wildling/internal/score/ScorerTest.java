package io.wildling.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.Pass;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScorerTest {
  private final Model model = ModelReader.bundled();

  private Scorer score(Tuning tuning, String text) {
    Scorer scorer = new Scorer(model, Candidates.all(model, tuning), tuning);
    scorer.score(text);
    return scorer;
  }

  @ParameterizedTest
  @CsvSource({
    "GLANCE, de, Ich habe heute leider keine Zeit und kann nicht zu euch kommen",
    "LISTS, pl, dziękuję bardzo",
    "FULL, fi, kaukosäätimettömyydestä"
  })
  void theCheapestPassThatLeavesNoDoubtSettlesAText(Pass pass, String tag, String text) {
    Scorer quick = score(Tuning.FITTED, text);
    assertThat(quick.pass()).isEqualTo(pass);
    Scorer full =
        score(
            Tuning.FITTED
                .with(Knob.GLANCE_WORDS, 1000)
                .with(Knob.PHRASE_GAIN, 1000)
                .with(Knob.SENTENCE_GAIN, 1000),
            text);
    assertThat(full.pass()).isEqualTo(Pass.FULL);
    assertThat(List.of(quick, full))
        .extracting(scorer -> model.languages().get(scorer.language()).tag())
        .containsOnly(tag);
  }

  @Test
  void anAnswerDoesNotDependOnTheTextsBeforeIt() {
    List<String> texts =
        List.of(
            "hotel",
            "x = f(y); // ok",
            "Wo ist der Bahnhof? ".repeat(200),
            "schÃ¶n",
            "да da 東京",
            "the cat and the hat");
    Scorer reused = score(Tuning.FITTED, "");
    for (int i = 0; i < 36; i++) {
      String text = texts.get((i + i / 6 * i) % 6);
      reused.score(text);
      assertThat(reused.confidence()).isEqualTo(score(Tuning.FITTED, text).confidence());
    }
  }
}
