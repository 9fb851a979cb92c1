package io.wildling.internal.eval.report;

import static io.wildling.internal.eval.Trials.baseline;
import static io.wildling.internal.eval.Trials.cut;
import static io.wildling.internal.eval.Trials.whole;
import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.Trial;
import io.wildling.internal.eval.Trials;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdviceTest {
  private static Report report(double target, Trial... trials) {
    return new Report(List.of(trials), target, Options.DEFAULT, true);
  }

  private static String advice(Metrics metrics) {
    return new Advice(report(0, whole(2, metrics))).advice(metrics.thresholds());
  }

  @Test
  void opensWithOneRecommendationItsReasonAndItsCommand() {
    Report report = report(0, whole(2, 76), whole(8, 85), cut(2, 91), cut(8, 91.5));
    assertThat(new TerminalText(report).render())
        .startsWith(
            """
            Recommended: 2MB fp8 for 2 languages, with 1.00 MB on disk and 2.00 MB in memory.
            Its accuracy on queries is 91.0%.
            It is the smallest within a point of the most accurate: 8.00 MB gets 91.5%.
            It answers only the 2 languages of your texts. With all 502 languages, 2.00 MB gets 76.0%.

            To build it:
              wildling compile default --languages de,en --budget 2MB --guard fp8 \
            --out model-2MB-2-languages.wild
            """);
  }

  @Test
  void saysWhatATargetTakesWithoutTheCut() {
    assertThat(new Advice(report(0.85, whole(2, 76), whole(8, 85), cut(1, 86))).reasons())
        .contains(
            "The smallest model that reaches 85.0% is this one.",
            "It answers only the 2 languages of your texts. With all 502 languages, 8.00 MB gets"
                + " 85.0%.");
  }

  @Test
  void baselinesAreOnThePageAndNotInTheTerminal() throws IOException {
    Report report = report(0, whole(2, 76), baseline(2, 70));
    assertThat(new TerminalText(report).render()).doesNotContain("words alone");
    assertThat(new HtmlPage(report).render()).contains("2MB words alone (cannot be shipped)");
  }

  @Test
  void languagesThatTheModelLacksAreNamedAndHideNoConfusion() {
    List<String> missing = IntStream.range(10, 70).mapToObj(n -> "label" + n).toList();
    Metrics metrics = Trials.metrics(missing, 97.6);
    missing.forEach(tag -> metrics.add(tag, "de", 0.5, "text"));
    Report report = report(0, whole(2, metrics));
    assertThat(String.join(" ", new Advice(report).reasons()))
        .contains("is 97.6%, in the languages that it knows")
        .contains("60 languages that the model lacks: label10, label11")
        .contains("label21 and 48 more. Counting those as wrong, the accuracy is 1.6%.");
    assertThat(new Tables(report).confusions(metrics).toText())
        .contains("de German  en English")
        .doesNotContain("label");
    assertThat(new CsvTables(report).confusions().toText()).contains("label69", "text 976");
  }

  @Test
  void aSetWithNoneOfTheModelsLanguagesHasNoAccuracy() {
    Metrics metrics = Trials.metrics(List.of("de"), 0);
    assertThat(new Advice(report(0, whole(2, metrics), whole(8, metrics))).reasons())
        .startsWith(
            "It knows none of the languages of queries.",
            "Accuracy cannot tell the sizes apart, so this is just the smallest.");
  }

  @Test
  void namesTheThresholdForOnePercentErrors() {
    assertThat(advice(Trials.metrics(List.of(), 90)))
        .isEqualTo(
            "For at most 1% errors, use --min-confidence 0.61: 90.0% of the texts are answered, and"
                + " 0.0% of those answers are wrong.");
    assertThat(advice(Trials.metrics(List.of(), 99.5))).contains("no --min-confidence is needed");
    assertThat(advice(Trials.metrics(List.of(), 20))).contains("rests on only 200 answers");
    assertThat(advice(Trials.metrics(List.of(), 0)))
        .startsWith(
            "No --min-confidence brings the errors down to 1%: at 0.6, 100.0% of the texts");
  }

  @Test
  void advisesNoThresholdBelowTheOneThatWasMeasuredWith() {
    Metrics metrics = Trials.metrics(List.of(), 100);
    Report report =
        new Report(
            List.of(whole(2, metrics)), 0, Options.DEFAULT.withMinimumConfidence(0.85), true);
    assertThat(new Advice(report).advice(metrics.thresholds()))
        .contains("use --min-confidence 0.85:");
    assertThat(new Tables(report).thresholds(metrics.thresholds()).toText().lines())
        .extracting(line -> line.split(" ", -1)[0])
        .containsExactly("min-confidence", "0.85", "0.9", "0.95", "0.99");
  }
}
