package io.wildling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.parquet.DuckDb;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParquetCommandsTest {
  private static final String TICKETS =
      """
      SELECT id, text, lang, [{'n': id}] AS nested FROM (VALUES
        (1, 'Wo ist der Bahnhof, und wann fährt der nächste Zug?', 'de'),
        (2, 'Where is the station, and when does the next train leave?', 'en'),
        (3, NULL, 'en')) t(id, text, lang)
      """;

  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void writeInput() {
    in = DuckDb.write(folder.resolve("tickets.parquet"), TICKETS);
    out = folder.resolve("out.parquet");
  }

  @Test
  void labelAddsColumns() {
    run("label", in, "--out", out);

    assertThat(DuckDb.rows("SELECT nested[1].n, language, reliable FROM '" + out + "'"))
        .containsExactly("1|de|true", "2|en|true", "3|und|false");
  }

  @Test
  void filterKeepsWholeRows() {
    run("filter", in, "--keep", "en", "--out", out);

    assertThat(DuckDb.typesAndValues("FROM '" + out + "'"))
        .isEqualTo(DuckDb.typesAndValues("FROM '" + in + "' WHERE id = 2"));
  }

  @Test
  void splitWritesAFileForEachLanguage() {
    Path sorted = folder.resolve("sorted");

    run("split", in, "--out", sorted);

    String query = "SELECT id, parse_path(filename)[-2] FROM read_parquet('%s', filename = true)";
    assertThat(DuckDb.rows(query.formatted(sorted + "/*/tickets.parquet")))
        .containsExactlyInAnyOrder("1|de", "2|en", "3|und");
  }

  @Test
  void evalReadsTheLabels() throws IOException {
    Path report = folder.resolve("report");

    assertThat(run("eval", in, "--out", report)).contains("the label is \"lang\"");
    assertThat(Files.readString(report.resolve("per-language.csv"))).contains(",de,", ",en,");
  }

  @Test
  void trainFindsParquetInALanguagesFolder() throws IOException {
    Path german = Files.createDirectories(folder.resolve("corpus/de"));
    DuckDb.write(german.resolve("000.parquet"), "SELECT text FROM '" + in + "' WHERE id = 1");
    Path english = folder.resolve("corpus/labelled.parquet");
    DuckDb.write(english, "FROM '" + in + "' WHERE id = 2");
    Path model = folder.resolve("model");

    run("train", folder.resolve("corpus"), "--out", model);

    assertThat(run("detect", "--model", model, "der nächste Zug")).startsWith("de");
    assertThat(run("detect", "--model", model, "the next train")).startsWith("en");
  }

  /** Runs a command that must succeed, and gives what it printed on both streams. */
  private static String run(Object... arguments) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    String[] args = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(args, InputStream.nullInputStream(), printed, printed);
    String text = printed.toString(StandardCharsets.UTF_8);
    assertThat(status).as(text).isZero();
    return text;
  }
}
