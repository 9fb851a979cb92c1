package io.wildling.cli;

import io.wildling.LanguageDetector;
import io.wildling.internal.pipeline.Pipeline;
import io.wildling.internal.text.Sample;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --adapt}: samples a file throughout, or a pipe by its first rows, for its languages. */
final class AdaptOption {
  /** Bounds what is held of a pipe. */
  private static final long MAX_HELD_CHARS = 4_000_000;

  @Option(
      names = "--adapt",
      description = "Learn the input's mix of languages first, which helps its short rows.")
  private boolean wanted;

  /** Gives an item's text. */
  interface Text<T> {
    String of(T item) throws IOException;
  }

  /** Reads a file once more from its start, and passes its items to the sampler. */
  interface Rereader<T> {
    void read(Pipeline.Sink<Pipeline.Source<T>> sampler) throws IOException;
  }

  /** The detector to use, and all the items that the source had. */
  record Adapted<T>(LanguageDetector detector, Pipeline.Source<T> source) {}

  boolean isWanted() {
    return wanted;
  }

  <T> Adapted<T> apply(
      Terminal terminal,
      LanguageDetector detector,
      @Nullable Path file,
      Pipeline.Source<T> source,
      Text<T> text,
      Rereader<T> rereader)
      throws IOException {
    if (!wanted) {
      return new Adapted<>(detector, source);
    }
    Sample sample = new Sample();
    Replay<T> replay = new Replay<>(source);
    try {
      if (StreamOptions.canBeReadTwice(file)) {
        rereader.read(
            all -> {
              for (T item = all.next(); item != null; item = all.next()) {
                offer(sample, item, text);
              }
            });
      } else {
        for (T item = replay.hold(); item != null; item = replay.hold()) {
          offer(sample, item, text);
        }
      }
    } catch (IOException faultInTheInput) {
      // The run itself reports it, after it has answered the rows before it.
    }
    LanguageDetector adapted = detector.adaptedTo(sample.texts());
    terminal.remark(
        adapted.prior().isEmpty()
            ? "found no language to adapt to"
            : "adapted; to reuse this mix, pass --prior " + describe(adapted.prior()));
    return new Adapted<>(adapted, replay);
  }

  private static <T> void offer(Sample sample, T item, Text<T> text) throws IOException {
    if (sample.wantsNext()) {
      sample.take(text.of(item));
    }
  }

  private static String describe(Map<String, Double> weights) {
    return weights.entrySet().stream()
        .map(
            weight ->
                weight.getKey()
                    + "="
                    + BigDecimal.valueOf(weight.getValue()).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(","));
  }

  /** Gives the items that were read ahead, then any fault that ended that, and then the rest. */
  private static final class Replay<T> implements Pipeline.Source<T> {
    private final Pipeline.Source<T> source;
    private final Deque<T> held = new ArrayDeque<>();
    private long chars;
    private @Nullable IOException fault;

    Replay(Pipeline.Source<T> source) {
      this.source = source;
    }

    /** Reads one more item ahead; null when there are enough. */
    @Nullable T hold() {
      try {
        T item = held.size() < Sample.SIZE && chars < MAX_HELD_CHARS ? source.next() : null;
        if (item != null) {
          held.add(item);
          chars += source.chars(item);
        }
        return item;
      } catch (IOException e) {
        fault = e;
        return null;
      }
    }

    @Override
    public @Nullable T next() throws IOException {
      if (held.isEmpty() && fault != null) {
        throw fault;
      }
      return held.isEmpty() ? source.next() : held.remove();
    }

    @Override
    public boolean isReady() throws IOException {
      return !held.isEmpty() || source.isReady();
    }

    @Override
    public int chars(T item) {
      return source.chars(item);
    }
  }
}
