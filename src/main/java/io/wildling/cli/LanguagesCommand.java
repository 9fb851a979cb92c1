package io.wildling.cli;

import io.wildling.Language;
import io.wildling.LanguageDetector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "languages",
    description = "List a model's languages: tag, name, script and ISO 639-3 code.")
final class LanguagesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--model",
      paramLabel = "PATH",
      description = "A compiled model or a CSV model folder.")
  private @Nullable Path model;

  LanguagesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    LanguageDetector detector =
        model == null || Converters.isDefault(model)
            ? LanguageDetector.standard()
            : LanguageDetector.builder().model(model).build();
    for (Language language : detector.languages()) {
      terminal.print(
          String.join("\t", language.tag(), language.name(), language.script(), language.iso3Code())
              + "\n");
    }
    return 0;
  }
}
