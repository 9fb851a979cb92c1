package io.wildling.bench;

import io.wildling.LanguageDetector;
import io.wildling.cli.http.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Fifty clients against a server of its own on loopback, for a minute. Exits with 1 on an error.
 */
public final class ServerLoad {
  private static final int CLIENTS = 50;
  private static final int REPORTS = 6;
  private static final long REPORT_MILLIS = 10_000;

  private final AtomicLong answered = new AtomicLong();
  private final AtomicLong failed = new AtomicLong();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private ServerLoad() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Server.JDK_SETTINGS.forEach(System::setProperty);
    ServerLoad load = new ServerLoad();
    long end = System.currentTimeMillis() + REPORTS * REPORT_MILLIS;
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try (Server server =
        new Server(
            LanguageDetector.standard(),
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
      URI base = URI.create("http://localhost:" + server.port());
      IntStream.range(0, CLIENTS)
          .forEach(i -> clients.execute(() -> load.ask(base, i % 2 == 0, end)));
      for (int i = 0; i < REPORTS; i++) {
        Thread.sleep(REPORT_MILLIS);
        System.out.printf(
            "%,d answered, %d failed, %.1f MB of heap%n",
            load.answered.get(), load.failed.get(), (double) ColdStart.usedHeap() / 1e6);
      }
      clients.shutdown();
      clients.awaitTermination(30, TimeUnit.SECONDS);
    }
    System.exit(load.failed.get() == 0 ? 0 : 1);
  }

  private void ask(URI base, boolean batch, long endMillis) {
    String body =
        batch
            ? "{\"texts\":[\"Wo ist der Bahnhof?\",\"hello\"],\"spans\":true}"
            : "{\"text\":\"Wo ist der Bahnhof?\"}";
    HttpRequest request =
        HttpRequest.newBuilder(base.resolve(batch ? "/detect/batch" : "/detect"))
            .timeout(Duration.ofSeconds(10))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    while (System.currentTimeMillis() < endMillis) {
      try {
        boolean right =
            client.send(request, HttpResponse.BodyHandlers.ofString()).body().contains("\"de\"");
        (right ? answered : failed).incrementAndGet();
      } catch (IOException | InterruptedException e) {
        failed.incrementAndGet();
      }
    }
  }
}
