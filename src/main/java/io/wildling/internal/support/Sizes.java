package io.wildling.internal.support;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Byte sizes in words. A megabyte is 1,000,000 bytes. */
public final class Sizes {
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,12}(?:\\.\\d{1,9})?) ?(?:([kmg])(i?))?b?", Pattern.CASE_INSENSITIVE);

  private Sizes() {}

  public static long parse(String text) {
    Matcher size = SIZE.matcher(text.strip());
    if (!size.matches()) {
      throw new IllegalArgumentException(
          Problems.quote(text) + " is not a size; write it like 6MB, 1.5MB, 800KB or 500000");
    }
    BigDecimal bytes = new BigDecimal(size.group(1));
    if (size.group(2) != null) {
      int power = "kmg".indexOf(size.group(2).toLowerCase(Locale.ROOT)) + 1;
      bytes = bytes.multiply(BigDecimal.valueOf(size.group(3).isEmpty() ? 1000 : 1024).pow(power));
    }
    return bytes.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
  }

  /** The exact size in its shortest form, which {@link #parse} reads back. */
  public static String exact(long bytes) {
    boolean large = bytes >= 1_000_000;
    return BigDecimal.valueOf(bytes, large ? 6 : 3).stripTrailingZeros().toPlainString()
        + (large ? "MB" : "KB");
  }

  public static String megabytes(long bytes) {
    return BigDecimal.valueOf(bytes, 6).setScale(2, RoundingMode.HALF_UP).toPlainString();
  }
}
