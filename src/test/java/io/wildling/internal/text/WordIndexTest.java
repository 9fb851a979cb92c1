package io.wildling.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The index says what a plain look at the words would, also after they have changed. */
class WordIndexTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "Ab", "ab", "да", "東", " ", " ", "  ", ", ", "-", "\n", "\u00a0")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "31", tries = 500)
  void afterReading(@ForAll("texts") String text) {
    assertIsIndexed(Stages.words(text));
  }

  @Property(seed = "32", tries = 500)
  void afterWordsAreDropped(@ForAll("texts") String text, @ForAll int choices) {
    Words words = Stages.words(text);
    boolean[] dropped = new boolean[words.count()];
    for (int word = 0; word < dropped.length; word++) {
      dropped[word] = (choices >>> word & 1) == 1;
    }
    words.drop(dropped);
    assertIsIndexed(words);
  }

  @Test
  void afterAWordIsSplit() {
    Words words = Stages.words("abcd, cd ab");
    words.split(0, 2);
    assertIsIndexed(words);
    assertThat(words.signature(0)).isNotEqualTo(words.signature(1));
  }

  private static void assertIsIndexed(Words words) {
    long scripts = IntStream.range(0, words.count()).map(words::script).distinct().count();
    assertThat(words.isOneScript()).isEqualTo(scripts <= 1);
    for (int word = 0; word < words.count(); word++) {
      assertThat(words.signature(word)).isEqualTo(Stages.words(words.text(word)).signature(0));
      assertThat(words.nextAfterSign(word)).isEqualTo(nextAfterSign(words, word));
    }
  }

  private static int nextAfterSign(Words words, int word) {
    return IntStream.range(word + 1, words.count())
        .filter(next -> !List.of("", " ").contains(gapBefore(words, next)))
        .findFirst()
        .orElse(words.count());
  }

  private static String gapBefore(Words words, int word) {
    return words.source().subSequence(words.to(word - 1), words.from(word)).toString();
  }
}
