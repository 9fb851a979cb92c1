package io.wildling.cli.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.wildling.LanguageDetector;
import io.wildling.internal.support.Counts;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves a detector over HTTP. Each request has its own thread, so a slow one delays no other. */
public final class Server implements AutoCloseable {
  public static final int MAX_BODY_BYTES = 1_000_000;

  /**
   * The JDK's server takes its settings only from system properties, which are the process owner's
   * to set: seconds for a client to send a request, no send delay, and more than its usual 200
   * connections kept alive.
   */
  public static final Map<String, String> JDK_SETTINGS =
      Map.of(
          "sun.net.httpserver.maxReqTime",
          "20",
          "sun.net.httpserver.nodelay",
          "true",
          "sun.net.httpserver.maxIdleConnections",
          "10000");

  /** Not left to the JDK, whose clock for the reply also runs while we detect. */
  private static final Duration TIME_TO_TAKE_REPLY = Duration.ofSeconds(20);

  private static final int MAX_REQUESTS = 2000;
  private static final long MAX_DRAINED_BYTES = 100_000_000;

  private static final Pattern CHARSET =
      Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([^\\s;\"]+)");

  private final Routes routes;
  private final HttpServer server;
  private final Duration timeToTakeReply;
  private final ScheduledThreadPoolExecutor deadlines = new ScheduledThreadPoolExecutor(1);
  private final ExecutorService threads =
      new ThreadPoolExecutor(0, MAX_REQUESTS, 30, TimeUnit.SECONDS, new SynchronousQueue<>());

  /** Starts serving. */
  public Server(LanguageDetector detector, InetSocketAddress address) throws IOException {
    this(new Routes(detector), address);
  }

  Server(Routes routes, InetSocketAddress address) throws IOException {
    this(routes, address, TIME_TO_TAKE_REPLY);
  }

  Server(Routes routes, InetSocketAddress address, Duration timeToTakeReply) throws IOException {
    this.routes = routes;
    this.timeToTakeReply = timeToTakeReply;
    deadlines.setRemoveOnCancelPolicy(true);
    server = HttpServer.create(address, MAX_REQUESTS);
    server.createContext("/", this::serve);
    server.setExecutor(threads);
    server.start();
  }

  public int port() {
    return server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
    deadlines.shutdownNow();
  }

  /** An exception leaves the exchange open, and the JDK then drops the connection. */
  private void serve(HttpExchange exchange) throws IOException {
    send(exchange, answer(exchange));
  }

  private void send(HttpExchange exchange, Reply reply) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", reply.type());
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Content-Security-Policy", "default-src 'self'; style-src 'unsafe-inline'");
    ReplyStream out = new ReplyStream(exchange, reply.status(), deadlines, timeToTakeReply);
    boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
    try {
      if (hasBody) {
        reply.body().writeTo(out);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (out.hasLostClient()) {
        throw e;
      }
      Reply apology = internalError(e);
      if (out.hasStarted() || reply.status() == apology.status()) {
        throw new IOException("the reply broke off", e);
      }
      send(exchange, apology);
      return;
    }
    out.finish();
    if (hasBody && reply.status() != 200) {
      out.waitForClient(() -> drain(exchange.getRequestBody()));
    }
    out.waitForClient(exchange::close);
  }

  private Reply internalError(Throwable cause) {
    System.getLogger(Server.class.getName())
        .log(System.Logger.Level.ERROR, "internal error", cause);
    return routes.error(500, "internal error; the server's log has the cause");
  }

  private Reply answer(HttpExchange exchange) throws IOException {
    Routes.Route route = routes.find(String.valueOf(exchange.getRequestURI().getPath()));
    if (route == null) {
      return routes.error(404, "no such route; see /openapi.json");
    }
    if (!exchange.getRequestMethod().replace("HEAD", "GET").equals(route.method())) {
      exchange.getResponseHeaders().set("Allow", route.method().replace("GET", "GET, HEAD"));
      return routes.error(405, "this route takes " + route.method());
    }
    for (String coding : exchange.getRequestHeaders().getOrDefault("Content-Encoding", List.of())) {
      // Some clients put the charset here, and their bodies are plain.
      if (!coding.strip().matches("(?i)|identity|utf-?8")) {
        exchange.getResponseHeaders().set("Accept-Encoding", "identity");
        return routes.error(
            415,
            "cannot read the Content-Encoding "
                + Problems.quote(coding)
                + "; send the body uncompressed");
      }
    }
    String declared = exchange.getRequestHeaders().getFirst("Content-Length");
    boolean tooLarge = declared != null && Counts.parse(declared) > MAX_BODY_BYTES;
    byte[] body = exchange.getRequestBody().readNBytes(tooLarge ? 0 : MAX_BODY_BYTES + 1);
    if (tooLarge || body.length > MAX_BODY_BYTES) {
      exchange.getResponseHeaders().set("Connection", "close");
      return routes.error(413, "the body is larger than " + MAX_BODY_BYTES + " bytes");
    }
    try {
      return route
          .handler()
          .handle(inUtf8(body, exchange.getRequestHeaders().getFirst("Content-Type")));
    } catch (IllegalCharsetNameException | UnsupportedCharsetException e) {
      return routes.error(415, "unknown charset " + Problems.quote(String.valueOf(e.getMessage())));
    } catch (CharacterCodingException e) {
      return routes.error(400, "the body is not in the charset that its Content-Type names");
    } catch (IllegalArgumentException e) {
      return routes.error(400, String.valueOf(e.getMessage()));
    } catch (RuntimeException | OutOfMemoryError e) {
      return internalError(e);
    }
  }

  /** Without a charset, the JSON parser tells UTF-8, UTF-16 and UTF-32 apart by itself. */
  private static byte[] inUtf8(byte[] body, @Nullable String contentType)
      throws CharacterCodingException {
    Matcher named = CHARSET.matcher(contentType == null ? "" : contentType);
    if (!named.find()) {
      return body;
    }
    Charset charset = Charset.forName(named.group(1));
    // Some clients say ISO-8859-1 of whatever they send; no real text of that kind is valid UTF-8.
    boolean mislabelled =
        charset.equals(StandardCharsets.ISO_8859_1)
            && Arrays.equals(new String(body, UTF_8).getBytes(UTF_8), body);
    return mislabelled || charset.name().startsWith("UTF-")
        ? body
        : charset.newDecoder().decode(ByteBuffer.wrap(body)).toString().getBytes(UTF_8);
  }

  /** Closing on unread bytes resets the connection, and the client would lose the error. */
  private static void drain(InputStream body) throws IOException {
    byte[] buffer = new byte[8192];
    long drained = 0;
    for (int count = 0; count >= 0 && drained < MAX_DRAINED_BYTES; drained += count) {
      count = body.read(buffer);
    }
  }
}
