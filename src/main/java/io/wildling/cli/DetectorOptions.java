package io.wildling.cli;

import io.wildling.LanguageDetector;
import io.wildling.eval.Evaluator;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make a detector. */
final class DetectorOptions {
  @Option(
      names = "--model",
      paramLabel = "PATH",
      description = "A compiled model or a CSV model folder.")
  private @Nullable Path model;

  @Option(
      names = "--languages",
      split = ",",
      paramLabel = "TAG",
      description = "Answer only these. sr is all of Serbian's scripts, sr-Cyrl one.")
  private @Nullable List<String> languages;

  @Option(names = "--exclude", split = ",", paramLabel = "TAG", description = "Never answer these.")
  private @Nullable List<String> excluded;

  @Option(
      names = "--hint",
      paramLabel = "LOCALE",
      description = "Favour this language on doubtful text, as in de or de_AT.")
  private @Nullable String hint;

  @Option(
      names = "--prior",
      split = ",",
      paramLabel = "TAG=WEIGHT",
      description = "Multiply these languages' odds.")
  private @Nullable Map<String, Double> prior;

  @Option(
      names = "--no-prior",
      description =
          "Do not favour widely written languages. A short --languages nearly implies it.")
  private boolean noPrior;

  @Option(
      names = "--min-confidence",
      paramLabel = "P",
      description = "Answer und below this confidence, from 0 to 1.")
  private double minimumConfidence;

  @Option(
      names = "--skip-quoted",
      description = "In a mail, leave out the > quotation and the signature.")
  private boolean skipQuoted;

  /** Whether the candidates are other than all of the default model's. */
  boolean choosesCandidates() {
    return languages != null || excluded != null || (model != null && !Converters.isDefault(model));
  }

  /** The same detector if its candidates are not limited, and else one with all of the model's. */
  LanguageDetector withAllLanguages(LanguageDetector detector) throws IOException {
    if (languages == null && excluded == null) {
      return detector;
    }
    return model == null || Converters.isDefault(model)
        ? LanguageDetector.standard()
        : LanguageDetector.builder().model(model).build();
  }

  LanguageDetector build(Terminal terminal) throws IOException {
    LanguageDetector.Builder builder =
        LanguageDetector.builder().minimumConfidence(minimumConfidence).skipQuoted(skipQuoted);
    if (languages != null) {
      builder.languages(languages);
    }
    if (excluded != null) {
      builder.exclude(excluded);
    }
    if (hint != null) {
      builder.hint(locale(hint));
    }
    if (prior != null) {
      builder.prior(prior);
    }
    if (noPrior) {
      builder.builtInPrior(false);
    }
    if (model != null && !Converters.isDefault(model)) {
      builder.model(model);
    }
    LanguageDetector detector = builder.build();
    if (hint != null && !knows(detector, locale(hint).toLanguageTag())) {
      terminal.warn(
          "the hint " + Problems.quote(hint) + " names no language of the model, and is ignored");
    }
    return detector;
  }

  /** Gives an evaluation the options that {@link #build} gives a detector. */
  void passTo(Evaluator evaluator) {
    evaluator.minimumConfidence(minimumConfidence).skipQuoted(skipQuoted);
    Optional.ofNullable(languages).ifPresent(evaluator::languages);
    Optional.ofNullable(excluded).ifPresent(evaluator::exclude);
    Optional.ofNullable(hint).map(DetectorOptions::locale).ifPresent(evaluator::hint);
    Optional.ofNullable(prior).ifPresent(evaluator::prior);
    if (noPrior) {
      evaluator.builtInPrior(false);
    }
    if (model != null && !Converters.isDefault(model)) {
      evaluator.model(model);
    }
  }

  private static boolean knows(LanguageDetector detector, String tag) {
    try {
      return detector.probability("", tag) >= 0;
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }

  /** Takes a POSIX locale such as de_AT.UTF-8 as well as a BCP 47 tag. */
  private static Locale locale(String name) {
    return Locale.forLanguageTag(name.replaceFirst("[.@].*", "").replace('_', '-'));
  }
}
