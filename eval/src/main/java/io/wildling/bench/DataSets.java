package io.wildling.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * {@code label} as a whole process, on the same rows in three forms, and then on ten times as many
 * in the same heap. DuckDB writes the inputs, and counts the labels in the outputs.
 */
public final class DataSets {
  private static final long ROWS = Long.getLong("rows", 1_000_000);
  private static final int ROUNDS = Integer.getInteger("rounds", 3);
  private static final int SHARDS = 100;
  private static final String HEAP = "-Xmx160m";
  private static final double MAX_SLOWDOWN = 1.5;

  private enum Form {
    ONE_FILE("one JSON Lines file", 1, "jsonl"),
    SHARDED(SHARDS + " JSON Lines shards", SHARDS, "jsonl"),
    PARQUET("one Parquet file", 1, "parquet");

    final String title;
    final int files;
    final String extension;

    Form(String title, int files, String extension) {
      this.title = title;
      this.files = files;
      this.extension = extension;
    }
  }

  private final String jar;
  private final Path work;
  private final Statement sql;
  private final int sentences;

  private DataSets(String jar, Path work, Statement sql, int sentences) {
    this.jar = jar;
    this.work = work;
    this.sql = sql;
    this.sentences = sentences;
  }

  /** Takes the command-line jar, a folder of sentences and a scratch folder. */
  public static void main(String[] args) throws IOException, InterruptedException, SQLException {
    String[] texts = Texts.shuffled(Texts.read(Path.of(args[1])));
    Path work = Files.createTempDirectory(Files.createDirectories(Path.of(args[2])), "run");
    Table table;
    try (Connection duckDb = DriverManager.getConnection("jdbc:duckdb:");
        Statement sql = duckDb.createStatement()) {
      sql.execute("create table sentences (n integer, sentence varchar)");
      try (PreparedStatement insert =
          duckDb.prepareStatement("insert into sentences select unnest(range(?)), unnest(?)")) {
        insert.setInt(1, texts.length);
        insert.setObject(2, duckDb.createArrayOf("varchar", texts));
        insert.execute();
      }
      table = new DataSets(args[0], work, sql, texts.length).measure();
    } finally {
      delete(work);
    }
    table.finish();
  }

  private Table measure() throws IOException, InterruptedException, SQLException {
    Map<Form, List<Double>> seconds = new EnumMap<>(Form.class);
    for (Form form : Form.values()) {
      write(form, ROWS);
      seconds.put(form, new ArrayList<>());
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<Form, List<Double>> times : seconds.entrySet()) {
        times.getValue().add(label(times.getKey(), ROWS));
      }
    }
    Table table =
        new Table(
            "data sets",
            "`label` on",
            "rows a second",
            "time, as a multiple of the first",
            "rows a second, with ten times the rows");
    double first = Texts.median(seconds.getOrDefault(Form.ONE_FILE, List.of()));
    for (Map.Entry<Form, List<Double>> times : seconds.entrySet()) {
      Form form = times.getKey();
      double median = Texts.median(times.getValue());
      write(form, 10 * ROWS);
      double tenfold = label(form, 10 * ROWS);
      delete(work.resolve(form.name()));
      table.row(
          form.title,
          List.of(
              Table.format("%,.0f", (double) ROWS / median),
              Table.format("%.2f", median / first),
              Table.format("%,.0f", 10.0 * (double) ROWS / tenfold)));
      table.require(median <= MAX_SLOWDOWN * first, form.title + " is too slow");
    }
    return table;
  }

  /** A number makes each text unique, or Parquet would store the sentences in a dictionary. */
  private void write(Form form, long rows) throws IOException, SQLException {
    Path folder = Files.createDirectories(work.resolve(form.name()));
    for (int file = 0; file < form.files; file++) {
      sql.execute(
          "copy (select id, 'posts/' || id as source, sentence || ' ' || id as text from range("
              + (rows * file / form.files + ", " + rows * (file + 1) / form.files)
              + ") as ids(id) join sentences on n = id % "
              + sentences
              + ") to "
              + quoted(folder + "/part-" + file + "." + form.extension));
    }
  }

  /** Returns the seconds that it took. */
  private double label(Form form, long rows)
      throws IOException, InterruptedException, SQLException {
    Path out = work.resolve("labelled");
    String in = work.resolve(form.name()).toString();
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(Texts.java(HEAP, "-jar", jar, "label", in, "--out", out.toString()))
            .redirectErrorStream(true)
            .start();
    List<String> messages = process.inputReader().lines().toList();
    if (process.waitFor() != 0) {
      throw new IOException(form.title + ": " + String.join("\n", messages));
    }
    double seconds = Texts.secondsSince(start);
    try (ResultSet labels =
        sql.executeQuery("select count(language) from " + quoted(out + "/*." + form.extension))) {
      if (!labels.next() || labels.getLong(1) != rows) {
        throw new IllegalStateException(form.title + ": not one label for each row");
      }
    }
    delete(out);
    return seconds;
  }

  private static String quoted(String path) {
    return "'" + path.replace("'", "''") + "'";
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
