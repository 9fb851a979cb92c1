package io.wildling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What hosts other than a plain JVM need of the library. */
class PlatformsTest {
  /** A caller that may read no file, as OpenSearch's own code is. */
  public static final class Caller {
    private Caller() {}

    public static void main(String[] args) {
      System.out.print(
          LanguageDetector.builder()
              .languages("deu", "no")
              .build()
              .detect("Wo ist der Bahnhof?")
              .tag());
    }
  }

  @Test
  @org.junit.jupiter.api.condition.EnabledForJreRange(
      max = org.junit.jupiter.api.condition.JRE.JAVA_23)
  void theDefaultModelLoadsUnderASecurityManager() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.security.manager",
                "-cp",
                "target/classes" + java.io.File.pathSeparator + "target/test-classes",
                Caller.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).endsWith("\nde");
  }

  @Test
  void nativeImageMetadataNamesEveryResourceOfDetection() throws IOException {
    Path classes = Path.of("target/classes");
    String metadata =
        Files.readString(
            classes.resolve("META-INF/native-image/io.wildling/wildling/resource-config.json"));
    List<String> resources = new ArrayList<>();
    for (String name : List.of("io", "text", "tag", "hash", "model", "score")) {
      try (Stream<Path> files = Files.list(classes.resolve("io/wildling/internal").resolve(name))) {
        files
            .filter(file -> Files.isRegularFile(file) && !file.toString().endsWith(".class"))
            .forEach(file -> resources.add(name + "/" + file.getFileName()));
      }
    }
    assertThat(resources)
        .hasSize(3)
        .allSatisfy(resource -> assertThat(metadata).contains("io/wildling/internal/" + resource));
  }
}
