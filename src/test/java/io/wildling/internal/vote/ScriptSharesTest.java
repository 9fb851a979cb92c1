package io.wildling.internal.vote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.internal.Stages;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Sentence;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScriptSharesTest {
  @Test
  void aSentenceInOneScriptIsOnePart() {
    assertThat(shares("good morning")).isEqualTo(Map.of("Latn", 1.0));
  }

  @Test
  void aLatinNameInAnotherScriptIsNotWorthScoring() {
    assertThat(shares("Купил новый Samsung Galaxy")).containsOnlyKeys("Cyrl");
  }

  @Test
  void commonLatinWordsAreNotBorrowed() {
    assertThat(shares("what does the word привет mean in this sentence").get("Latn"))
        .isGreaterThan(0.95);
  }

  @Test
  void twoOtherScriptsShareByTheirSizesToTheFourthPower() {
    Map<String, Double> shares = shares("καλή утро!");
    assertThat(shares).isEqualTo(Map.of("Grek", 0.5, "Cyrl", 0.5));
    assertThat(shares("καλημέρα утро").get("Cyrl")).isCloseTo(1 / 17.0, within(1e-9));
  }

  private static Map<String, Double> shares(String text) {
    Sentence sentence = Stages.sentence(text);
    Map<String, Double> shares = new HashMap<>();
    for (ScriptPart part :
        new ScriptShares(sentence.words(), Tuning.DEFAULT).divide(sentence, Stages.ALL)) {
      shares.put(Scripts.code(part.bag().script()), part.share());
    }
    return shares;
  }
}
