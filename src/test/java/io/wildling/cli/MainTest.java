package io.wildling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.Fixtures;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private static final String GERMAN = "Die Kinder spielen gern im Garten hinter dem Haus.";
  private static final String ENGLISH = "The children like to play in the garden behind the house.";

  private record Run(int status, String out, String err) {}

  @TempDir Path dir;

  private static Run run(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(args, new ByteArrayInputStream(input), out, err);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static Run run(String... args) {
    return run(new byte[0], args);
  }

  @Test
  void detectsArgumentsFilesAndStandardInputAlike() throws IOException {
    Run expected = run("detect", "Wo ist der Bahnhof?");
    assertThat(expected.out()).matches("de\t0\\.9[89]\\d\\d\n");
    assertThat(run("detect", "@somebody", "Wo", "ist", "der", "Bahnhof?")).isEqualTo(expected);
    assertThat(run("Wo ist der Bahnhof?\r\n".getBytes(StandardCharsets.UTF_16), "detect"))
        .isEqualTo(expected);
    assertThat(
            run(
                "detect",
                "--file",
                Fixtures.write(dir.resolve("a"), "\ufeffWo ist der Bahnhof?").toString()))
        .isEqualTo(expected);
  }

  @Test
  void givesOneAnswerALineInOrder() {
    byte[] input = (GERMAN + "\r\n\n" + ENGLISH + "\rand more\n").repeat(5000).getBytes(UTF_8);
    Run run = run(input, "detect", "--lines", "--threads", "3");
    assertThat(run.out().replaceAll("\t.*", "")).isEqualTo("de\nund\nen\n".repeat(5000));
    assertThat(run(input, "detect", "--lines", "--top", "3", "--spans").out().lines())
        .hasSize(15_000);
  }

  @Test
  void answersEachLineBeforeTheNextArrives() throws Exception {
    PipedOutputStream questions = new PipedOutputStream();
    PipedInputStream answers = new PipedInputStream();
    InputStream in = new PipedInputStream(questions);
    OutputStream out = new PipedOutputStream(answers);
    var status =
        CompletableFuture.supplyAsync(
            () -> Main.run(new String[] {"detect", "--lines"}, in, out, out));
    questions.write((GERMAN + "\n").getBytes(UTF_8));
    questions.flush();
    assertThat(new BufferedReader(new InputStreamReader(answers, UTF_8)).readLine())
        .startsWith("de\t");
    questions.close();
    assertThat(status.get()).isZero();
  }

  @Test
  void printsJsonWithSpans() {
    assertThat(
            run("detect", "--spans", "--format", "jsonl", GERMAN, ENGLISH)
                .out()
                .replaceAll("\\d\\.\\d{4}|true|false|(?<=^.{13})\\w+", "_"))
        .isEqualTo(
            """
            {"language":"_","confidence":_,"spans":[{"start":0,"end":51,"language":"de"},{"start":51,"end":108,"language":"en"}],"reliable":_}
            """);
    assertThat(run("detect", "--top", "2", "--languages", "sr", "да da").out().lines()).hasSize(2);
  }

  @Test
  void aLegacyEncodingIsRecognisedUnlessOneIsNamed() {
    byte[] russian = "Привет, как твои дела?".getBytes(Charset.forName("windows-1251"));
    assertThat(run(russian, "detect", "--lines"))
        .matches(run -> run.out().startsWith("ru\t") && run.err().contains("read as windows-1251"));
    assertThat(run(russian, "detect", "--encoding", "UTF-8").err()).contains("not valid UTF-8");
    assertThat(run(russian, "detect", "--encoding", "cp1251").out()).startsWith("ru\t");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | detect --languages germn x | did you mean de",
        "2 | detect --top 0 x | at least 1",
        "2 | detect --min-confidence 2 x | from 0 to 1",
        "2 | detect --encoding nope x | not an encoding",
        "2 | detect --file a x | not both",
        "2 | detct | Did you mean",
        "2 | compile default | --out",
        "2 | compile default --out x --guard big | fp16",
        "2 | eval eval/sample --budgets lots | not a size",
        "1 | detect --file missing.txt | missing.txt: no such file",
        "1 | detect --model pom.xml x | not a compiled model",
        "1 | compile src --out x | not a CSV model folder",
        "1 | train missing --out x | missing: no such file"
      })
  void failsWithAStatusAndACause(int status, String call, String message) {
    Run run = run(call.split(" ", -1));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
  }

  @Test
  void trainsCompilesListsAndEvaluates() {
    String model = dir.resolve("model").toString();
    String file = dir.resolve("m.wild").toString();
    assertThat(run("train", "eval/sample", "--out", model, "--counter", "bonsai").err())
        .contains("warning: de: thin data");
    assertThat(
            run("compile", model, "--out", file, "--languages", "de,ru", "--guard", "keys")
                .status())
        .isZero();
    assertThat(run("languages", "--model", file).out())
        .isEqualTo("de\tGerman\tLatn\tdeu\nru\tRussian\tCyrl\trus\n");
    assertThat(run("eval", "eval/sample", "--model", file, "--out", dir.toString()).out())
        .contains("the model lacks: da, en");
    assertThat(run("train", "--help").out()).contains("--base");
  }

  @Test
  void aHintThatNamesNoLanguageIsAWarning() {
    assertThat(run("detect", "--hint", "xx_YY", GERMAN))
        .matches(run -> run.status() == 0 && run.err().contains("warning: the hint \"xx_YY\""));
    assertThat(run("detect", "--hint", "de_AT.UTF-8", GERMAN).err()).isEmpty();
  }

  @Test
  void givesSharesFineSpansAndTheNewMessage() {
    assertThat(run("detect", "--shares", GERMAN, ENGLISH).out())
        .endsWith("\n52.9%\ten\n47.1%\tde\n");
    assertThat(run("detect", "--shares", "--format", "jsonl", GERMAN).out())
        .contains("\"shares\":{\"de\":1.0000}");
    assertThat(
            run("detect", "--spans", "--fine", "--languages", "de,en", "Das war wirklich very nice")
                .out())
        .endsWith("0-17\tde\n17-26\ten\n");
    assertThat(run("detect", "--skip-quoted", GERMAN + "\n> " + ENGLISH.repeat(3)).out())
        .startsWith("de\t");
  }

  private static String withoutConfidence(Run run) {
    return run.out().replaceAll("\\d\\.\\d{4}", "#");
  }

  @Test
  void labelsATableInItsOwnFormat() throws IOException {
    String table =
        "My export\r\nid;Text;size\r\n 007 ;\""
            + GERMAN
            + "\r\nEr sagte \"\"ja\"\"\";5\" disk\r\n\r\n2;"
            + ENGLISH;
    Path file = Files.writeString(dir.resolve("a.csv"), table, StandardCharsets.UTF_16);
    Run run = run("label", file.toString());
    assertThat(withoutConfidence(run))
        .isEqualTo(
            "\ufeff"
                + table
                    .replace("size", "size;language;confidence;reliable")
                    .replace("disk", "disk;de;#;true")
                + ";;en;#;true");
    assertThat(run.err()).contains("the text is \"text\"", "1   50.0%  de German");
    assertThat(run("label", file.toString(), "--out", dir.resolve("b.csv").toString()).out())
        .isEmpty();
    assertThat(dir.resolve("b.csv")).usingCharset(UTF_8).hasContent(run.out());
    assertThat(run("label", file.toString(), "--out", file.toString()).err())
        .contains("not overwritten");
    assertThat(run("label", dir.resolve("b.csv").toString()).err())
        .contains("already has \"language\"", "--prefix");
    assertThat(run("label", dir.resolve("b.csv").toString(), "--prefix", "x_").out())
        .contains("reliable;x_language;");
  }

  @Test
  void labelsJsonLinesFromACompressedPipe() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(("{\"n\": 1.10, \"msg\": \"" + GERMAN + "\"}\n").repeat(5000).getBytes(UTF_8));
    }
    assertThat(withoutConfidence(run(packed.toByteArray(), "label", "--text-column", "msg")))
        .isEqualTo(
            ("{\"n\": 1.10, \"msg\": \""
                    + GERMAN
                    + "\",\"language\":\"de\",\"confidence\":#,\"reliable\":true}\n")
                .repeat(5000));
  }

  @Test
  void filtersLinesAndRecordsUnchanged() {
    assertThat(
            run(
                    (" " + GERMAN + "\r\n" + ENGLISH + "\n42\n").repeat(4000).getBytes(UTF_8),
                    "filter",
                    "--keep",
                    "German,und")
                .out())
        .isEqualTo((" " + GERMAN + "\r\n42\n").repeat(4000));
    assertThat(
            run(
                    ("id\ttext\n1\t" + GERMAN + "\n2\t" + ENGLISH + "\n").getBytes(UTF_8),
                    "filter",
                    "--keep",
                    "en")
                .out())
        .isEqualTo("id\ttext\n2\t" + ENGLISH + "\n");
    assertThat(run("text,id\na,1\nb,2,3\n".getBytes(UTF_8), "filter", "--keep", "en").err())
        .contains("standard input:3: expected 2 cells");
  }

  @Test
  void answersForEachFileAndGoesOnPastBadOnes() throws IOException {
    Path german = Fixtures.write(dir.resolve("b/z.txt"), GERMAN);
    Path english = Fixtures.write(dir.resolve("c.txt"), ENGLISH);
    Files.write(dir.resolve("a.png"), "\u0089PNG\r\n".getBytes(StandardCharsets.ISO_8859_1));
    Run run = run("detect", "--files", "missing", dir.toString());
    assertThat(withoutConfidence(run)).isEqualTo("de\t#\t" + german + "\nen\t#\t" + english + "\n");
    assertThat(run.err()).contains("missing: no such file", "a.png: is not text, but a PNG image");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run("detect", german.toString()).err()).contains("this is a file's name");
  }

  @Test
  void saysHowFarEachLanguageCanBeTrusted() {
    assertThat(run("languages", "--details").out().lines())
        .hasSize(537)
        .allMatch(
            line ->
                line.matches("([^\t]*\t){4}\\d+\t[a-z -]+\t(\\d+\\.\\d\t[a-z-]+|not measured\t)"))
        .anyMatch(line -> line.matches("ru-Latn\t.*\trule-made\tnot measured\t"));
  }
}
