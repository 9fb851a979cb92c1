package io.wildling.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wildling.LanguageDetector;
import io.wildling.internal.io.TextFiles;
import io.wildling.train.ModelCompiler;
import io.wildling.train.Trainer;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * How often three detectors of English, German, French and Spanish are sure of their own sentences
 * and of seven other languages'. Exits with 1 if one misses its bounds.
 */
public final class NarrowModels {
  private static final List<String> OWN = List.of("en", "de", "fr", "es");
  private static final List<String> OTHERS = List.of("pt", "it", "nl", "sv", "fi", "ro", "pl");
  private static final int SENTENCES = 500;

  private NarrowModels() {}

  /** Takes the test sentences, a folder of {@code <tag>.txt.gz} to train on, and a work folder. */
  public static void main(String[] args) throws IOException {
    Path sentences = Path.of(args[0]);
    Path work = Path.of(args[2]);
    ModelCompiler.of(Path.of(System.getProperty("csv", "models/default")))
        .budget(2_000_000)
        .languages(OWN)
        .compile(work.resolve("cut.wild"));
    Trainer trainer = Trainer.create();
    for (String tag : OWN) {
      try (BufferedReader in = TextFiles.open(Path.of(args[1], tag + ".txt.gz"), UTF_8)) {
        List<String> lines = new ArrayList<>(in.lines().toList());
        Collections.shuffle(lines, new Random(1));
        trainer.texts(tag, lines.subList(0, SENTENCES));
      }
    }
    trainer.train(work.resolve("trained"));
    Table table =
        new Table(
            "narrow",
            "detector of en, de, fr and es",
            "own: right and reliable, %",
            "others: reliable, %");
    report(
        table,
        "the default model, with four candidates",
        LanguageDetector.builder().languages(OWN),
        sentences,
        1);
    report(
        table,
        "the default model, cut to them in 2 MB",
        LanguageDetector.builder().model(work.resolve("cut.wild")),
        sentences,
        1.2);
    report(
        table,
        "trained on 500 sentences a language",
        LanguageDetector.builder().model(work.resolve("trained")),
        sentences,
        5);
    table.finish();
  }

  private static void report(
      Table table, String name, LanguageDetector.Builder builder, Path sentences, double most)
      throws IOException {
    double own = reliable(builder.build(), sentences, OWN);
    double others = reliable(builder.build(), sentences, OTHERS);
    table.row(name, own, others);
    table.require(own >= 95 && others <= most, name);
  }

  private static double reliable(LanguageDetector detector, Path sentences, List<String> tags)
      throws IOException {
    double sum = 0;
    for (String tag : tags) {
      sum +=
          Files.readAllLines(sentences.resolve(tag + ".txt")).stream()
              .map(detector::detect)
              .mapToInt(
                  answer ->
                      answer.isReliable() && (answer.tag().equals(tag) || !OWN.contains(tag))
                          ? 100
                          : 0)
              .average()
              .orElseThrow();
    }
    return sum / tags.size();
  }
}
