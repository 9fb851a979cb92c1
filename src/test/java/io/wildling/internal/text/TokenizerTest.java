package io.wildling.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizerTest {
  private final Tokenizer tokenizer = new Tokenizer();

  private String words(String text) {
    return String.join(" ", tokenizer.split(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "Straße STRASSE STRAẞE | strasse strasse strasse",
        "İSTANBUL ILIK ılık i\u0307yi | istanbul ilik ilik iyi",
        "ΟΔΟΣ οδος Știri ţară | οδοσ οδοσ ştiri ţară",
        "l'a l’a lʼa l‘a l`a l´a lʻa | l a l a l a l a l a l a l a",
        "Ｗｉｄｅ ｶﾞｽ ﬁn 𝐛𝐨𝐥𝐝 | wide ガ ス fin bold",
        "ﺳﻼﻡ سَـــلَام שָׁלוֹם за\u0301мок | سلام سلام שלום замок",
        "Vie\u0323\u0302t Vie\u0302\u0323t Viê\u0323t \u1112\u1161\u11ab | việt việt việt 한",
        "so\u00adft ze\u200bro lo\ud800ne be\u0007ll | soft zero lone bell",
        "a \u001b[1;31mred\u001b[0m word | a red word",
        "𐐀𐐁 𠮷野 | 𐐨𐐩 𠮷 野",
        "abcабвγδ漢字 | abc абв γδ 漢 字",
        "фæстæ мiсто æз | фӕстӕ місто ӕз",
        "see https://x.example/a-b?c=d and www.example.de, or example.com/x now | see and or now",
        "ask first.last+x@mail.example.org or @some_one, amig@s | ask or amig",
        "看https://example.com/a这个 | 看 这 个",
        "end.Next is e.g. prose: yes | end next is e g prose yes",
        "the 2nd mp3 a1b2c3 0xFF1A SGVsbG8gd29ybGQ= done | the 2nd mp3 done",
        "ba3d 3ala rou7 2024 x 5 | ba3d 3ala rou7 x",
        "put the <script> tag last | put the tag last",
        "a <script>var x = f(1); g(x); | a",
        "<p class=\"a b\">in<br/>out</p><!-- no --> | in out",
        "<style>p { color: red }</style>a<script>if (a<b) run()</script>b | a b",
        "if a <b and c is> d, or x<y | if a b and c is d or x y",
        "caf&eacute; &#1084;&#x438;&#x440; a&nbsp;b R&D &Scaron;koda &szlig; | café мир a b r d"
            + " škoda ss",
        "ok 😂👍🏽 1️⃣ ™ ℹ️ ok | ok ok"
      })
  void foldsFormsAndDropsNoise(String text, String expected) {
    assertThat(words(text)).isEqualTo(expected);
  }

  @Test
  void canonicalFormsAndCapitalsOfEveryCommonLetterAgree() {
    IntStream.concat(
            IntStream.range(0xC0, 0x17F),
            IntStream.concat(IntStream.range(0x400, 0x500), IntStream.range(0x1EA0, 0x1EFA)))
        .filter(Character::isLetter)
        .mapToObj(Character::toString)
        .forEach(
            letter -> {
              assertThat(words(Normalizer.normalize(letter, Normalizer.Form.NFD)))
                  .isEqualTo(words(letter));
              assertThat(words(letter.toUpperCase(Locale.ROOT))).isEqualTo(words(letter));
            });
  }

  @Test
  void everyCharacterFoldsToAWordThatReadsBackTheSame() {
    for (int c = 0; c <= 0x2FFFF; c++) {
      for (String word : tokenizer.split(Character.toString(c))) {
        assertThat(tokenizer.split(word)).as("U+%04X", c).containsExactly(word);
      }
    }
  }

  @Property(seed = "5")
  void wordsAreInOrderAndInsideTheText(
      @ForAll String text, @ForAll @IntRange(min = 1, max = 30) int copies) {
    String whole = text.repeat(copies);
    long previousStart = 0;
    for (tokenizer.open(whole); tokenizer.next(); ) {
      Words words = tokenizer.words();
      for (int i = 0; i < words.count(); i++) {
        assertThat(words.text(i).length()).isBetween(1, Words.MAX_LENGTH);
        assertThat(words.sourceStart(i)).isBetween(previousStart, words.sourceEnd(i));
        assertThat(words.sourceEnd(i)).isLessThanOrEqualTo(whole.length());
        previousStart = words.sourceStart(i);
      }
    }
  }

  @Test
  void noiseAndWordsSurviveEveryCutBetweenStretches() {
    String middle =
        "one <a href=\"x y\" title=\"no no\">two</a> http://example.com/no/no three me@example.org"
            + " f&ouml;ur";
    for (int padding = TextWindow.SIZE - 120; padding <= TextWindow.SIZE; padding++) {
      assertThat(words(" ".repeat(padding) + middle)).isEqualTo("one two three föur");
    }
  }

  @Test
  void noiseMayBeLongerThanAStretch() {
    String filler = "word/".repeat(2000);
    assertThat(
            words(
                "a <img src=\""
                    + filler
                    + "\"> b <script>"
                    + filler
                    + "</script> c http://x.example/"
                    + filler
                    + " d"))
        .isEqualTo("a b c d");
  }

  @Test
  void aLongRunIsCutIntoWordsAndLosesNoLetter() {
    for (String letter : List.of("a", "ﬃ", "𐐨")) {
      assertThat(String.join("", tokenizer.split(letter.repeat(5000))))
          .isEqualTo(words(letter).repeat(5000));
    }
  }

  @Test
  void versionOneStillCutsAtDigits() {
    assertThat(new Tokenizer(1).split("the 2nd mp3 ba3d 3ala"))
        .containsExactly("the", "nd", "mp", "ala");
  }

  @Test
  void aStoredRowHasTheWordsOfTheSameText() {
    for (char c = 0; c < Character.MAX_VALUE; c++) {
      for (String row : List.of("" + c, "" + c + (char) (c + 1), "ж" + c)) {
        assertThat(tokenizer.splitStored(row)).isEqualTo(tokenizer.split(row));
      }
    }
    assertThat(tokenizer.splitStored("a".repeat(Words.MAX_LENGTH + 1))).hasSize(2);
  }

  @Test
  void aStoredMarkIsComposedAsInText() {
    for (char mark = 0; mark < Character.MAX_VALUE; mark++) {
      if (CharTable.kind(CharTable.entry(mark)) == CharTable.MARK) {
        // A mark's letters lie near it.
        for (int letter = Math.max(0, mark - 200); letter < mark + 50; letter++) {
          String row = "" + (char) letter + mark;
          assertThat(tokenizer.splitStored(row)).isEqualTo(tokenizer.split(row));
        }
      }
    }
    // The two halves of a Bengali vowel sign.
    assertThat(tokenizer.splitStored("ক\u09c7\u09be")).containsExactly("ক\u09cb");
  }

  @Test
  void aWordJoinedOverADroppedCharacterCanBeStored() {
    Tokenizer tokenizer = new Tokenizer();
    assertThat(tokenizer.split("4f8Q\u00ad6d")).containsExactly("4f8q6d");
    assertThat(tokenizer.splitStored("4f8q6d")).containsExactly("4f8q6d");
    assertThat(tokenizer.splitStored("486")).isEmpty();
  }
}
