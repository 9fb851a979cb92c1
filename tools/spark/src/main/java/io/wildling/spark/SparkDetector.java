package io.wildling.spark;

import io.wildling.LanguageDetector;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** SQL functions that give a text column's language tag. Null gives null. */
public final class SparkDetector {
  private SparkDetector() {}

  /** Registers {@code detect_language(text)}, with the default model, and returns it. */
  public static UserDefinedFunction register(SparkSession spark) {
    return register(
        spark,
        "detect_language",
        text -> text == null ? null : LanguageDetector.standard().detect(text).tag());
  }

  /**
   * Registers a function with another model and returns it. The model is a compiled file or a CSV
   * folder on the driver; each executor receives and loads it once.
   *
   * @throws IOException if the model is missing or damaged
   */
  public static UserDefinedFunction register(SparkSession spark, String name, Path model)
      throws IOException {
    Broadcast<ShippedModel> shipped =
        JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(new ShippedModel(model));
    return register(
        spark, name, text -> text == null ? null : shipped.value().detector().detect(text).tag());
  }

  private static UserDefinedFunction register(
      SparkSession spark, String name, UDF1<@Nullable String, @Nullable String> detect) {
    return spark.udf().register(name, functions.udf(detect, DataTypes.StringType));
  }
}
