package io.wildling.internal.prose;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import io.wildling.internal.text.Words;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProseTest {
  @Test
  void ordinaryPunctuationDropsNothing() {
    assertThat(kept("Well, he said (twice): no!")).isEqualTo("well he said twice no");
  }

  @Test
  void codeBesideProseIsDropped() {
    assertThat(kept("Warum geht das nicht?\nfor (int i = 0; i < n; i++) { sum += getValue(i); }"))
        .isEqualTo("warum geht das nicht");
  }

  @Test
  void codeAloneIsKeptButIsNoProse() {
    Words words = Stages.words("x[i] = getValue(y); return z_max;");
    int count = words.count();
    assertThat(new Prose().keepIn(words, Stages.ALL)).isFalse();
    assertThat(words.count()).isEqualTo(count);
  }

  private static String kept(String text) {
    Words words = Stages.words(text);
    assertThat(new Prose().keepIn(words, Stages.ALL)).isTrue();
    return IntStream.range(0, words.count()).mapToObj(words::text).collect(Collectors.joining(" "));
  }
}
