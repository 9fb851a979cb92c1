package io.wildling.internal.prose;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignsTest {
  /** Two signs are many for a few words, wherever they stand, and one is not. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{{ one two three four five six seven eight }} | true",
        "one two = three four five six == seven eight | true",
        "{{ one two three four five six seven eight !! | false",
        "one two = three four five six ?? seven eight | false",
        "один два = три четыре пятьλέξη шесть ?? семь | true",
        "один два = три четыре пять λέξη шесть ?? семь восемь девять | false"
      })
  void areCountedAtTheEdgesBetweenWordsAndWhereScriptsTouch(String text, boolean areMany) {
    assertThat(Signs.areMany(Stages.words(text))).isEqualTo(areMany);
  }
}
