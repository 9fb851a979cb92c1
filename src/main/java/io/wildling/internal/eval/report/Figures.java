package io.wildling.internal.eval.report;

import io.wildling.internal.support.Sizes;
import java.math.BigDecimal;
import java.util.Locale;

/** Numbers as a report writes them, whatever the locale. */
final class Figures {
  private Figures() {}

  /** For a cell: a share as a percentage without its sign, or nothing for NaN. */
  static String percent(double share) {
    return Double.isNaN(share) ? "" : decimal(100 * share, 2);
  }

  /** For a sentence: a share as in 91.3%. */
  static String percentInProse(double share) {
    return decimal(100 * share, 1) + "%";
  }

  static String megabytesInProse(long bytes) {
    return Sizes.megabytes(bytes) + " MB";
  }

  /** A confidence as a person would type it. */
  static String confidence(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  static String decimal(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  static String grouped(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  /** As in "1 language" and "2,000 texts". */
  static String counted(int count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
