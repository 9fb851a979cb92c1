package io.wildling.cli;

import io.wildling.LanguageDetector;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** {@code --adapt}: learns the mix of languages in a sample of the input. */
final class AdaptOption {
  /** The built-in prior outweighs a sample that is smaller. */
  private static final int FEWEST_USEFUL = 20;

  @Option(
      names = "--adapt",
      description = "Learn the input's mix of languages first, which helps its short rows.")
  private boolean wanted;

  boolean isWanted() {
    return wanted;
  }

  static LanguageDetector adapt(LanguageDetector detector, List<String> sample, Terminal terminal) {
    LanguageDetector adapted = detector.adaptedTo(sample);
    long rows = sample.stream().filter(text -> !text.isBlank()).count();
    if (rows < FEWEST_USEFUL) {
      terminal.warn(
          (rows == 1 ? "1 row is" : rows + " rows are")
              + " too few for --adapt, which needs dozens to learn a mix of languages");
    } else if (adapted.prior().equals(detector.prior())) {
      terminal.remark("found no language to adapt to");
    }
    if (!adapted.prior().equals(detector.prior())) {
      terminal.remark("adapted; to reuse this mix, pass --prior " + describe(adapted.prior()));
    }
    return adapted;
  }

  private static String describe(Map<String, Double> weights) {
    return weights.entrySet().stream()
        .map(
            weight ->
                weight.getKey()
                    + "="
                    + BigDecimal.valueOf(weight.getValue()).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(","));
  }
}
