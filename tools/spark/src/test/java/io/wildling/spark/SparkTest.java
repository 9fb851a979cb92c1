package io.wildling.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.train.Trainer;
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
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkTest {
  private static SparkSession spark;

  @TempDir Path dir;

  @BeforeAll
  static void start() {
    spark =
        SparkSession.builder()
            .master("local[2]")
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
}
