package io.wildling.spark;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** SQL functions that give a text column's language tag. Null gives null. */
public final class SparkDetector {
  private SparkDetector() {}

  /**
   * Registers {@code detect_language(text)}, which it returns, and {@link DescribeLanguage
   * describe_language(text, candidates)}. Both use the default model.
   */
  public static UserDefinedFunction register(SparkSession spark) {
    spark
        .udf()
        .register(
            "describe_language",
            functions.udf(new DescribeLanguage(), DataType.fromDDL(DescribeLanguage.TYPE)));
    return register(spark, "detect_language", new DetectLanguage());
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
        spark,
        name,
        text ->
            text == null
                ? null
                : shipped.value().detector().detect(DetectLanguage.asString(text, "text")).tag());
  }

  private static UserDefinedFunction register(
      SparkSession spark, String name, UDF1<@Nullable Object, @Nullable String> detect) {
    return spark.udf().register(name, functions.udf(detect, DataTypes.StringType));
  }
}
