package io.wildling.internal.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.internal.Stages;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import java.util.List;
import org.junit.jupiter.api.Test;

class DetectorTest {
  private static final String GERMAN =
      """
      Am Morgen sind wir mit dem ersten Zug in die Stadt gefahren, weil das Auto nicht mehr lief.
      Dort hat uns meine Schwester abgeholt, die seit drei Jahren in einer kleinen Wohnung lebt.
      Sie wollte uns unbedingt den neuen Markt zeigen, aber es regnete den ganzen Vormittag.
      Also haben wir zuerst etwas gegessen und sind danach für zwei Stunden ins Museum gegangen.
      Erst gegen Abend wurde es wieder trocken, und wir konnten noch ein wenig am Fluss sitzen.
      """;
  private static final String ENGLISH =
      """
      The next day we had to get up early, because the only bus of the week was leaving at six.
      Nobody had told us that the tickets could not be bought from the driver any longer.
      An old man who was waiting with us sold us two of his own, and would not take any more money.
      We talked about his garden for most of the way, and he gave us some apples when he got off.
      By the time that we came home it was dark, and the neighbours had already fed the cat.
      """;

  private static Detector fresh() {
    return new Detector(Stages.MODEL, Options.DEFAULT, Tuning.DEFAULT);
  }

  @Test
  void theLargerPartOfALongTextWinsWhereverItStands() {

    for (String text :
        List.of(
            ENGLISH + GERMAN.repeat(3),
            GERMAN.repeat(3) + ENGLISH,
            GERMAN + ENGLISH.repeat(2) + GERMAN.repeat(3))) {
      assertThat(fresh().guess(text).tag()).isEqualTo("de");
    }
  }

  @Test
  void turningEarlyExitOffLeavesTheRepairsAlone() {
    Tuning thorough = Tuning.DEFAULT.with(Parameter.EXIT_TRUST, 2);
    String stretched = "wir sind heute nicht in der Stadt und das ist sooo gut";
    Detector.Job<String, String> clean = (pipeline, text) -> pipeline.open(text).clean();
    assertThat(new Detector(Stages.MODEL, Options.DEFAULT, thorough).run(clean, stretched))
        .isEqualTo(stretched);
  }

  @Test
  void aPipelineIsLentAgainUnlessItsJobFailed() {
    Detector detector = fresh();
    Detector.Job<String, Pipeline> reveal = (pipeline, text) -> pipeline;
    Pipeline first = detector.run(reveal, "");
    assertThat(detector.run(reveal, "")).isSameAs(first);

    assertThatThrownBy(() -> detector.guess(null)).isInstanceOf(NullPointerException.class);
    assertThat(detector.run(reveal, "")).isNotSameAs(first);
  }

  @Test
  void anAnswerDoesNotDependOnTheTextsBeforeIt() {
    List<String> texts =
        List.of(
            "hotel",
            "x = f(y); // ok",
            "Wo ist der Bahnhof? ".repeat(200),
            "schÃ¶n",
            "да da 東京",
            "");
    Detector reused = fresh();
    for (int i = 0; i < 36; i++) {
      String text = texts.get((i + i / 6 * i) % 6);

      assertThat(reused.guess(text)).isEqualTo(fresh().guess(text));
    }
  }
}
