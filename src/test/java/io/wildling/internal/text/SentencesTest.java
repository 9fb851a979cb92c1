package io.wildling.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SentencesTest {
  @Test
  void cutsAtStopsButNotInAbbreviationsOrNumbers() {
    assertThat(sentences("It costs 3.50 e.g.now. Is that so? Yes it is", 5, 5))
        .containsExactly("it costs e g now", "is that so", "yes it is");
  }

  @Test
  void aShortSentenceJoinsItsNeighbour() {
    assertThat(sentences("Yes. We are leaving. They are staying. No.", 10, 10))
        .containsExactly("yes we are leaving", "they are staying no");
  }

  @Test
  void aChangeOfScriptNeedsFewerLetters() {
    assertThat(sentences("Hello you. Привет вам.", 10, 5)).hasSize(2);
    assertThat(sentences("Hello you. 東京。", 10, 5)).hasSize(2);
    assertThat(sentences("Hello you. Hello them.", 10, 5)).hasSize(1);
  }

  @Test
  void aSentenceWithoutAnEndIsCut() {
    assertThat(sentences("a ".repeat(200), 40, 20))
        .extracting(text -> (text.length() + 1) / 2)
        .containsExactly(48, 48, 48, 56);
  }

  private static List<String> sentences(String text, int minLetters, int atScriptChange) {
    Words words = Stages.words(text);
    List<String> found = new ArrayList<>();
    for (Sentence sentence : new Sentences(words, minLetters, atScriptChange, 3)) {
      found.add(
          IntStream.range(sentence.from(), sentence.to())
              .mapToObj(words::text)
              .collect(Collectors.joining(" ")));
    }
    return found;
  }
}
