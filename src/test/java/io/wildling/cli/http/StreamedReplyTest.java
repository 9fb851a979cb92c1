package io.wildling.cli.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.wildling.LanguageDetector;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class StreamedReplyTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
  private static final int LARGE = 2 * ReplyStream.HELD_BYTES;

  private static Server serving(Reply.Body body, Duration clientTime) throws IOException {
    Routes routes =
        new Routes(LanguageDetector.standard()) {
          @Override
          Route find(String path) {
            return new Route("GET", request -> new Reply(200, "text/plain", body));
          }
        };
    return new Server(routes, ANY_PORT, clientTime);
  }

  private static Server serving(Reply.Body body) throws IOException {
    return serving(body, Duration.ofSeconds(20));
  }

  private static HttpRequest.Builder to(Server server, String path) {
    return HttpRequest.newBuilder(URI.create("http://localhost:" + server.port() + path));
  }

  @Test
  void aLargeBatchComesInChunksAndASmallOneWithItsLength() throws Exception {
    try (Server server = new Server(LanguageDetector.standard(), ANY_PORT)) {
      HttpResponse<String> small = batch(server, 1);
      HttpResponse<String> large = batch(server, 50);
      assertThat(small.headers().firstValueAsLong("Content-Length"))
          .hasValue(small.body().length());
      assertThat(large.headers().firstValue("Transfer-Encoding")).contains("chunked");
      String result = small.body().substring("{\"results\":[".length(), small.body().length() - 2);
      assertThat(large.body())
          .isEqualTo("{\"results\":[" + (result + ",").repeat(49) + result + "]}");
    }
  }

  private static HttpResponse<String> batch(Server server, int texts) throws Exception {
    String body = "{\"top\":537,\"texts\":[\"hotel\"" + ",\"hotel\"".repeat(texts - 1) + "]}";
    return CLIENT.send(
        to(server, "/detect/batch").POST(HttpRequest.BodyPublishers.ofString(body)).build(),
        BodyHandlers.ofString());
  }

  @Test
  void theStartArrivesBeforeTheEndIsMade() throws Exception {
    CompletableFuture<Boolean> startArrived = new CompletableFuture<>();
    Reply.Body body =
        out -> {
          out.write(new byte[LARGE]);
          out.write(startArrived.completeOnTimeout(false, 20, TimeUnit.SECONDS).join() ? 1 : 0);
        };
    try (Server server = serving(body);
        InputStream in =
            CLIENT.send(to(server, "/").build(), BodyHandlers.ofInputStream()).body()) {
      assertThat(in.readNBytes(LARGE)).hasSize(LARGE);
      startArrived.complete(true);
      assertThat(in.readAllBytes()).containsExactly(1);
    }
  }

  @Test
  void workBetweenChunksIsNotTheClientsTime() throws Exception {
    Reply.Body slow =
        out -> {
          out.write(new byte[LARGE]);
          new CompletableFuture<Boolean>().completeOnTimeout(true, 3, TimeUnit.SECONDS).join();
          out.write(new byte[LARGE]);
        };
    try (Server server = serving(slow, Duration.ofSeconds(2))) {
      assertThat(CLIENT.send(to(server, "/").build(), BodyHandlers.ofByteArray()).body())
          .hasSize(2 * LARGE);
    }
  }

  @Test
  void anEarlyFailureGetsAnErrorAndALateOneDoesNotPassForAnAnswer() throws Exception {
    try (Server early = serving(failingAfter(10));
        Server late = serving(failingAfter(LARGE))) {
      HttpResponse<String> response = CLIENT.send(to(early, "/").build(), BodyHandlers.ofString());
      assertThat(response.statusCode()).isEqualTo(500);
      assertThat(response.body()).startsWith("{\"error\":\"internal error");
      assertThatIOException()
          .isThrownBy(() -> CLIENT.send(to(late, "/").build(), BodyHandlers.ofByteArray()));
    }
  }

  private static Reply.Body failingAfter(int bytes) {
    return out -> {
      out.write(new byte[bytes]);
      throw new IllegalStateException("on purpose");
    };
  }
}
