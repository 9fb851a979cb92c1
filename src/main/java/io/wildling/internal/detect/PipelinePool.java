package io.wildling.internal.detect;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the pipelines that no thread is using. Unlike a thread-local it suits virtual threads,
 * keeps nothing for a thread that has ended, and goes away with its detector.
 */
final class PipelinePool {
  private static final int SLOTS = 64;

  /** References to a cache line, so that two threads never write to the same one. */
  private static final int STRIDE = 16;

  private final AtomicReferenceArray<@Nullable Pipeline> idle =
      new AtomicReferenceArray<>((SLOTS + 1) * STRIDE);

  /** Null if none is idle. */
  @Nullable Pipeline borrow() {
    int home = home();
    for (int i = 0; i < SLOTS; i++) {
      int slot = slot(home + i);
      Pipeline pipeline = idle.get(slot) == null ? null : idle.getAndSet(slot, null);
      if (pipeline != null) {
        return pipeline;
      }
    }
    return null;
  }

  /** A full pool lets the pipeline go. */
  void giveBack(Pipeline pipeline) {
    int home = home();
    for (int i = 0; i < SLOTS; i++) {
      if (idle.compareAndSet(slot(home + i), null, pipeline)) {
        return;
      }
    }
  }

  /** Each thread starts looking at a slot of its own. */
  private static int home() {
    return System.identityHashCode(Thread.currentThread()) % SLOTS;
  }

  private static int slot(int number) {
    return (number % SLOTS + 1) * STRIDE;
  }
}
