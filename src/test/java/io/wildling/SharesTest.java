package io.wildling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SharesTest {
  private final LanguageDetector detector = LanguageDetector.standard();
  private final Detection german = detector.detect("Wo ist der Bahnhof?");

  @Test
  void sharesThatAgreeWithTheAnswerStayAsTheyAre() {
    assertThat(Shares.ledBy(german, Map.of("en", 0.25, "de", 0.75)))
        .containsExactly(Map.entry("de", 0.75), Map.entry("en", 0.25));
    assertThat(Shares.ledBy(Detection.UNDETERMINED, Map.of("de", 0.25, "en", 0.75)))
        .containsExactly(Map.entry("en", 0.75), Map.entry("de", 0.25));
  }

  @Test
  void aLargerShareThanTheAnswersIsPooledWithIt() {
    assertThat(Shares.ledBy(german, Map.of("cs", 0.5, "de", 0.375, "en", 0.125)))
        .containsExactly(Map.entry("de", 0.4375), Map.entry("cs", 0.4375), Map.entry("en", 0.125));
  }

  @Provide
  Arbitrary<List<String>> lines() {
    return Arbitraries.of(
            "Das ist leider zu teuer.",
            "What about the other one?",
            "Merci beaucoup",
            "今日は雨です。",
            "Total 12,50",
            "asdfgh jkl",
            "x = f(y);",
            "Спасибо большое!",
            "Anna Berg")
        .list()
        .ofMaxSize(12);
  }

  @Property(seed = "28")
  void theAnswerIsTheLargestShareOrUnd(@ForAll("lines") List<String> lines) {
    String text = String.join("\n", lines);
    Detection answer = detector.detect(text);
    Map<String, Double> shares = detector.shares(text);
    if (answer.language().isPresent()) {
      assertThat(shares.keySet()).first().isEqualTo(answer.tag());
      assertThat(List.copyOf(shares.values())).isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(shares.values().stream().reduce(0.0, Double::sum)).isCloseTo(1, within(1e-9));
    }
  }
}
