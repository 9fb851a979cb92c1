package io.wildling.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.internal.Stages;
import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Scripts;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KanaFreeTextTest {
  private final KanaFreeText kanaFree = new KanaFreeText(Stages.MODEL, Tuning.DEFAULT);
  private final CandidateSet han = Stages.ALL.in(Scripts.HAN);

  @Test
  void isThreeIdeographsOrMoreAndNoKana() {
    assertThat(kanaFree.describes(Stages.bag("利用規約 FAQ"))).isTrue();
    assertThat(kanaFree.describes(Stages.bag("利用する"))).isFalse();
    assertThat(kanaFree.describes(Stages.bag("利用規約ページ"))).isFalse();
    assertThat(kanaFree.describes(Stages.bag("利用"))).isFalse();
    assertThat(kanaFree.describes(Stages.bag("이용약관"))).isFalse();
  }

  /** About a third of the characters of Japanese are ideographs, and nearly all of Chinese. */
  @Test
  void onlyJapaneseGetsARefund() {
    Bag bag = Stages.bag("大");
    bag.lookUpAll(han.model().words());
    int[] gains = new int[han.size()];
    kanaFree.addRefunds(bag, 0, han.model().words(), gains);
    assertThat(nats(gains, "ja")).isCloseTo(Math.log(3), within(0.25));
    assertThat(nats(gains, "zh")).isCloseTo(0, within(0.05));
  }

  @Test
  void pairsTellWhoseWordsTheyAreAndCountOnce() {
    int[] once = pairGains("彼女予定");
    assertThat(nats(once, "ja")).isGreaterThan(nats(once, "zh") + 5);
    assertThat(nats(pairGains("予定予定予定"), "ja")).isEqualTo(nats(pairGains("予定予定"), "ja"));
  }

  private int[] pairGains(String text) {
    int[] gains = new int[han.size()];
    kanaFree.addPairs(Stages.bag(text), han.model().words(), gains);
    return gains;
  }

  private double nats(int[] gains, String tag) {
    int language =
        IntStream.range(0, han.size()).filter(i -> han.place(i) == Stages.place(tag)).sum();
    return Nats.toNats(gains[language]) / Bag.FULL;
  }
}
