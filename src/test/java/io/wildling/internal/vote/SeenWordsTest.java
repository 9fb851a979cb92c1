package io.wildling.internal.vote;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import io.wildling.internal.text.Scripts;
import org.junit.jupiter.api.Test;

class SeenWordsTest {
  @Test
  void aSentenceCountsByItsShareOfNewWords() {
    assertThat(newSentences("one two", "three four")).isEqualTo(2);
    assertThat(newSentences("one two", "two three")).isEqualTo(1.5);
  }

  @Test
  void aRepeatedSentenceCountsOnce() {
    assertThat(newSentences("one two", "one two", "two one")).isEqualTo(1);
  }

  private static double newSentences(String... sentences) {
    SeenWords seen = new SeenWords();
    for (String sentence : sentences) {
      seen.add(Stages.bag(sentence).lookUpAll(Stages.ALL.in(Scripts.LATIN).model().words()), 1);
    }
    return seen.newSentences();
  }
}
