package io.wildling.internal.parallel;

import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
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
 * Works through items in batches on a few threads, in order and with few batches in flight. When
 * the input pauses, all results so far are handed on, so a program can ask line by line through a
 * pipe.
 */
public final class OrderedWork<T, R> {
  private static final int BATCH_CHARS = 1 << 17;
  private static final int CHARS_PER_ITEM = 40;
  private static final int MAX_THREADS = 256;

  /** Where the items come from. */
  public interface Source<T> {
    /** Null after the last. */
    @Nullable T next() throws IOException;

    /** Whether an item can be had without waiting. */
    boolean isReady() throws IOException;

    /** How much text an item is. */
    int chars(T item);
  }

  /** Turns a batch into its result, on any thread. */
  public interface Work<T, R> {
    R apply(List<T> batch) throws IOException;
  }

  /** Takes the results in order, on the caller's thread. */
  public interface Sink<R> {
    void accept(R result) throws IOException;
  }

  private final int threads;
  private final Work<T, R> work;
  private final Sink<R> sink;
  private final Deque<Future<R>> inFlight = new ArrayDeque<>();
  private List<T> batch = new ArrayList<>();
  private long batchChars;

  public OrderedWork(int threads, Work<T, R> work, Sink<R> sink) {
    this.threads = Math.min(MAX_THREADS, threads);
    this.work = work;
    this.sink = sink;
  }

  /** Threads that several pipelines can share. */
  public static ExecutorService workers(int threads) {
    return Executors.newFixedThreadPool(Math.min(MAX_THREADS, threads));
  }

  public void run(Source<T> source) throws IOException {
    ExecutorService executor = workers(threads);
    try {
      run(source, executor);
    } finally {
      executor.shutdownNow();
    }
  }

  public void run(Source<T> source, ExecutorService executor) throws IOException {
    for (T item = next(source, executor); item != null; item = next(source, executor)) {
      batch.add(item);
      batchChars += source.chars(item) + CHARS_PER_ITEM;
      if (batchChars >= BATCH_CHARS) {
        // Huge items go one at a time.
        submit(executor, batchChars > 8 * BATCH_CHARS ? 0 : 2 * threads + 2);
      }
    }
    submit(executor, 0);
  }

  private @Nullable T next(Source<T> source, ExecutorService executor) throws IOException {
    if (!source.isReady()) {
      submit(executor, 0);
    }
    try {
      return source.next();
    } catch (IOException e) {
      // The items before a fault still get their answers.
      submit(executor, 0);
      throw e;
    }
  }

  private void submit(ExecutorService executor, int allowedInFlight) throws IOException {
    List<T> items = batch;
    batch = new ArrayList<>();
    batchChars = 0;
    inFlight.add(executor.submit(() -> work.apply(items)));
    while (inFlight.size() > allowedInFlight) {
      sink.accept(await(inFlight.remove()));
    }
  }

  static <R> R await(Future<R> result) throws IOException {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      if (e.getCause() instanceof UncheckedIOException unchecked) {
        throw new IOException(Problems.describe(unchecked), e);
      }
      throw new IOException(
          e.getCause() instanceof IOException cause
              ? Problems.describe(cause)
              : String.valueOf(e.getCause()),
          e);
    }
  }
}
