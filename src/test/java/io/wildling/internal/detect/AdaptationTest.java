package io.wildling.internal.detect;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Tuning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AdaptationTest {
  private static final String DANISH =
      "Jeg har ikke tid til at købe noget i dag, fordi jeg skal arbejde.";
  private static final String CZECH = "Dnes nemám čas nic kupovat, protože musím být v práci.";

  private final Detector detector = new Detector(Stages.MODEL, Options.DEFAULT, Tuning.DEFAULT);

  @Test
  void weighsUpTheLanguagesOfTheSampleAndNoOthers() {
    Map<String, Double> weights =
        Adaptation.adapt(detector, Collections.nCopies(100, DANISH)).prior();
    assertThat(weights).containsOnlyKeys("da");
    assertThat(weights.get("da")).isGreaterThan(20);
  }

  @Test
  void aFewStrayTextsChangeNothing() {
    List<String> sample = new ArrayList<>(Collections.nCopies(100, DANISH));
    sample.addAll(Collections.nCopies(3, CZECH));
    assertThat(Adaptation.adapt(detector, sample).prior()).containsOnlyKeys("da");
  }

  @Test
  void theCallersWeightsStay() {
    Detector weighted = detector.with(Options.DEFAULT.withPrior(Map.of("fi", 0.5)));
    assertThat(Adaptation.adapt(weighted, Collections.nCopies(100, DANISH)).prior())
        .containsEntry("fi", 0.5)
        .containsKey("da");
  }

  @Test
  void aSampleWithoutLanguageLeavesTheOptionsAsTheyAre() {
    assertThat(Adaptation.adapt(detector, List.of("", "42", "!!!"))).isEqualTo(Options.DEFAULT);
  }
}
