package io.wildling.spark;

import io.wildling.internal.cluster.Cluster;
import io.wildling.internal.cluster.PartialCounts;
import io.wildling.internal.cluster.TrainedLanguage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * Trains a model on a cluster, byte for byte as local training would. Each partition counts its own
 * text, and one task a language merges the counts; so an executor needs memory for one vocabulary,
 * and the driver for one language's pruned counts.
 */
public final class SparkTrainer {
  /** The number of a label that trains no language. */
  private static final int SKIPPED = -1;

  private SparkTrainer() {}

  /**
   * For spark-submit: takes a Spark format (parquet, json, csv), the input and the model folder.
   */
  public static void main(String[] args) throws IOException {
    if (args.length != 3) {
      System.err.println(
          "usage: SparkTrainer FORMAT INPUT OUT, with columns label and text in INPUT");
      System.exit(2);
    }
    try (SparkSession spark = SparkSession.builder().appName("wildling train").getOrCreate()) {
      train(read(spark, args[0], args[1]), Path.of(args[2]))
          .forEach(warning -> System.err.println("warning: " + warning));
    }
  }

  static Dataset<Row> read(SparkSession spark, String format, String input) {
    // For JSON, multiLine would mean one document a file instead of one a line.
    return spark
        .read()
        .format(format)
        .option("header", true)
        .option("escape", "\"")
        .option("multiLine", format.equalsIgnoreCase("csv"))
        .option("mode", "FAILFAST")
        .load(input);
  }

  /**
   * Trains on the columns {@code label} and {@code text}, or else those that local training would
   * find, writes the CSV model to a folder on the driver, and returns warnings about the data. Rows
   * without text, or labelled {@code und}, are skipped. Of an array of labels the first counts.
   *
   * @throws IOException if the folder holds something other than a model, or cannot be written
   * @throws IllegalArgumentException if there is no text, or a label is missing or cannot be used
   */
  public static List<String> train(Dataset<Row> data, Path out) throws IOException {
    Dataset<Row> rows = labelsAndTexts(data).where(functions.col("text").rlike("\\S"));
    Map<String, String> tagsByLabel = new HashMap<>();
    long skipped = 0;
    for (Row group : rows.groupBy("label").count().collectAsList()) {
      if (group.isNullAt(0)) {
        throw new IllegalArgumentException("a row has text but no label");
      }
      Optional<String> tag = Cluster.tag(group.getString(0));
      tag.ifPresent(found -> tagsByLabel.put(group.getString(0), found));
      skipped += tag.isPresent() ? 0 : group.getLong(1);
    }
    if (tagsByLabel.isEmpty()) {
      throw new IllegalArgumentException("the data holds no text with a language");
    }
    List<String> warnings = new ArrayList<>(train(rows, tagsByLabel, out));
    if (skipped > 0) {
      warnings.add("rows labelled und were skipped, since that is no language: " + skipped);
    }
    return warnings;
  }

  private static List<String> train(Dataset<Row> rows, Map<String, String> tagsByLabel, Path out)
      throws IOException {
    ArrayList<String> tags = new ArrayList<>(new TreeSet<>(tagsByLabel.values()));
    HashMap<String, Integer> partitions = new HashMap<>();
    tagsByLabel.forEach((label, tag) -> partitions.put(label, tags.indexOf(tag)));
    JavaRDD<Row> texts = rows.javaRDD();
    // A compressed file, or CSV with line breaks in its cells, comes as one partition.
    int cores = texts.context().defaultParallelism();
    JavaRDD<TrainedLanguage> languages =
        (texts.getNumPartitions() < cores ? texts.repartition(cores) : texts)
            .map(
                row ->
                    new Cluster.Text(
                        partitions.getOrDefault(row.getString(0), SKIPPED), row.getString(1)))
            .filter(text -> text.language() != SKIPPED)
            .mapPartitionsToPair(SparkTrainer::count)
            .partitionBy(new HashPartitioner(tags.size()))
            .values()
            .mapPartitionsWithIndex(
                (index, parts) -> List.of(Cluster.merge(tags.get(index), parts)).iterator(), true)
            .persist(StorageLevel.DISK_ONLY());
    try {
      return Cluster.write(out, () -> fetch(languages));
    } finally {
      languages.unpersist(false);
    }
  }

  private static Iterator<TrainedLanguage> fetch(JavaRDD<TrainedLanguage> languages) {
    // Trains all languages side by side; fetching them alone would train one after the other.
    languages.count();
    return languages.toLocalIterator();
  }

  private static Dataset<Row> labelsAndTexts(Dataset<Row> data) throws IOException {
    Cluster.Columns columns = Cluster.columns(List.of(data.columns()));
    Column label = functions.col(columns.label());
    // HPLT ranks each document's languages.
    if (data.select(label).schema().fields()[0].dataType() instanceof ArrayType) {
      label = functions.get(label, functions.lit(0));
    }
    label = label.cast("string");
    if (columns.script() != null) {
      label =
          functions.when(
              label.isNotNull(), functions.concat_ws("_", label, functions.col(columns.script())));
    }
    return data.select(label.as("label"), functions.col(columns.text()).cast("string").as("text"));
  }

  /** A partition's counts by language, made a batch at a time as Spark asks for them. */
  private static Iterator<Tuple2<Integer, PartialCounts>> count(Iterator<Cluster.Text> texts) {
    return new Iterator<>() {
      private Iterator<Map.Entry<Integer, PartialCounts>> batch = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        return batch.hasNext() || texts.hasNext();
      }

      @Override
      public Tuple2<Integer, PartialCounts> next() {
        batch = batch.hasNext() ? batch : Cluster.countBatch(texts).entrySet().iterator();
        Map.Entry<Integer, PartialCounts> counts = batch.next();
        return new Tuple2<>(counts.getKey(), counts.getValue());
      }
    };
  }
}
