package io.wildling.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.train.Trainer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkTest {
  private static SparkSession spark;

  @TempDir Path dir;

  @BeforeAll
  static void start() throws IOException {
    // Executors start from a Spark home. Its jars must not hold the library: they get the bundle.
    Path jars = Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
    for (String entry :
        System.getProperty("surefire.test.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      if (entry.endsWith(".jar")
          && !entry.contains("wildling")
          && !entry.contains("commons-csv")
          && !entry.contains("fastutil")) {
        Files.deleteIfExists(jars.resolve(jar.getFileName()));
        Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
      }
    }
    spark =
        SparkSession.builder()
            .master("local-cluster[2,1,1024]")
            .config("spark.jars", System.getProperty("bundle"))
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 3)
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static Dataset<Row> frame(List<Row> rows) {
    return spark
        .createDataFrame(rows, StructType.fromDDL("label string, text string"))
        .repartition(4);
  }

  private static List<String> query(String sql) {
    return spark.sql(sql).as(Encoders.STRING()).collectAsList();
  }

  @Test
  void detectsAColumn() {
    SparkDetector.register(spark);
    assertThat(
            query(
                "SELECT detect_language(t) FROM VALUES ('Wo ist der Bahnhof?'), (NULL), ('42') AS"
                    + " v(t)"))
        .containsExactly("de", null, "und");
  }

  @Test
  void trainsTheSameBytesAsOneMachineAndDetectsWithThem() throws IOException {
    Random random = new Random(1);
    List<Row> rows = new ArrayList<>(List.of(RowFactory.create("de", null)));
    StringBuilder tsv = new StringBuilder("label\ttext\n");
    for (int i = 0; i < 9000; i++) {
      String label = List.of("deu_Latn", "DE", "own").get(i % 3);
      char first = i % 3 == 2 ? 'n' : 'a';
      String text =
          random
              .ints(30, 0, 9)
              .mapToObj(n -> n > 6 ? " " : Character.toString(first + n))
              .collect(Collectors.joining());
      rows.add(RowFactory.create(label, text));
      tsv.append(label).append('\t').append(text).append('\n');
    }
    Path local = dir.resolve("local");
    Trainer.create().corpus(Files.writeString(dir.resolve("corpus.tsv"), tsv)).train(local);
    SparkTrainer.train(frame(rows), dir.resolve("spark"));
    try (Stream<Path> paths = Files.walk(local)) {
      List<Path> files = paths.filter(Files::isRegularFile).toList();
      assertThat(files)
          .hasSize(8)
          .allSatisfy(
              file ->
                  assertThat(dir.resolve("spark").resolve(local.relativize(file)))
                      .hasSameBinaryContentAs(file));
    }

    SparkDetector.register(spark, "mine", dir.resolve("spark"));
    assertThat(query("SELECT mine(t) FROM VALUES ('no torso'), (NULL), ('bad cafe') AS v(t)"))
        .containsExactly("own", null, "de");
  }

  @Test
  void badInputFailsOnTheDriverWithItsCause() {
    assertThatThrownBy(
            () -> SparkTrainer.train(frame(List.of(RowFactory.create("../x", "a"))), dir))
        .hasMessageContaining("is not a label");
    assertThatThrownBy(() -> SparkTrainer.train(frame(List.of(RowFactory.create(null, "a"))), dir))
        .hasMessageContaining("no label");
    assertThatThrownBy(() -> SparkDetector.register(spark, "bad", Path.of("pom.xml")))
        .hasMessageContaining("not a compiled model");
  }

  @Test
  void describesAColumnAmongCandidates() {
    SparkDetector.register(spark);
    assertThat(
            query(
                "SELECT concat_ws(' ', d.language, d.reliable, d.confidence > 0.99) FROM (SELECT"
                    + " describe_language(t, c) d FROM (SELECT /*+ REPARTITION(1) */ * FROM VALUES"
                    + " ('Die Kinder spielen gern im Garten', NULL), ('Les enfants aiment le"
                    + " jardin', 'nl'), (NULL, '') AS v(t, c)))"))
        .containsExactlyInAnyOrder("de true true", "nl false false", "");
    assertThatThrownBy(() -> query("SELECT detect_language(id) FROM range(1)"))
        .rootCause()
        .hasMessageContaining("must be a string, but the column holds Long");
  }

  /** PySpark's registerJavaFunction calls this method, which Java's view of Spark 4 hides. */
  @Test
  void theFunctionCanBeRegisteredByItsClassName() throws ReflectiveOperationException {
    Object functions = spark.udf();
    functions
        .getClass()
        .getMethod("registerJava", String.class, String.class, DataType.class)
        .invoke(functions, "by_name", "io.wildling.spark.DetectLanguage", null);
    assertThat(query("SELECT by_name(concat('Wo ist der Bahnhof ', id)) FROM range(1)"))
        .containsExactly("de");
  }

  @Test
  void aCellMayHoldALineBreak() throws IOException {
    Path file =
        Files.writeString(dir.resolve("a.csv"), "label,text\nde,\"erste Zeile\nzweite, Zeile\"\n");
    assertThat(SparkTrainer.read(spark, "csv", file.toString()).collectAsList())
        .containsExactly(RowFactory.create("de", "erste Zeile\nzweite, Zeile"));
  }

  @Test
  void takesTheFirstOfHpltsLanguagesAndSkipsUnd() throws IOException {
    Dataset<Row> data =
        spark.sql(
            "SELECT * FROM VALUES (array('deu_Latn', 'nld_Latn'), 'guten Morgen'),"
                + " (array('und'), 'qwrt') AS v(lang, text)");
    assertThat(SparkTrainer.train(data, dir.resolve("hplt")))
        .contains("rows labelled und were skipped, since that is no language: 1");
    assertThat(dir.resolve("hplt/words").toFile().list()).containsExactly("de.csv.gz");
  }

  @Test
  void findsTheColumnsOfFineWeb() throws IOException {
    String parquet = dir.resolve("fineweb").toString();
    spark
        .sql("SELECT 'dobro jutro' text, 'srp' language, 'Latn' language_script")
        .write()
        .parquet(parquet);
    SparkTrainer.train(SparkTrainer.read(spark, "parquet", parquet), dir.resolve("web"));
    assertThat(dir.resolve("web/languages.csv")).content().contains("sr-Latn,");
    assertThatThrownBy(() -> SparkTrainer.train(spark.sql("SELECT 'a' text, 1 kind"), dir))
        .hasMessageContaining("kind");
  }
}
