package io.wildling.internal.train.count;

import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.function.ObjLongConsumer;

/** Counts in a hash map: fast, but it holds a string for each word. */
public final class HashCounter implements Counter {
  private final Object2LongOpenHashMap<String> counts = new Object2LongOpenHashMap<>();

  @Override
  public void add(String key, long amount) {
    counts.addTo(key, amount);
  }

  @Override
  public long get(String key) {
    return counts.getLong(key);
  }

  @Override
  public void forEach(ObjLongConsumer<String> action) {
    counts
        .object2LongEntrySet()
        .fastForEach(entry -> action.accept(entry.getKey(), entry.getLongValue()));
  }
}
