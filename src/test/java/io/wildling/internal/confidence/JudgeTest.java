package io.wildling.internal.confidence;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Bag;
import io.wildling.internal.text.Scripts;
import org.junit.jupiter.api.Test;

class JudgeTest {
  private static final String CLEAR =
      "Am Morgen sind wir mit dem ersten Zug in die Stadt gefahren, weil das Auto nicht mehr lief";

  private static final CandidateSet LATIN = Stages.ALL.in(Scripts.LATIN);

  private final Judge usual = new Judge(Stages.MODEL, Tuning.DEFAULT);
  private final Judge thorough =
      new Judge(Stages.MODEL, Tuning.DEFAULT.with(Parameter.EXIT_TRUST, 2));

  @Test
  void aClearSentenceIsLeftAfterItsSampleWithTheSameLanguage() {
    Bag sampled = Stages.bag(CLEAR);
    Bag whole = Stages.bag(CLEAR);
    Verdict early = usual.judge(sampled, LATIN);
    Verdict late = thorough.judge(whole, LATIN);

    assertThat(sampled.lookedUp().count()).isEqualTo(7);
    assertThat(whole.lookedUp().count()).isEqualTo(18);
    assertThat(language(early)).isEqualTo(language(late)).isEqualTo("de");
    assertThat(early.trust()).isGreaterThanOrEqualTo(Parameter.EXIT_TRUST.value);
  }

  @Test
  void aWordThatCannotChangeTheAnswerIsNotSpelled() {
    String text = "wir sind nicht mit dem Zugverspätungsärgernis";
    assertThat(usual.judge(Stages.bag(text), LATIN).scores().spellings().isEmpty()).isTrue();
    assertThat(thorough.judge(Stages.bag(text), LATIN).scores().spellings().isEmpty()).isFalse();
  }

  @Test
  void aSentenceBetweenCloseLanguagesIsReadToItsEnd() {
    Bag bag = Stages.bag("On je rekao da je to bilo dobro za sve nas i za grad");
    usual.judge(bag, LATIN);
    assertThat(bag.isAllLookedUp()).isTrue();
  }

  @Test
  void madeUpWordsAreNotTrustedAndRealOnesNeverFully() {
    assertThat(usual.judge(Stages.bag("xoqvul brezqik vlommxa qirzuv txapzo"), LATIN).trust())
        .isLessThan(0.5);
    assertThat(thorough.judge(Stages.bag(CLEAR), LATIN).trust()).isBetween(0.99, 0.9997);
  }

  private static String language(Verdict verdict) {
    return Stages.tag(LATIN.place(verdict.scores().best()));
  }
}
