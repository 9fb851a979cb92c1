package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.LanguageDetector;
import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibratorTest {
  private static final String ENGLISH = "the house is small and old";
  private static final String GERMAN = "das haus ist klein und alt";

  @TempDir Path dir;

  @Test
  void withoutHeldOutLinesTheConfidenceIsTheTypicalOne() throws IOException {
    assertThat(weights(model(List.of()))).isEqualTo(Calibration.TYPICAL.weights());
  }

  @Test
  void theConfidenceFollowsHowOftenTheHeldOutLinesComeOutRight() throws IOException {
    assertThat(confidenceInEnglish(ENGLISH, GERMAN)).isGreaterThan(0.95);
    // Here half of the lines that read as English are German ones.
    assertThat(confidenceInEnglish(ENGLISH, ENGLISH)).isBetween(0.35, 0.65);
  }

  @ParameterizedTest
  @ValueSource(strings = {"the  house", "\" the house\"", "\"the house \"", "\"the\n house\""})
  void spacesAroundTheWordsOfAHeldOutLineChangeNothing(String row) throws IOException {
    double[] plain = weights(model(Collections.nCopies(50, "the house")));
    assertThat(weights(model(Collections.nCopies(50, row)))).isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"  \"", "1 2 3", "\u0301\u0301\u0301", "the \udbff\udfff", "😀😀 漢字"})
  void anyHeldOutLineLoads(String row) throws IOException {
    Path model = model(Collections.nCopies(50, row));
    assertThat(LanguageDetector.builder().model(model).build().detect(GERMAN).tag())
        .isEqualTo("de");
  }

  @Test
  void aLineIsHalvedDownToOneWord() {
    assertThat(new Distortions(0).of(ENGLISH))
        .extracting(variant -> variant.text().split(" ", -1).length)
        .containsExactly(6, 3, 1);
  }

  @Test
  void eachTextAlsoComesStutteredEncipheredAndSpelledOut() {
    List<String> gibberish = new Distortions(0).of("hal").get(0).gibberish();
    assertThat(gibberish.get(0)).matches("(h|ha)\\1{2,}");
    assertThat(gibberish).endsWith("ibm", " h a l ");
  }

  private Path model(List<String> englishRows) throws IOException {
    return new HandModel(dir)
        .language("en", ENGLISH, englishRows.toArray(String[]::new))
        .language("de", GERMAN)
        .finish();
  }

  private static double[] weights(Path folder) throws IOException {
    Model model = ModelLoader.load(folder);
    return model.calibration().weights();
  }

  private double confidenceInEnglish(String englishLine, String germanLine) throws IOException {
    Path model =
        new HandModel(dir)
            .language("en", ENGLISH, Collections.nCopies(100, englishLine).toArray(String[]::new))
            .language("de", GERMAN, Collections.nCopies(100, germanLine).toArray(String[]::new))
            .finish();
    return LanguageDetector.builder().model(model).build().probability(ENGLISH, "en");
  }
}
