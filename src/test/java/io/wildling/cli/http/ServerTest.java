package io.wildling.cli.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.LanguageDetector;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static Server server;

  @BeforeAll
  static void start() throws IOException {
    server =
        new Server(
            LanguageDetector.standard(),
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static HttpResponse<String> send(String path, String body) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://localhost:" + server.port() + path));
    return CLIENT.send(
        (body == null ? request : request.POST(HttpRequest.BodyPublishers.ofString(body))).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private static Socket begin(long contentLength) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
    socket
        .getOutputStream()
        .write(
            ("POST /detect HTTP/1.1\r\nHost: x\r\nContent-Length: " + contentLength + "\r\n\r\n{")
                .getBytes(UTF_8));
    return socket;
  }

  @Test
  void detectsOneText() throws Exception {
    assertThat(send("/detect", "{\"text\":\"Дякую, до завтра\"}").body())
        .matches("\\[\\[\"uk\",0\\.9\\d+].*]");
    assertThat(send("/detect", "{\"text\":\"\"}").body()).isEqualTo("[[\"und\",0.0000]]");
  }

  @Test
  void detectsABatchWithOptions() throws Exception {
    assertThat(
            send(
                    "/detect/batch",
                    "{\"texts\":[\"hotel\",\"42\"],\"languages\":[\"nl\"],\"top\":1,\"spans\":true}")
                .body())
        .startsWith("{\"results\":[{\"language\":\"nl\"")
        .contains("\"spans\":[{\"start\":0,\"end\":5,\"language\":\"nl\"}]")
        .endsWith(
            "{\"language\":\"und\",\"confidence\":0.0000,\"top\":[],\"spans\":[],\"reliable\":false}]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "400 | /detect | {\"text\": | bad JSON at line 1",
        "400 | /detect | {} | is missing",
        "400 | /detect | {\"text\":1} | must be a string",
        "400 | /detect | {\"text\":\"a\"} {} | more follows",
        "400 | /detect/batch | {\"texts\":[null]} | array of",
        "400 | /detect/batch | {\"texts\":[],\"languages\":[\"jp\"]} | did you mean ja",
        "400 | /detect/batch | {\"texts\":[],\"top\":99999999999} | out of range",
        "404 | /nothing | | no such route",
        "405 | /detect | | takes POST",
        "200 | /health | | \"status\":\"ok\"",
        "200 | / | | <textarea"
      })
  void answersWithAStatusAndACause(int status, String path, String body, String content)
      throws Exception {
    HttpResponse<String> response = send(path, body);
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.body()).contains(content);
  }

  @Test
  void aBatchAdaptsOnRequest() throws Exception {
    String texts =
        "{\"texts\":[\"hotel\"" + ",\"De trein heeft weer vertraging\"".repeat(300) + "]";
    assertThat(send("/detect/batch", texts + ",\"adapt\":true}").body())
        .startsWith("{\"results\":[{\"language\":\"nl\"");
    assertThat(send("/detect/batch", texts + "}").body())
        .doesNotStartWith("{\"results\":[{\"language\":\"nl\"");
  }

  @Test
  void refusesALargeBodyBeforeItArrives() throws Exception {
    try (Socket socket = begin(5_000_000_000L)) {
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 413");
    }
    assertThat(send("/detect", "x".repeat(3 * Server.MAX_BODY_BYTES)).statusCode()).isEqualTo(413);
  }

  @Test
  void stalledClientsHoldUpNobody() throws Exception {
    List<Socket> stalled = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      stalled.add(begin(50));
    }
    assertThat(send("/detect", "{\"text\":\"Guten Morgen\"}").statusCode()).isEqualTo(200);
    for (Socket socket : stalled) {
      socket.close();
    }
  }

  @Test
  void everyDocumentedRouteExists() throws Exception {
    List<String> paths =
        send("/openapi.json", null)
            .body()
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("\"/"))
            .map(line -> line.split("\"", -1)[1])
            .toList();
    assertThat(paths).hasSize(4);
    for (String path : paths) {
      assertThat(send(path, null).statusCode()).isIn(200, 405);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, windows-1251, 200, \"uk\"",
    "UTF-8, ISO-8859-1, 200, \"uk\"",
    "UTF-16, utf-16, 200, \"uk\"",
    "UTF-8, klingon, 415, unknown charset",
    "UTF-8, US-ASCII, 400, not in the charset"
  })
  void readsTheBodyInItsCharset(String actual, String named, int status, String content)
      throws Exception {
    HttpResponse<String> response =
        CLIENT.send(
            HttpRequest.newBuilder(URI.create("http://localhost:" + server.port() + "/detect"))
                .header("Content-Type", "application/json; charset=" + named)
                .POST(
                    HttpRequest.BodyPublishers.ofString(
                        "{\"text\":\"Дякую, до завтра\"}", Charset.forName(actual)))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.body()).contains(content);
  }

  @Test
  void aHugeTagIsNotEchoed() throws Exception {
    assertThat(
            send("/detect/batch", "{\"texts\":[],\"languages\":[\"" + "x".repeat(100_000) + "\"]}")
                .body())
        .contains("unknown language")
        .hasSizeLessThan(200);
  }

  @Test
  void anInternalErrorGetsAnAnswer() throws Exception {
    Routes broken =
        new Routes(LanguageDetector.standard()) {
          @Override
          Route find(String path) {
            return new Route(
                "GET",
                body -> {
                  throw new IllegalStateException("on purpose");
                });
          }
        };
    try (Server other =
        new Server(broken, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
      HttpResponse<String> response =
          CLIENT.send(
              HttpRequest.newBuilder(URI.create("http://localhost:" + other.port())).build(),
              HttpResponse.BodyHandlers.ofString());
      assertThat(response.statusCode()).isEqualTo(500);
      assertThat(response.body()).contains("internal error").doesNotContain("on purpose");
    }
  }

  @Test
  void givesSharesFineSpansAndTheNewMessage() throws Exception {
    assertThat(
            send(
                    "/detect/batch",
                    "{\"texts\":[\"Das war wirklich very nice\\n"
                        + "> Ceci est une"
                        + " citation\"],\"languages\":[\"de\",\"en\",\"fr\"],\"fine\":true,\"shares\":true,\"skipQuoted\":true}")
                .body())
        .contains("{\"start\":17,\"end\":50,\"language\":\"en\"}", "\"shares\":{\"de\":1.0000}");
  }

  @Test
  void saysWhatItAllowsAndRefusesCompressedBodies() throws Exception {
    assertThat(send("/health", "{}").headers().firstValue("Allow")).contains("GET, HEAD");
    HttpResponse<String> refused =
        CLIENT.send(
            HttpRequest.newBuilder(URI.create("http://localhost:" + server.port() + "/detect"))
                .header("Content-Encoding", "gzip")
                .POST(HttpRequest.BodyPublishers.ofString("{}"))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(refused.statusCode()).isEqualTo(415);
    assertThat(refused.body()).contains("gzip");
  }

  @Test
  void theTimeForTheReplyIsTheClientsAlone() throws Exception {
    int size = 40_000_000;
    Routes slowOrLarge =
        new Routes(LanguageDetector.standard()) {
          @Override
          Route find(String path) {
            return new Route(
                "GET",
                body -> {
                  if (path.equals("/slow")) {
                    CompletableFuture.runAsync(
                            () -> {}, CompletableFuture.delayedExecutor(900, TimeUnit.MILLISECONDS))
                        .join();
                  }
                  return new Reply(
                      200,
                      "text/plain",
                      out -> out.write(new byte[path.equals("/slow") ? 1 : size]));
                });
          }
        };
    InetAddress local = InetAddress.getLoopbackAddress();
    try (Server hasty =
            new Server(slowOrLarge, new InetSocketAddress(local, 0), Duration.ofMillis(300));
        Socket idle = new Socket(local, hasty.port())) {
      idle.getOutputStream()
          .write("GET /large HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n".getBytes(UTF_8));
      assertThat(idle.getInputStream().read()).isEqualTo('H');
      assertThat(
              CLIENT
                  .send(
                      HttpRequest.newBuilder(
                              URI.create("http://localhost:" + hasty.port() + "/slow"))
                          .build(),
                      HttpResponse.BodyHandlers.ofByteArray())
                  .body())
          .hasSize(1);
      assertThat(idle.getInputStream().readAllBytes().length).isLessThan(size);
    }
  }
}
