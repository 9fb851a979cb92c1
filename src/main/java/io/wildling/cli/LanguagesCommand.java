package io.wildling.cli;

import io.wildling.Language;
import io.wildling.LanguageDetector;
import io.wildling.internal.model.csv.Catalogue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "languages",
    description = "List a model's languages: tag, name, script and ISO 639-3 code.",
    footerHeading = "%nExamples:%n",
    footer = {"  wildling languages --details", "  wildling languages --model three.wild"})
final class LanguagesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--model",
      paramLabel = "PATH",
      description = "A compiled model or a CSV model folder.")
  private @Nullable Path model;

  @Option(
      names = "--details",
      description = "Add the default model's distinct words, kind of data, accuracy and test set.")
  private boolean details;

  LanguagesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path own = model == null || Converters.isDefault(model) ? null : model;
    if (details && own != null) {
      throw new IllegalArgumentException(
          "--details describes the default model; measure your own with eval");
    }
    LanguageDetector detector =
        own == null ? LanguageDetector.standard() : LanguageDetector.builder().model(own).build();
    Map<String, List<String>> trust = details ? Catalogue.trust() : Map.of();
    for (Language language : detector.languages()) {
      List<String> cells =
          new ArrayList<>(
              List.of(language.tag(), language.name(), language.script(), language.iso3Code()));
      cells.addAll(trust.getOrDefault(language.tag(), List.of()));
      terminal.print(String.join("\t", cells) + "\n");
    }
    return 0;
  }
}
