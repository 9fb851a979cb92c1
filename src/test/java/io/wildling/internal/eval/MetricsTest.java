package io.wildling.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.Fixtures;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.PlainShards;
import io.wildling.internal.tag.LanguageInfo;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openjdk.jol.info.GraphLayout;

class MetricsTest {
  private static final double EXACT = 1e-9;

  /** de: 3 of 4 right. en: 1 of 2. xx, which the model lacks: 0 of 1. */
  private static Metrics tiny() {
    Metrics metrics = new Metrics(List.of("xx"));
    metrics.add("de", "de", 0.95, "a");
    metrics.add("de", "de-Latn", 0.95, "b");
    metrics.add("de", "de", 0.55, "twelve chars");
    metrics.add("de", "en", 0.55, "wrong");
    metrics.add("en", "en", 0.95, "e");
    metrics.add("en", "und", 0, "f");
    metrics.add("xx", "en", 0.95, "g");
    return metrics;
  }

  @Test
  void accuracyIsTheMeanOverLanguages() {
    assertThat(tiny().accuracy()).isCloseTo((0.75 + 0.5 + 0) / 3, within(EXACT));
    assertThat(tiny().accuracyOnKnown()).isCloseTo(0.625, within(EXACT));
  }

  @Test
  void precisionAndF1() {
    assertThat(tiny().languages())
        .extracting(Metrics.LanguageScore::precision)
        .containsExactly(1.0, 1.0 / 3, 0.0);
    assertThat(tiny().macroF1()).isCloseTo((6.0 / 7 + 0.4 + 0) / 3, within(EXACT));
  }

  @Test
  void calibrationError() {
    // The top bin claims 3.8 right and has 3; the middle one claims 1.1 and has 1.
    assertThat(tiny().calibrationError()).isCloseTo((0.8 + 0.1) / 7, within(EXACT));
  }

  @Test
  void confusionsAndLengths() {
    assertThat(tiny().confusions())
        .extracting(c -> c.tag() + ">" + c.answer() + c.examples())
        .containsExactly("xx>en[g]", "en>und[f]", "de>en[wrong]");
    assertThat(tiny().lengths())
        .extracting(b -> b.range() + ":" + b.texts() + ":" + b.accuracy())
        .containsExactly("1 to 10:6:0.5", "11 to 20:1:1.0");
  }

  @Test
  void eachLanguageHasItsOwnWorstConfusion() {
    Metrics metrics = tiny();
    metrics.add("de", "nl", 0.5, "first");
    metrics.add("de", "nl", 0.5, "second");
    assertThat(metrics.worstConfusion("de"))
        .contains(new Metrics.Confusion("de", "nl", 2, 2.0 / 6, List.of("first", "second")));
    assertThat(metrics.confusionsOfKnown())
        .extracting(Metrics.Confusion::tag)
        .containsExactly("en", "de", "de");
  }

  @ParameterizedTest
  @EnumSource(GuardKind.class)
  void bytesByPartAreWhatJolMeasures(GuardKind guard) throws IOException {
    Model model = ModelReader.read(Fixtures.FORMAT_1.resolve(guard.label() + ".wild"));
    long guards = 0;
    for (var script : model.scripts()) {
      for (var lexicon : List.of(script.words(), script.grams())) {
        // With the array of one reference that holds it.
        guards +=
            GraphLayout.parseInstance(((PlainShards) lexicon.shards()).guard(0)).totalSize() + 24;
      }
    }
    assertThat(model.size().guard()).isEqualTo(guards);
    assertThat(model.size().total())
        .isEqualTo(
            GraphLayout.parseInstance(model)
                .subtract(GraphLayout.parseInstance(guard, LanguageInfo.Role.LANGUAGE))
                .totalSize());
  }

  @Test
  void theHashMapBaselineIsSizedAsJolMeasures() throws IOException {
    MapBaseline baseline =
        new MapBaseline(ModelReader.read(Fixtures.FORMAT_1.resolve("keys.wild")));
    double measured = GraphLayout.parseInstance(baseline.model()).totalSize();
    assertThat(baseline.size().total() / measured).isCloseTo(1, within(0.01));
  }

  @Test
  void measuresTrust() {
    Metrics trust = new Metrics(List.of("xx"));
    trust.add("de", "de", 0.95, "");
    trust.add("de", "de", 0.6, "");
    trust.add("xx", "de", 0.9, "");
    trust.add("xx", "und", 0, "");
    assertThat(
            List.of(trust.rightAndReliable(), trust.wrongYetReliable(), trust.unknownYetReliable()))
        .containsExactly(0.25, 0.25, 0.5);
    assertThat(trust.thresholds().all())
        .contains(new Thresholds.Outcome(50, 4, 3, 1), new Thresholds.Outcome(91, 4, 1, 0));
  }
}
