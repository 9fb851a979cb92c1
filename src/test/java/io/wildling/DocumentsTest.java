package io.wildling;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Texts that are mostly not their prose, or not as written. They are model-written and labelled.
 */
class DocumentsTest {
  private final LanguageDetector detector = LanguageDetector.standard();

  static Stream<Arguments> texts() {
    String code = "if the file is not found:\n    print(\"please try again later\")\n";
    return Stream.of(
        Arguments.of("fr", "Pourquoi ce script échoue-t-il ?\n```\n" + code.repeat(60) + "```"),
        Arguments.of("it", "La pagina non si apre più.\n" + "Loading...\n".repeat(2000)),
        Arguments.of("ja", "次の積分を求めよ。$$\\int_0^1 \\sin x \\, dx \\text{ where it is small}$$"),
        Arguments.of("fr", "bonne nuit (っ˘ω˘ς )"),
        Arguments.of("es", "ja".repeat(300) + " no puedo más"),
        Arguments.of("pt", "#BomDia #PartiuPraia"),
        Arguments.of("he", reversed("הילדים אוהבים לשחק בגינה שמאחורי הבית")),
        Arguments.of("fa", reversed("بچه‌ها دوست دارند در باغ پشت خانه بازی کنند")),
        Arguments.of("my", "ကေလးေတြက အိမ္ေနာက္က ဥယ်ာဥ္ထဲမွာ ကစားေနၾကတယ္"),
        Arguments.of(
            "zh",
            """
            [Script Info]
            Title: The last train home
            [Events]
            Dialogue: 0,0:00:01.00,0:00:02.00,Default,,0,0,0,,我们这就出发吧
            """));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void everyCallSeesTheSameProse(String tag, String text) throws IOException {
    Detection answer = detector.detect(text);
    assertThat(answer.tag()).isEqualTo(tag);
    assertThat(answer.isReliable()).isTrue();
    assertThat(detector.detect(new StringReader(text))).isEqualTo(answer);
    assertThat(detector.shares(text)).containsOnlyKeys(tag);
    assertThat(detector.spans(text)).extracting(Span::tag).containsExactly(tag);
  }

  @Test
  void twoLettersOverAndOverAreNoLanguage() {
    assertThat(detector.detect("qz".repeat(1_000_000)).tag()).isEqualTo("und");
  }

  private static String reversed(String line) {
    return new StringBuilder(line).reverse().toString();
  }
}
