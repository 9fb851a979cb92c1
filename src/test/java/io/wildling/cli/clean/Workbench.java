package io.wildling.cli.clean;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.cli.Main;
import io.wildling.internal.io.Packer;
import io.wildling.internal.io.TextFiles;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands on files in a temporary folder, for which {@code @} stands in a command. */
abstract class Workbench {
  static final String GERMAN = "Die Lieferung kam leider viel zu spät bei uns an";
  static final String ENGLISH = "The parcel arrived much later than we had expected";
  static final String FRENCH = "La livraison est arrivée beaucoup trop tard chez nous";
  static final String FINNISH = "Paketti saapui meille paljon myöhemmin kuin odotimme";

  @TempDir Path dir;

  record Run(int status, String out, String err) {
    /** The output of a run that succeeded, without confidences. */
    String output() {
      assertThat(status).as(err).isZero();
      return out.replaceAll(",(\"confidence\":)?[01]\\.\\d{4},(\"reliable\":)?(true|false)", "");
    }

    String complaint() {
      assertThat(status).as(err).isNotZero();
      return err;
    }
  }

  static String jsonLines(String... texts) {
    return Arrays.stream(texts)
        .map(t -> "{\"text\":\"" + t + "\"}\n")
        .collect(Collectors.joining());
  }

  Run run(String command) {
    return pipe("", command);
  }

  Run succeed(String command) {
    Run run = run(command);
    assertThat(run.status).as(run.err).isZero();
    return run;
  }

  Run pipe(String input, String command) {
    String[] args =
        Arrays.stream(command.split(" ", -1))
            .map(word -> word.replace("@", dir + "/"))
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(args, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8).replace(dir + "/", ""));
  }

  /** Compressed if the name says so. */
  void write(String name, String content) throws IOException {
    Path file = dir.resolve(name);
    Files.createDirectories(file.getParent());
    try (OutputStream out = Packer.pack(Files.newOutputStream(file), file)) {
      out.write(content.getBytes(UTF_8));
    }
  }

  String read(String name) throws IOException {
    StringWriter text = new StringWriter();
    try (BufferedReader in = TextFiles.open(dir.resolve(name), UTF_8)) {
      in.transferTo(text);
    }
    return text.toString();
  }

  /** The files below a folder that are not hidden. */
  List<String> files(String folder) throws IOException {
    try (Stream<Path> paths = Files.walk(dir.resolve(folder))) {
      return paths
          .filter(Files::isRegularFile)
          .map(path -> dir.resolve(folder).relativize(path).toString().replace('\\', '/'))
          .filter(name -> !("/" + name).contains("/."))
          .sorted()
          .toList();
    }
  }
}
