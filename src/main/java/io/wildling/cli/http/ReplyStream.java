package io.wildling.cli.http;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Sends the body of one reply in fixed memory. A small body is held back and sent with its length;
 * a larger one goes out in chunks as it is written.
 *
 * <p>The client has a limited time to take the reply. Only the time spent waiting for the client
 * counts, so detecting between two chunks does not use it up.
 */
final class ReplyStream extends OutputStream {
  static final int HELD_BYTES = 1 << 16;

  /** What {@link HttpExchange#sendResponseHeaders} takes in place of a length. */
  private static final long CHUNKED = 0;

  private static final long NO_BODY = -1;

  private final HttpExchange exchange;
  private final int status;
  private final ScheduledExecutorService deadlines;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private long clientNanosLeft;
  private boolean started;
  private boolean lostClient;

  ReplyStream(
      HttpExchange exchange, int status, ScheduledExecutorService deadlines, Duration clientTime) {
    this.exchange = exchange;
    this.status = status;
    this.deadlines = deadlines;
    this.clientNanosLeft = clientTime.toNanos();
  }

  /** Work that blocks for as long as the client lets it. */
  interface Transfer {
    void run() throws IOException;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    held.write(bytes, offset, length);
    if (held.size() > HELD_BYTES) {
      sendHeld(CHUNKED);
    }
  }

  /** Sends what is left. The body is complete once the exchange is closed. */
  void finish() throws IOException {
    sendHeld(held.size() == 0 ? NO_BODY : held.size());
  }

  /** Whether the status has been sent, so that it is too late for another. */
  boolean hasStarted() {
    return started;
  }

  /** Whether the client hung up or ran out of time. */
  boolean hasLostClient() {
    return lostClient;
  }

  /** Runs a transfer in the client's time. */
  void waitForClient(Transfer transfer) throws IOException {
    long start = System.nanoTime();
    // An interrupt closes the connection that the thread is blocked on.
    Future<?> deadline =
        deadlines.schedule(
            Thread.currentThread()::interrupt, clientNanosLeft, TimeUnit.NANOSECONDS);
    try {
      transfer.run();
    } catch (IOException e) {
      lostClient = true;
      throw e;
    } finally {
      deadline.cancel(false);
      clientNanosLeft -= System.nanoTime() - start;
    }
  }

  private void sendHeld(long declaredLength) throws IOException {
    waitForClient(
        () -> {
          if (!started) {
            started = true;
            exchange.sendResponseHeaders(status, declaredLength);
          }
          if (held.size() > 0) {
            held.writeTo(exchange.getResponseBody());
            exchange.getResponseBody().flush();
          }
        });
    held.reset();
  }
}
