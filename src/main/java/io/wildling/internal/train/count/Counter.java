package io.wildling.internal.train.count;

import java.util.function.ObjLongConsumer;

/** Counts of words or grams. The order of {@link #forEach} differs between implementations. */
public interface Counter {
  /** Adds a positive amount to the count of a key that is not empty. */
  void add(String key, long amount);

  long get(String key);

  void forEach(ObjLongConsumer<String> action);
}
