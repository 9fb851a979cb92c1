package io.wildling.internal.prose;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import io.wildling.internal.text.Repair;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProseTest {
  private static final String QUESTION = "Warum geht das nicht?";
  private static final String ITS_WORDS = "warum geht das nicht";

  private final Tokenizer tokenizer = new Tokenizer();
  private final Prose prose = new Prose();
  private final Vocabulary vocabulary = new Vocabulary(Stages.ALL);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Well, he said (twice): no!",
        "Singers: M.S.Rao, P.Leela, K.J.Das",
        "It costs $5, or $10 with tax, and I don`t think it`s worth it",
        "Größe (M), Farbe (rot), Stelle (m/w/d), Gewicht (5 kg)",
        "~~~ Heute im Angebot ~~~ frische Brötchen ~~~",
        "Das Element <code> markiert, wie man weiß, den Quelltext.",
        "Dear team,\n\n    we would like to thank you for the work\n    that you did last year.",
        "INFORMATION\nDie TERRASSE bleibt heute (Montag), leider, geschlossen.",
        "    The first line is indented, and so\n    is the second, by default."
      })
  void proseStaysWhole(String text) {
    assertThat(kept(text)).isEqualTo(String.join(" ", new Tokenizer().split(text)));
  }

  @Nested
  class OfBlocks {
    @ParameterizedTest
    @ValueSource(
        strings = {
          "```\nthe server is not running\n```",
          "```the server is not running```",
          "~~~text\nthe server is not running\n~~~",
          "[code=java]the server is not running[/code]",
          "{noformat}the server{noformat}",
          "<pre><code class=x>the server is not running</code></pre>",
          "`the server`",
          "$x^2 \\text{ for all the others}$",
          "\\[ x = 1 \\text{ for all the others} \\]",
          "\\begin{align*} x \\text{ for all the others} \\end{align*}"
        })
    void aBlockIsDroppedWhateverItHolds(String block) {
      assertThat(kept(QUESTION + "\n" + block + "\nVielen Dank"))
          .isEqualTo(ITS_WORDS + " vielen dank");
    }

    @Test
    void aBlockRunsOnThroughLaterChunks() {
      String block = "```\n" + "We are sorry, but the server is not running.\n".repeat(90) + "```";
      assertThat(kept(QUESTION + block + "\nVielen Dank")).isEqualTo(ITS_WORDS + " vielen dank");
    }

    @Test
    void aBlockThatNeverClosedEndsWithItsText() {
      assertThat(kept(QUESTION + "\n```\nthe server")).isEqualTo(ITS_WORDS);
      assertThat(kept("Ja, ja, gut, also: bis bald!")).isEqualTo("ja ja gut also bis bald");
    }

    @Test
    void aloneItIsAnAside() {
      assertThat(contentOf("```\n" + QUESTION + "\n```")).isEqualTo(Content.ASIDE);
    }
  }

  @Nested
  class OfLooseCode {
    @ParameterizedTest
    @ValueSource(
        strings = {
          "for (int i = 0; i < n; i++) { sum += getValue(i); }",
          "    for item in items:\n        if item is not None:\n            yield item",
          "10:14:02 INFO Starting the server\n10:14:03 WARN Could not find the file",
          "if (!ok) throw new Error('Something went wrong, please try again later');",
          "Mar 3 08:12:49 host sshd[812]: Failed password for invalid user"
        })
    void codeBesideProseIsDropped(String code) {
      assertThat(kept(QUESTION + "\n" + code)).isEqualTo(ITS_WORDS);
    }

    @Test
    void aLogsMessageInAnotherLanguageStays() {
      assertThat(kept("ERROR: no se pudo conectar con el servidor\nERROR: vuelva más tarde"))
          .contains("pudo conectar");
    }

    @Test
    void codeAloneIsKeptButIsNoProse() {
      assertThat(contentOf("x[i] = getValue(y); return z_max;")).isEqualTo(Content.CODE);
      assertThat(tokenizer.words().count()).isEqualTo(7);
    }
  }

  @Nested
  class OfSubtitles {
    @Test
    void onlyTheSpeechOfAssStays() {
      assertThat(
              kept(
                  "[Script Info]\nTitle: The first night\n"
                      + "; A comment, in a header that is long.\n".repeat(40)
                      + "Dialogue: 0,0:00:05.10,0:00:07.40,Main Top,Ann,0,0,0,,{\\an8}Ja, gut\n"))
          .isEqualTo("ja gut");
    }

    @Test
    void timingLinesAreDropped() {
      assertThat(kept("00:01.000 --> 00:03.500 align:start line:85%\nJa, gut")).isEqualTo("ja gut");
    }
  }

  @Nested
  class OfFaces {
    @ParameterizedTest
    @ValueSource(
        strings = {
          "(っ˘ω˘ς )",
          "ヽ(´▽`)ノシ",
          "(ΦωΦ)",
          "ʕ•ᴥ•ʔ",
          "[ o w o • ]",
          "꒰ o w o • ꒱",
          "༼ o w o • ༽",
          "૮ o w o • ა",
          "٩(◕‿◕)۶",
          "(ツ)",
          "ツ",
          "ಠ_ಠ",
          "φ(..)メモメモ",
          "(✿ヘᴥヘ)",
          "ㅠㅠ",
          "ههههههه"
        })
    void aFaceIsDropped(String face) {
      assertThat(kept("bonne " + face + " nuit")).isEqualTo("bonne nuit");
      assertThat(kept(face + " доброй ночи")).isEqualTo("доброй ночи");
    }

    @Test
    void theWordsThatTouchAFaceStay() {
      assertThat(kept("おやすみ(っ˘ω˘ς )また明日")).isEqualTo("お や す み ま た 明 日");
      assertThat(kept("iPhone(新品)")).isEqualTo("iphone 新 品");
    }

    @Test
    void aFaceAloneIsNoProse() {
      assertThat(contentOf("ヽ(・∀・)ﾉ")).isEqualTo(Content.CODE);
    }
  }

  @Nested
  class OfFiller {
    @ParameterizedTest
    @CsvSource({"Loading..., 20", "Add to cart, 6", "Page 7 of 90, 500", "加载中, 700"})
    void aRepeatedPhraseIsDropped(String phrase, int copies) {
      String filler = (phrase + "\n").repeat(copies);
      assertThat(kept(QUESTION + "\n" + filler)).isEqualTo(ITS_WORDS);
      assertThat(kept(filler + QUESTION)).isEqualTo(ITS_WORDS);
    }

    @Test
    void aRepeatedSentenceIsText() {
      assertThat(kept(QUESTION + " The dog sleeps under the table.".repeat(9)).split(" "))
          .hasSize(58);
    }

    @Test
    void besideNextToNothingOneCopyStays() {
      assertThat(kept("Vielen Dank!\n".repeat(8) + "John")).isEqualTo("vielen dank john");
      assertThat(contentOf("Vielen Dank!\n".repeat(8))).isEqualTo(Content.ASIDE);
    }
  }

  @Nested
  class OfHashtags {
    @ParameterizedTest
    @CsvSource({
      "#BomDia #NoALaGuerra, bom dia no a la guerra",
      "#buenas_noches #Urlaub2026, buenas noches urlaub",
      "#gutenmorgen #hamburg, guten morgen hamburg",
      "Hallo #GoodMorning, hallo goodmorning"
    })
    void hashtagsAloneAreCutIntoWords(String text, String expected) {
      assertThat(kept(text)).isEqualTo(expected);
    }
  }

  @Property(seed = "28", tries = 500)
  void everyWordThatStaysIsWhereItWas(@ForAll("texts") String text) {
    for (tokenizer.open(text); tokenizer.next(); ) {
      Words words = tokenizer.words();
      prose.keepIn(words, vocabulary);
      for (int word = 0; word < words.count(); word++) {
        String written = text.substring((int) words.sourceStart(word), (int) words.sourceEnd(word));
        assertThat(written).isEqualToIgnoringCase(words.text(word));
      }
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "\n",
            " ",
            "\t",
            "```",
            "`",
            "$",
            "\\[",
            "(",
            ")",
            "_",
            "#",
            "^",
            "ツ",
            "ω",
            "Ab",
            "ha ",
            "<code>",
            "Dialogue: ",
            ",,,",
            "{",
            "}",
            "1 --> ",
            "ERR",
            "word ".repeat(70))
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }

  private Content contentOf(String text) {
    tokenizer.open(text);
    tokenizer.next();
    return prose.keepIn(tokenizer.words(), vocabulary);
  }

  /** The words of the chunks that have prose. Each is read twice, as one that seems damaged is. */
  private String kept(String text) {
    List<String> kept = new ArrayList<>();
    for (tokenizer.open(text); tokenizer.next(); ) {
      Words words = tokenizer.words();
      prose.keepIn(words, vocabulary);
      tokenizer.read(Repair.NONE);
      if (prose.keepIn(words, vocabulary) == Content.PROSE) {
        for (int word = 0; word < words.count(); word++) {
          kept.add(words.text(word));
        }
      }
    }
    return String.join(" ", kept);
  }
}
