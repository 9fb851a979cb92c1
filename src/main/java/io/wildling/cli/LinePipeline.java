package io.wildling.cli;

import io.wildling.internal.io.LineReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Answers lines in batches on a few threads, in order and with few batches in flight. When the
 * input pauses, all answers so far are flushed, so a program can ask line by line through a pipe.
 */
final class LinePipeline {
  private static final int BATCH_CHARS = 1 << 17;
  private static final int CHARS_PER_LINE = 40;
  private static final int MAX_THREADS = 256;

  /** Turns a batch of lines into output. */
  interface Work {
    String apply(List<String> lines) throws IOException;
  }

  private final Terminal terminal;
  private final int threads;
  private final Deque<Future<String>> inFlight = new ArrayDeque<>();
  private List<String> batch = new ArrayList<>();
  private long batchChars;

  LinePipeline(Terminal terminal, int threads) {
    this.terminal = terminal;
    this.threads = Math.min(MAX_THREADS, threads);
  }

  void run(LineReader lines, Work work) throws IOException {
    ExecutorService executor = Executors.newFixedThreadPool(threads);
    try {
      for (String line = next(lines, executor, work);
          line != null;
          line = next(lines, executor, work)) {
        batch.add(line);
        batchChars += line.length() + CHARS_PER_LINE;
        if (batchChars >= BATCH_CHARS) {
          // Huge lines go one at a time.
          int allowed = batchChars > 8 * BATCH_CHARS ? 0 : 2 * threads + 2;
          submit(executor, work, allowed);
        }
      }
      submit(executor, work, 0);
    } finally {
      executor.shutdownNow();
    }
  }

  private @Nullable String next(LineReader lines, ExecutorService executor, Work work)
      throws IOException {
    if (!lines.isReady()) {
      submit(executor, work, 0);
    }
    try {
      return lines.next();
    } catch (IOException e) {
      // The lines before a fault still get their answers.
      submit(executor, work, 0);
      throw e;
    }
  }

  private void submit(ExecutorService executor, Work work, int allowedInFlight) throws IOException {
    List<String> lines = batch;
    batch = new ArrayList<>();
    batchChars = 0;
    inFlight.add(executor.submit(() -> work.apply(lines)));
    while (inFlight.size() > allowedInFlight) {
      terminal.print(await(inFlight.remove()));
    }
    terminal.flush();
  }

  private static String await(Future<String> result) throws IOException {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IOException(String.valueOf(e.getCause()), e);
    }
  }
}
