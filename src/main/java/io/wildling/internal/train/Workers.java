package io.wildling.internal.train;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Runs jobs on a few threads, with few waiting, and brings the first failure to the caller. */
final class Workers implements AutoCloseable {
  /** A piece of work. */
  interface Job {
    void run() throws IOException;
  }

  private static final int MAX_THREADS = 256;

  private final ExecutorService executor;
  private final int places;
  private final Semaphore free;
  private volatile @Nullable Throwable failure;

  Workers(int wanted) {
    int threads = Math.min(MAX_THREADS, wanted);
    executor = Executors.newFixedThreadPool(threads);
    places = threads + 1;
    free = new Semaphore(places);
  }

  void submit(Job job) throws IOException {
    free.acquireUninterruptibly();
    boolean handedOver = false;
    try {
      rethrow();
      executor.execute(() -> runAndRelease(job));
      handedOver = true;
    } finally {
      free.release(handedOver ? 0 : 1);
    }
  }

  void awaitAll() throws IOException {
    waitForJobs();
    rethrow();
  }

  /** Waits for running jobs too, so that none writes into a folder that is being removed. */
  @Override
  public void close() {
    waitForJobs();
    executor.shutdown();
  }

  private void waitForJobs() {
    free.acquireUninterruptibly(places);
    free.release(places);
  }

  private void runAndRelease(Job job) {
    try {
      if (failure == null) {
        job.run();
      }
    } catch (IOException | RuntimeException | Error e) {
      failure = failure == null ? e : failure;
    } finally {
      free.release();
    }
  }

  private void rethrow() throws IOException {
    Throwable thrown = failure;
    if (thrown instanceof IOException e) {
      throw e;
    }
    if (thrown instanceof RuntimeException e) {
      throw e;
    }
    if (thrown instanceof Error e) {
      throw e;
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("training was interrupted");
    }
  }
}
