package io.wildling.bench;

import io.wildling.table.ConstTable;
import io.wildling.table.Guard;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jol.info.GraphLayout;

/** Const-tables with each guard beside two hash maps, with the const-table article's key count. */
@State(Scope.Thread)
// A touched heap, or the page faults behind each new string would be most of the time.
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms700m", "-Xmx700m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class TableBenchmark {
  private static final int KEYS = 725_359;

  @Param({"NONE", "BLOOM", "FINGERPRINT_8", "FINGERPRINT_16", "KEYS", "HashMap", "fastutil"})
  public String kind = "";

  private final String[] keys = keys("k");
  private final char[][] present = shuffled(keys);
  private final char[][] absent = shuffled(keys("x"));
  private ToIntFunction<String> table = key -> 0;
  private int next;

  @Setup
  public void fill() {
    table = build();
    System.out.printf(
        "%s: %.2f bytes a key%n",
        kind, (double) GraphLayout.parseInstance(table).totalSize() / KEYS);
  }

  @Benchmark
  public int hit() {
    return lookUp(present);
  }

  @Benchmark
  public int miss() {
    return lookUp(absent);
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public ToIntFunction<String> build() {
    if (kind.equals("HashMap") || kind.equals("fastutil")) {
      Map<String, Integer> map =
          kind.equals("HashMap") ? new HashMap<>() : new Object2IntOpenHashMap<>();
      IntStream.range(0, KEYS).forEach(i -> map.put(keys[i], i));
      return map instanceof Object2IntOpenHashMap<String> primitive
          ? primitive::getInt
          : key -> map.getOrDefault(key, -1);
    }
    ConstTable.Builder builder = ConstTable.builder(Guard.valueOf(kind));
    IntStream.range(0, KEYS).forEach(i -> builder.put(keys[i], i));
    ConstTable built = builder.build();
    return key -> built.getOrDefault(key, -1);
  }

  /** A new string each time, as from a text, so that no map gains from a cached hash code. */
  private int lookUp(char[][] queries) {
    next = next + 1 < KEYS ? next + 1 : 0;
    return table.applyAsInt(new String(queries[next]));
  }

  private static String[] keys(String prefix) {
    return IntStream.range(0, KEYS)
        .mapToObj(i -> prefix + Integer.toUnsignedString(i * 0x9E3779B9, 36))
        .toArray(String[]::new);
  }

  private static char[][] shuffled(String[] keys) {
    List<String> order = new ArrayList<>(List.of(keys));
    Collections.shuffle(order, new Random(1));
    return order.stream().map(String::toCharArray).toArray(char[][]::new);
  }
}
