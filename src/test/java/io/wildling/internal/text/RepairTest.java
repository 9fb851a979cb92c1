package io.wildling.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.Transliterator;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepairTest {
  private final Tokenizer tokenizer = new Tokenizer();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ESCAPES | caf%C3%A9%20ol%C3%A9 100% | café olé",
        "ESCAPES | \\u0434\\u0430 \\ud801\\udc28 | да 𐐨",
        "UTF_8_READ_AS_LATIN | schÃ¶ne GrÃ¼ÃŸe | schöne grüsse",
        "UTF_8_READ_AS_CYRILLIC | РџСЂРёРІРµС‚ | привет",
        "UTF_8_READ_AS_CYRILLIC | schГ¶ne | schöne",
        "UTF_8_READ_AS_CENTRAL | Ĺ‚Ä…ka | łąka",
        "UTF_8_READ_AS_MAC | sch√∂ne | schöne",
        "CYRILLIC_READ_AS_LATIN | Ïðèâåò | привет",
        "LOOK_ALIKES_AS_LATIN | раsswоrd ᴛɪᴍᴇ | password time",
        "LOOK_ALIKES_AS_CYRILLIC | MOCKBA ЦEHTP | москва центр",
        "STRETCHED_LETTERS | hellooooo good | hello good",
        "STRETCHED_LETTERS | NOOooo | no",
        "STRETCHED_DOUBLE_LETTERS | coooool | cool",
        "LAUGHTER | jajajaja vale kkkkk hahhahaahaha papa | vale papa",
        "SHORT_LAUGHTER | haha hihi gut | gut",
        "ESCAPES | Dobr=C3=BD den, zru=C5=A1en=C3=AD | dobrý den zrušení",
        "ESCAPES | one\\Ntwo | one two",
        "VISUAL_ORDER | םלוע םולש | עולם שלום",
        "VISUAL_ORDER | ﺔﺳﺭﺪﻣ 12 ﻡﻼﺳ | مدرسة سلام",
        "ZAWGYI | ေက်ာင္း ျမန္မာ | ကျောင်း မြန်မာ",
        "SPACED_LETTERS | o p e n  n o w | open now",
        "LOOSE_ACCENTS | sch¨on ˇcas | schön čas"
      })
  void isSuspectedAndGivesTheWordsUnderneath(Repair repair, String text, String expected) {
    tokenizer.open(text);
    tokenizer.next();
    assertThat(tokenizer.suspectedRepairs() & repair.bit()).isNotZero();
    tokenizer.read(repair.bit());
    Words words = tokenizer.words();
    assertThat(
            IntStream.range(0, words.count())
                .mapToObj(words::text)
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Schöne Grüße, à bientôt",
        "Съешь ещё этих булок",
        "今日は良い天気ですね",
        "ကျောင်း မြန်မာ",
        "שלום לכל החברים",
        "kokoko banana"
      })
  void cleanTextIsNotSuspected(String text) {
    tokenizer.open(text);
    tokenizer.next();
    assertThat(tokenizer.suspectedRepairs()).isZero();
  }

  /** The quick test for mojibake must let through all that the search would find. */
  @Test
  void everyStartOfUtf8InEveryCodePageIsSuspected() {
    for (String name :
        List.of("windows-1250", "windows-1251", "windows-1252", "ISO-8859-1", "x-MacRoman")) {
      for (int codePoint = 0xA0; codePoint < 0x20000; codePoint += 7) {
        String damaged =
            new String(Character.toString(codePoint).getBytes(UTF_8), Charset.forName(name));
        boolean isLost = damaged.contains("\ufffd") || damaged.equals("?");
        assertThat(isLost || Miscoding.mayStartUtf8(damaged.charAt(0), damaged.charAt(1)))
            .as("%s in %s", damaged, name)
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ေနေကာင္းလား", "ေက်းဇူးတင္ပါတယ္", "ျမန္မာႏိုင္ငံ", "ေၾကာင့္", "ေရႊ"})
  void zawgyiIsConvertedAsIcuDoes(String text) {
    char[] chars = (text + "\n").toCharArray();
    assertThat(Zawgyi.isLikely(chars, text.length())).isTrue();
    Zawgyi.toUnicode(chars, text.length());
    // One shape for two medials leaves room for only the first.
    String expected =
        Transliterator.getInstance("Zawgyi-my").transliterate(text).replace("ွှ", "ွ");
    assertThat(new String(chars, 0, text.length())).isEqualTo(expected);
  }

  @Property(seed = "7", tries = 300)
  void noRepairMovesAnOffset(
      @ForAll
          @net.jqwik.api.constraints.Chars({
            '%', 'C', '3', 'A', '9', '\\', 'u', 'd', '8', '0', 'Ã', '©', 'ð', 'Ÿ', ' ', 'о', '´',
            '&', ';', '#', '<', '>', '=', '\r', '\n', 'N', 'ေ', 'ျ', 'က', '္', 'ם'
          })
          String text,
      @ForAll Repair repair) {
    StringBuilder read = new StringBuilder();
    for (tokenizer.open(text); tokenizer.next(); ) {
      tokenizer.read(repair.bit());
      read.append(tokenizer.words().source());
    }
    assertThat(read).hasSameSizeAs(text);
  }
}
