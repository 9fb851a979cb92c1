package io.wildling.bench;

import io.wildling.LanguageDetector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** {@code detect --lines} on a million lines, as a whole process, beside the library's own time. */
public final class LinesTiming {
  private static final int LINES = 1_000_000;
  private static final int ROUNDS = 5;

  private LinesTiming() {}

  /** Takes the command-line jar and a folder of sentences. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String[] texts = Texts.shuffled(Texts.read(Path.of(args[1])));
    List<String> lines = IntStream.range(0, LINES).mapToObj(i -> texts[i % texts.length]).toList();
    Path file = Files.write(Files.createTempFile("lines", ".txt"), lines);
    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      lines.forEach(LanguageDetector.standard()::detect);
      seconds
          .computeIfAbsent("library, warm", key -> new ArrayList<>())
          .add(Texts.secondsSince(start));
      for (String threads : List.of("1", "2")) {
        start = System.nanoTime();
        String answers =
            Texts.output(
                Texts.java(
                    "-Xmx96m",
                    "-jar",
                    args[0],
                    "detect",
                    "--lines",
                    "--threads",
                    threads,
                    "--file",
                    file.toString()));
        seconds
            .computeIfAbsent("--threads " + threads, key -> new ArrayList<>())
            .add(Texts.secondsSince(start));
        if (answers.lines().count() != LINES) {
          throw new IllegalStateException("not one answer for each line");
        }
      }
    }
    Files.delete(file);
    double library = Texts.median(seconds.values().iterator().next());
    seconds.forEach(
        (name, rounds) ->
            System.out.printf(
                "%s: %.2f s, %.2f times%n",
                name, Texts.median(rounds), Texts.median(rounds) / library));
  }
}
