package io.wildling.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.eval.TestSet;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.tag.LanguageInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Test sets for the benchmarks, and small helpers that they share. */
final class Texts {
  private Texts() {}

  static TestSet read(Path folder) throws IOException {
    return TestSet.read(List.of(folder), ReadOptions.DEFAULT, new ArrayList<>(), new ArrayList<>())
        .get(0);
  }

  /** Pages of twenty sentences in one language. */
  static TestSet pages(TestSet sentences) {
    List<TestSet.Example> pages = new ArrayList<>();
    for (int from = 0; from + 20 <= sentences.examples().size(); from += 20) {
      List<TestSet.Example> page = sentences.examples().subList(from, from + 20);
      if (page.get(0).tag().equals(page.get(19).tag())) {
        pages.add(
            new TestSet.Example(
                page.get(0).tag(),
                page.stream().map(TestSet.Example::text).collect(Collectors.joining(" "))));
      }
    }
    return new TestSet("pages", pages);
  }

  /** Shuffled across languages. Each string is copied, so that it lies in memory as input would. */
  static String[] shuffled(TestSet set) {
    List<TestSet.Example> examples = new ArrayList<>(set.examples());
    Collections.shuffle(examples, new Random(1));
    return examples.stream()
        .map(example -> new String(example.text().toCharArray()))
        .toArray(String[]::new);
  }

  /** The folder of test sets that eval/run passes on. */
  static Path sets() {
    return Path.of(System.getProperty("sets", "."));
  }

  static CsvModel defaultCsv() throws IOException {
    return new CsvModel(Path.of(System.getProperty("csv", "models/default")), null);
  }

  /** The tags of the default model that have the most web pages. */
  static List<String> largest(int count) {
    return ModelReader.bundled().languages().stream()
        .filter(language -> !language.isGarbage())
        .sorted(Comparator.comparingLong(language -> -language.webPages()))
        .limit(count)
        .map(LanguageInfo::tag)
        .toList();
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  static double secondsSince(long startNanos) {
    return (double) (System.nanoTime() - startNanos) / 1e9;
  }

  /** A command that starts this JVM's java with the given arguments. */
  static List<String> java(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs a command and returns its output. */
  static String output(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command.get(0) + " failed with status " + process.exitValue());
    }
    return output;
  }
}
