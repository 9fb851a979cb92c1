package io.wildling.spark;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

  private static final int MAX_KEPT = 256;

  /** By candidates. Those may come from a column, but a few lists serve nearly all rows. */
  private transient volatile @Nullable Map<String, LanguageDetector> detectors;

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
    Map<String, LanguageDetector> kept = detectors;
    if (kept == null || kept.size() > MAX_KEPT) {
      kept = new ConcurrentHashMap<>();
      detectors = kept;
    }
    return kept.computeIfAbsent(candidates, DescribeLanguage::among);
  }

  private static LanguageDetector among(String candidates) {
    return candidates.isBlank()
        ? LanguageDetector.standard()
        : LanguageDetector.builder().languages(candidates.split(",", -1)).build();
  }
}
