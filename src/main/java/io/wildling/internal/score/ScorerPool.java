package io.wildling.internal.score;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.Tuning;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends scorers to threads. Unlike a thread-local it suits virtual threads, keeps nothing for a
 * thread that has ended, and goes away with its detector. A scorer that failed is not given back.
 */
public final class ScorerPool {
  private static final int SLOTS = 64;

  /** References to a cache line, so that two threads never write to the same one. */
  private static final int STRIDE = 16;

  private final Model model;
  private final AtomicReferenceArray<@Nullable Scorer> idle =
      new AtomicReferenceArray<>((SLOTS + 1) * STRIDE);

  public ScorerPool(Model model) {
    this.model = model;
  }

  public Model model() {
    return model;
  }

  public Scorer borrow(Candidates candidates, boolean ranked) {
    int home = home();
    for (int i = 0; i < SLOTS; i++) {
      int slot = slot(home + i);
      Scorer scorer = idle.get(slot) == null ? null : idle.getAndSet(slot, null);
      if (scorer != null) {
        return scorer.use(candidates, ranked);
      }
    }
    return new Scorer(model, candidates, Tuning.DEFAULT).use(candidates, ranked);
  }

  public void giveBack(Scorer scorer) {
    int home = home();
    for (int i = 0; i < SLOTS; i++) {
      if (idle.compareAndSet(slot(home + i), null, scorer)) {
        return;
      }
    }
  }

  private static int home() {
    return System.identityHashCode(Thread.currentThread()) % SLOTS;
  }

  private static int slot(int number) {
    return (number % SLOTS + 1) * STRIDE;
  }
}
