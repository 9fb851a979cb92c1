package io.wildling.spark;

import io.wildling.LanguageDetector;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;

/** A text's language tag by the default model; null for null. For {@code registerJavaFunction}. */
public final class DetectLanguage implements UDF1<@Nullable Object, @Nullable String> {
  private static final long serialVersionUID = 1;

  /** For Spark, which makes it from its name. */
  public DetectLanguage() {}

  @Override
  public @Nullable String call(@Nullable Object text) {
    return text == null ? null : LanguageDetector.standard().detect(asString(text, "text")).tag();
  }

  /** Spark does not check a Java function's arguments, and would fail with a bare cast error. */
  static String asString(Object value, String argument) {
    if (value instanceof String string) {
      return string;
    }
    throw new IllegalArgumentException(
        "the "
            + argument
            + " must be a string, but the column holds "
            + value.getClass().getSimpleName()
            + "; cast it to string");
  }
}
