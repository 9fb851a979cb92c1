package io.wildling.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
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
        "SPACED_LETTERS | o p e n  n o w | open now",
        "LOOSE_ACCENTS | sch¨on ˇcas | schön čas"
      })
  void isSuspectedAndGivesTheWordsUnderneath(Repair repair, String text, String expected) {
    tokenizer.open(text);
    tokenizer.next();
    assertThat(tokenizer.suspectedRepairs() & repair.bit()).isNotZero();
    tokenizer.read(repair);
    Words words = tokenizer.words();
    assertThat(
            IntStream.range(0, words.count())
                .mapToObj(words::text)
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Schöne Grüße, à bientôt", "Съешь ещё этих булок", "今日は良い天気ですね"})
  void cleanTextIsNotSuspected(String text) {
    tokenizer.open(text);
    tokenizer.next();
    assertThat(tokenizer.suspectedRepairs()).isZero();
  }

  @Property(seed = "7", tries = 300)
  void noRepairMovesAnOffset(
      @ForAll
          @net.jqwik.api.constraints.Chars({
            '%', 'C', '3', 'A', '9', '\\', 'u', 'd', '8', '0', 'Ã', '©', 'ð', 'Ÿ', ' ', 'о', '´',
            '&', ';', '#', '<', '>'
          })
          String text,
      @ForAll Repair repair) {
    StringBuilder read = new StringBuilder();
    for (tokenizer.open(text); tokenizer.next(); ) {
      tokenizer.read(repair);
      read.append(tokenizer.words().source());
    }
    assertThat(read).hasSameSizeAs(text);
  }
}
