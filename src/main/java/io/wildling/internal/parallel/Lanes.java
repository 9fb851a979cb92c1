package io.wildling.internal.parallel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs a long task for each item, a few at a time, and starts them in order. */
public final class Lanes {
  private Lanes() {}

  /** After a failure no task starts, those under way end, and the first item's fault is thrown. */
  public static <T> void run(int lanes, List<T> items, OrderedWork.Sink<T> task)
      throws IOException {
    ExecutorService executor = Executors.newFixedThreadPool(lanes);
    AtomicBoolean hasFailed = new AtomicBoolean();
    List<Future<Boolean>> results = new ArrayList<>();
    for (T item : items) {
      results.add(executor.submit(() -> runUnlessFailed(task, item, hasFailed)));
    }
    executor.shutdown();
    IOException first = null;
    for (Future<Boolean> result : results) {
      try {
        OrderedWork.await(result);
      } catch (IOException e) {
        first = first == null ? e : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  private static <T> boolean runUnlessFailed(
      OrderedWork.Sink<T> task, T item, AtomicBoolean hasFailed) throws IOException {
    boolean isDone = false;
    try {
      if (!hasFailed.get()) {
        task.accept(item);
        isDone = true;
      }
      return isDone;
    } finally {
      hasFailed.compareAndSet(false, !isDone);
    }
  }
}
