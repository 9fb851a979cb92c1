package io.wildling.spark;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF2;
import org.jspecify.annotations.Nullable;

/**
 * A text's language, confidence and reliability as a struct of {@link #TYPE}; null for null. The
 * second argument names the candidates, as in {@code 'de,fr'}; null or empty means all.
 */
public final class DescribeLanguage
    implements UDF2<@Nullable Object, @Nullable Object, @Nullable Row> {
  /** The result's type, in Spark's DDL. */
  public static final String TYPE = "struct<language:string,confidence:double,reliable:boolean>";

  private static final long serialVersionUID = 1;

  private record Narrowed(String candidates, LanguageDetector detector) {}

  /** The candidates are nearly always the same for every row. */
  private transient volatile @Nullable Narrowed last;

  /** For Spark, which makes it from its name. */
  public DescribeLanguage() {}

  @Override
  public @Nullable Row call(@Nullable Object text, @Nullable Object candidates) {
    if (text == null) {
      return null;
    }
    Detection answer =
        detector(
                candidates == null ? "" : DetectLanguage.asString(candidates, "list of candidates"))
            .detect(DetectLanguage.asString(text, "text"));
    return RowFactory.create(answer.tag(), answer.confidence(), answer.isReliable());
  }

  private LanguageDetector detector(String candidates) {
    Narrowed narrowed = last;
    if (narrowed == null || !narrowed.candidates().equals(candidates)) {
      narrowed =
          new Narrowed(
              candidates,
              candidates.isBlank()
                  ? LanguageDetector.standard()
                  : LanguageDetector.builder().languages(candidates.split(",", -1)).build());
      last = narrowed;
    }
    return narrowed.detector();
  }
}
