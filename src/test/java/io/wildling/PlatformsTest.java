package io.wildling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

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

  /** Loads the default model as Android serves it: from a stream that does not know its length. */
  public static final class Streamer extends URLStreamHandler {
    public static void main(String[] args) throws IOException {
      URL model = new URL("asset", null, -1, "default.wild", new Streamer());
      System.out.print(
          LanguageDetector.builder().model(model).build().detect("Wo ist der Bahnhof?").tag());
    }

    @Override
    protected URLConnection openConnection(URL url) {
      return new URLConnection(url) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() throws IOException {
          return Files.newInputStream(
              Path.of("target/classes/io/wildling/internal/model/default.wild"));
        }
      };
    }
  }

  private static String output(String option, Class<?> main) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-cp",
                "target/classes" + File.pathSeparator + "target/test-classes",
                main.getName())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_23)
  void theDefaultModelLoadsUnderASecurityManager() throws IOException {
    assertThat(output("-Djava.security.manager", Caller.class)).endsWith("\nde");
  }

  @Test
  void aStreamOfUnknownLengthLoadsInAHeapThatHoldsOneModel() throws IOException {
    assertThat(output("-Xmx40m", Streamer.class)).isEqualTo("de");
  }

  @Test
  void nativeImageMetadataNamesEveryResourceOfDetection() throws IOException {
    Path classes = Path.of("target/classes");
    String metadata =
        Files.readString(
            classes.resolve("META-INF/native-image/io.wildling/wildling/resource-config.json"));
    List<String> resources = new ArrayList<>();
    for (String name : List.of("io", "text", "mail", "tag", "hash", "model", "score")) {
      try (Stream<Path> files = Files.list(classes.resolve("io/wildling/internal").resolve(name))) {
        files
            .filter(file -> Files.isRegularFile(file) && !file.toString().endsWith(".class"))
            .forEach(file -> resources.add(name + "/" + file.getFileName()));
      }
    }
    assertThat(resources)
        .hasSize(4)
        .allSatisfy(resource -> assertThat(metadata).contains("io/wildling/internal/" + resource));
  }
}
