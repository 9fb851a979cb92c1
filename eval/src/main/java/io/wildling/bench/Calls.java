package io.wildling.bench;

import com.sun.management.ThreadMXBean;
import io.wildling.Detection;
import io.wildling.LanguageDetector;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The time and allocation of each way of asking, beside {@code detect}. They take turns. */
public final class Calls {
  private static final int ROUNDS = 21;

  /** As a service gets them: another for each request. */
  private static final List<Locale> HINTS =
      List.of(Locale.GERMANY, Locale.TAIWAN, Locale.US, Locale.forLanguageTag("ru-RU"));

  private Calls() {}

  /** Takes a folder of texts. */
  public static void main(String[] args) throws IOException {
    String[] texts = Texts.shuffled(Texts.read(Path.of(args[0])));
    LanguageDetector detector = LanguageDetector.standard();

    Map<String, ToDoubleFunction<String>> calls = new LinkedHashMap<>();
    calls.put("`detect`", text -> detector.detect(text).confidence());
    calls.put(
        "building a detector with a hint, and `detect`",
        text ->
            detector.toBuilder()
                .hint(HINTS.get(text.length() % HINTS.size()))
                .build()
                .detect(text)
                .confidence());
    calls.put("`probability`", text -> detector.probability(text, "de"));
    calls.put("`rank`, and reading all of it", text -> total(detector.rank(text)));
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Map<String, List<Double>> ratios = new LinkedHashMap<>();
    Map<String, Double> bytes = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      double first = 0;
      for (Map.Entry<String, ToDoubleFunction<String>> call : calls.entrySet()) {
        long allocated = thread.getCurrentThreadAllocatedBytes();
        long start = thread.getCurrentThreadCpuTime();
        double sum = 0;
        for (String text : texts) {
          sum += call.getValue().applyAsDouble(text);
        }
        double seconds =
            sum > 0 ? (double) (thread.getCurrentThreadCpuTime() - start) / 1e9 : Double.NaN;
        first = first == 0 ? seconds : first;
        ratios.computeIfAbsent(call.getKey(), key -> new ArrayList<>()).add(seconds / first);
        bytes.put(
            call.getKey(),
            (double) (thread.getCurrentThreadAllocatedBytes() - allocated) / texts.length);
      }
    }
    Table table =
        new Table("calls", "call", "time, as a multiple of `detect`'s", "bytes allocated");
    ratios.forEach(
        (name, all) ->
            table.row(
                name,
                List.of(
                    Table.format("%.1f", Texts.median(all)),
                    Table.format("%,.0f", bytes.getOrDefault(name, 0.0)))));
  }

  private static double total(List<Detection> ranking) {
    double total = 0;
    for (Detection answer : ranking) {
      total += answer.confidence();
    }
    return total;
  }
}
