package io.wildling.bench;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.TimeUnit;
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

/** Time against length: the same 500,000 characters of German, cut into texts of each size. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class LengthBenchmark {
  private static final int ALL_CHARS = 500_000;

  @Param({"1000", "10000", "100000"})
  public int chars;

  private final LanguageDetector detector = LanguageDetector.standard();
  private List<String> texts = List.of();
  private int next;

  @Setup
  public void read() throws IOException {
    String german = Files.readString(Texts.sets().resolve("sentences/de.txt"));
    String all = german.repeat(ALL_CHARS / german.length() + 1);
    texts =
        IntStream.range(0, ALL_CHARS / chars)
            .mapToObj(i -> all.substring(i * chars, (i + 1) * chars))
            .toList();
  }

  @Benchmark
  public Detection detect() {
    next = (next + 1) % texts.size();
    return detector.detect(texts.get(next));
  }
}
