package io.wildling.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The tokenizer's fast path gives the words of its plain one. */
class PlainRunTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "a",
            "Straße",
            "ÉTÉ",
            "λόγος",
            "אב",
            " ",
            " ",
            ", ",
            ". ",
            "-",
            "\n",
            " (",
            "ab".repeat(33))
        .list()
        .ofMaxSize(7)
        .map(parts -> String.join("", parts));
  }

  /** A character that is dropped ends a run, so with one after each letter no run has a word. */
  @Property(seed = "31", tries = 500)
  void aRunHasTheWordsOfATextThatIsReadOneLetterAtATime(@ForAll("texts") String text) {
    Words fast = Stages.words(text);
    Words plain = Stages.words(text.replaceAll("\\p{L}", "$0" + Words.NOTHING));
    assertThat(fast.count()).isEqualTo(plain.count());
    assertThat(fast.hasUnusualSigns()).isEqualTo(text.contains("(") || text.contains("\n"));
    for (int word = 0; word < fast.count(); word++) {
      assertThat(fast.text(word)).isEqualTo(plain.text(word));
      assertThat(fast.script(word)).isEqualTo(plain.script(word));
    }
  }

  @Property(seed = "32", tries = 200)
  void eachWordKnowsWhereItStands(@ForAll("texts") String text) {
    String source = text.replace("ß", "s");
    Words words = Stages.words(source);
    for (int word = 0; word < words.count(); word++) {
      String written = source.substring(words.from(word), words.to(word));
      assertThat(new Tokenizer().split(written)).containsExactly(words.text(word));
      assertThat(written).hasSameSizeAs(words.text(word));
    }
  }
}
