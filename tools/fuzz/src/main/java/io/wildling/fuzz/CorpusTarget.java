package io.wildling.fuzz;

import io.wildling.LanguageDetector;
import io.wildling.internal.io.BadInputException;
import io.wildling.train.Trainer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Any corpus file is either refused by name, or trains a model that loads. */
public final class CorpusTarget {
  private static final List<String> NAMES =
      List.of("de.txt", "de.csv", "de.tsv", "de.jsonl", "de.xml");

  private CorpusTarget() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Path work = Files.createDirectories(Path.of("work"));
    for (String name : NAMES) {
      try {
        Trainer.create()
            .threads(1)
            .corpus(Files.write(work.resolve(name), input))
            .train(work.resolve("model"));
      } catch (BadInputException refused) {
        continue;
      }
      LanguageDetector.builder().model(work.resolve("model")).build().detect("ein Wort");
    }
  }
}
