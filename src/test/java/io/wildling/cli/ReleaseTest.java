package io.wildling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.wildling.LanguageDetector;
import io.wildling.cli.http.Server;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Replays what the last release did. Figures may improve, and JSON and CSV may gain fields. */
class ReleaseTest {
  private static final Path RECORDED = Path.of("src/test/resources/released");

  @Test
  void commandLinesStillWork(@TempDir Path dir) throws IOException {
    List<String> cases =
        List.of(Files.readString(RECORDED.resolve("commands.txt")).split("(?m)^\\$\t", -1));
    assertThat(cases).hasSizeGreaterThan(20);
    for (String recorded : cases.subList(1, cases.size())) {
      List<String> lines = recorded.replace("TMP", dir.toString()).lines().toList();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      int status =
          Main.run(
              lines.get(0).split("\t", -1),
              InputStream.nullInputStream(),
              out,
              OutputStream.nullOutputStream());
      assertThat(status).as(lines.get(0)).isEqualTo(Integer.parseInt(lines.get(1)));
      if (!lines.get(0).startsWith("eval")) {
        List<String> printed = out.toString(UTF_8).lines().toList();
        assertThat(printed).as(lines.get(0)).hasSize(lines.size() - 2);
        for (int i = 0; i < printed.size(); i++) {
          assertSameAnswer(printed.get(i), lines.get(i + 2));
        }
      }
    }
    for (String line : Files.readAllLines(RECORDED.resolve("report-headers.txt"))) {
      String[] fileAndHeader = line.split(" ", -1);
      assertThat(dir.resolve("r").resolve(fileAndHeader[0])).content().startsWith(fileAndHeader[1]);
    }
  }

  @Test
  void httpRequestsStillWork() throws Exception {
    LanguageDetector detector = LanguageDetector.builder().languages("de", "en", "ru").build();
    List<String> lines = Files.readAllLines(RECORDED.resolve("requests.txt"));
    try (Server server =
        new Server(detector, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split("\t", -1);
        HttpRequest.Builder request =
            HttpRequest.newBuilder(URI.create("http://localhost:" + server.port() + cells[0]));
        if (!cells[1].isEmpty()) {
          request.POST(HttpRequest.BodyPublishers.ofString(cells[1]));
        }
        HttpResponse<String> response =
            HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(line).isEqualTo(Integer.parseInt(cells[2]));
        assertSameAnswer(response.body(), cells[3]);
      }
    }
  }

  private static void assertSameAnswer(String now, String released) throws IOException {
    if (released.startsWith("{") || released.startsWith("[")) {
      assertThat(values(now)).containsAllEntriesOf(values(released));
    } else {
      assertThat(withoutFigures(now)).isEqualTo(withoutFigures(released));
    }
  }

  /** Each plain value by its place in the JSON. */
  private static Map<String, String> values(String json) throws IOException {
    Map<String, String> values = new TreeMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue()) {
          values.put(
              parser.getParsingContext().pathAsPointer().toString(),
              token.isBoolean() ? "boolean" : withoutFigures(parser.getText()));
        }
      }
    }
    return values;
  }

  /** Keeps the number of decimals. */
  private static String withoutFigures(String text) {
    return Pattern.compile("\\d\\.\\d+")
        .matcher(text)
        .replaceAll(figure -> "#".repeat(figure.group().length()));
  }
}
