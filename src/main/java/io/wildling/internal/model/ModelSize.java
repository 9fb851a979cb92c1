package io.wildling.internal.model;

/** Retained heap bytes by part. {@code other} is languages, priors and object headers. */
public record ModelSize(long hash, long guard, long offsets, long values, long other) {
  public static ModelSize ofOther(long bytes) {
    return new ModelSize(0, 0, 0, 0, bytes);
  }

  public ModelSize plus(ModelSize more) {
    return new ModelSize(
        hash + more.hash,
        guard + more.guard,
        offsets + more.offsets,
        values + more.values,
        other + more.other);
  }

  public long total() {
    return hash + guard + offsets + values + other;
  }
}
