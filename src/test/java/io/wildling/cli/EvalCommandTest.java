package io.wildling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalCommandTest {
  @TempDir Path dir;

  private static String run(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int status =
        Main.run(
            args,
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            OutputStream.nullOutputStream());
    assertThat(status).isZero();
    return out.toString(UTF_8);
  }

  /** Labels a text as {@code detect} does with an option: right with it, and wrong without. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hotel | --min-confidence=0.95",
        "morgen | --hint=nl",
        "hotel | --prior=pl=1e6",
        "Guten Morgen | --exclude=de",
        "hotel | --languages=fi",
        "taxi | --no-prior",
        "Vielen Dank!~> The parcel was sent on Monday and should arrive by the end of this week. |"
            + " --skip-quoted"
      })
  void measuresWhatDetectAnswersWithTheSameOption(String lines, String option) throws IOException {
    String text = lines.replace('~', '\n');
    String tag = run(text, "detect", option).split("\\s", -1)[0];
    Path set = Fixtures.write(dir.resolve("set.csv"), "label,text\n" + tag + ",\"" + text + "\"\n");
    assertThat(run("", "eval", set.toString(), option)).contains("accuracy on set.csv is 100.0%");
    assertThat(run("", "eval", set.toString())).contains("accuracy on set.csv is 0.0%");
  }

  @Test
  void measuresASetThatIsLargerThanTheHeap() throws Exception {
    Path set = dir.resolve("de.txt");
    try (Writer out = Files.newBufferedWriter(set)) {
      for (int line = 0; line < 40_000; line++) {
        out.write("Mein Nachbar repariert alte Fahrräder " + "0123456789".repeat(100) + "\n");
      }
    }
    List<String> command =
        Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx32m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "eval",
                set,
                "--model",
                Fixtures.FORMAT_3.resolve("fp8.wild"))
            .map(String::valueOf)
            .toList();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("de.txt  40,000");
    assertThat(process.waitFor()).isZero();
  }
}
