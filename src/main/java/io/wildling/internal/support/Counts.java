package io.wildling.internal.support;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Whole numbers as people and spreadsheets write them, where that is unambiguous. */
public final class Counts {
  /** Leaves room to add up thousands of the largest counts. */
  public static final long MAX = 1_000_000_000_000_000L;

  /** 34,000,000 with any usual separator. A count is whole, so three digits are never decimals. */
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([,.' \u00a0\u202f’])\\d{3}(\\1\\d{3}){0,4}");

  /** 12.0 and 1.2E+07. */
  private static final Pattern DECIMAL =
      Pattern.compile("\\+?\\d{1,16}([.,]0{1,2})?|\\d([.,]\\d{1,16})?[eE]\\+?\\d{1,2}");

  private Counts() {}

  /** The count, or -1 if the text is none. */
  public static long parse(String text) {
    long value = 0;
    int digits = 0;
    for (; digits < text.length() && value <= MAX; digits++) {
      int digit = text.charAt(digits) - '0';
      if (digit < 0 || digit > 9) {
        return parseDecimal(text);
      }
      value = 10 * value + digit;
    }
    return digits > 0 && value <= MAX ? value : -1;
  }

  public static String complaint(String text) {
    return Problems.quote(text) + " is not a count; write a whole number from 0 to 10^15";
  }

  private static long parseDecimal(String text) {
    if (GROUPED.matcher(text).matches()) {
      return parse(text.replaceAll("\\D", ""));
    }
    if (!DECIMAL.matcher(text).matches()) {
      return -1;
    }
    BigDecimal value = new BigDecimal(text.replace(',', '.')).stripTrailingZeros();
    return value.scale() <= 0 && value.compareTo(BigDecimal.valueOf(MAX)) <= 0
        ? value.longValue()
        : -1;
  }
}
