package io.wildling.internal.confidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.internal.Stages;
import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Feature;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Bag;
import io.wildling.internal.score.SentenceScorer;
import org.junit.jupiter.api.Test;

class FeaturesTest {
  private static final String PLAIN = "this is one of the best";
  private static final String HALF_MADE_UP = "this is the xoqvul brezqik vlommxa";

  @Test
  void aPlainSentenceIsAllListedAndAsCommonAsItsLanguageIsUsually() {
    assertThat(value(PLAIN, Feature.UNLISTED_SHARE)).isZero();
    assertThat(value(PLAIN, Feature.SPELLING_ODDNESS)).isZero();
    assertThat(value(PLAIN, Feature.COMMONNESS_ABOVE_TYPICAL)).isPositive();
    assertThat(value(PLAIN, Feature.LOG_PRIOR)).isZero();
  }

  @Test
  void madeUpWordsAreUnlistedAndOddlySpelled() {
    assertThat(value(HALF_MADE_UP, Feature.UNLISTED_SHARE)).isEqualTo(0.5);
    assertThat(value(HALF_MADE_UP, Feature.SHORT_UNLISTED_SHARE))
        .isCloseTo((1 / 6.0 + 2 / 7.0) / 6, within(1e-9));
    assertThat(value(HALF_MADE_UP, Feature.SPELLING_ODDNESS)).isGreaterThan(0.5);
  }

  @Test
  void commonWordsOfAnotherLanguageShow() {
    assertThat(value(PLAIN, Feature.COMMONNESS_ELSEWHERE)).isLessThan(0.2);
    assertThat(value(PLAIN + " und nicht", Feature.COMMONNESS_ELSEWHERE)).isGreaterThan(1);
  }

  @Test
  void repetitionIsHowFewDistinctLettersThereAre() {
    assertThat(value("word", Feature.REPETITION)).isZero();
    assertThat(value("hahahaha", Feature.REPETITION)).isEqualTo(1 / 2.0 - 1 / 8.0);
  }

  @Test
  void loneLettersCountExceptWhereCharactersAreWords() {
    assertThat(value("a b c word", Feature.LONE_LETTER_SHARE)).isEqualTo(0.75);
    assertThat(value("これは本です", Feature.LONE_LETTER_SHARE)).isZero();
  }

  @Test
  void anUnlistedPhraseMeansNothingInAScriptWithoutSpaces() {
    assertThat(value("วันนี้อากาศดีมากเลยครับ", Feature.UNLISTED_SHARE)).isZero();
  }

  @Test
  void aPhraseWithoutSpacesIsMeasuredInLetters() {
    assertThat(value("วันนี้อากาศดีมาก", Feature.PHRASE_LENGTH)).isEqualTo(2);
    assertThat(value("ก วันนี้อากาศดีมาก", Feature.LONE_LETTER_SHARE)).isEqualTo(1 / 17.0);
    assertThat(value(PLAIN, Feature.PHRASE_LENGTH)).isZero();
  }

  @Test
  void eachFeatureComesAgainTimesTheFourthRootOfTheWords() {
    double[] terms = terms(PLAIN);
    for (Feature feature : Feature.values()) {
      assertThat(terms[Calibration.timesLength(feature)])
          .isCloseTo(terms[Calibration.alone(feature)] * Math.pow(6, 0.25), within(1e-9));
    }
  }

  private static double value(String text, Feature feature) {
    return terms(text)[Calibration.alone(feature)];
  }

  private static double[] terms(String text) {
    Bag bag = Stages.bag(text);
    CandidateSet set = Stages.ALL.in(bag.script());
    return new Features(Tuning.DEFAULT)
        .measure(bag, set, new SentenceScorer(Stages.MODEL, Tuning.DEFAULT).score(bag, set));
  }
}
