package io.wildling.bench;

import com.github.pemistahl.lingua.api.LanguageDetectorBuilder;
import com.optimaize.langdetect.DetectedLanguage;
import com.optimaize.langdetect.ngram.NgramExtractors;
import com.optimaize.langdetect.profiles.LanguageProfile;
import com.optimaize.langdetect.profiles.LanguageProfileReader;
import io.wildling.Language;
import io.wildling.LanguageDetector;
import io.wildling.cli.answer.Answer;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import opennlp.tools.langdetect.LanguageDetectorME;
import opennlp.tools.langdetect.LanguageDetectorModel;

/** A detector on the JVM, with all of its languages on and its best guess always taken. */
final class JavaPeer implements Peer {
  private final String name;
  private final Function<String, String> detect;
  private final Collection<String> languages;
  private Function<String, Answer> answer;
  private int next;

  private JavaPeer(String name, Function<String, String> detect, Collection<String> languages) {
    this.name = name;
    this.detect = detect;
    this.answer = text -> new Answer(detect.apply(text), false);
    this.languages = languages;
  }

  /** Takes a peer's name, or the path of a compiled model. */
  static JavaPeer load(String name) throws IOException {
    return switch (name) {
      case "Wildling" -> wildling(name, LanguageDetector.standard());
      case "Lingua" -> lingua();
      case "Optimaize" -> optimaize();
      case "OpenNLP" -> openNlp();
      default -> wildling(name, LanguageDetector.builder().model(Path.of(name)).build());
    };
  }

  String detect(String text) {
    return detect.apply(text);
  }

  @Override
  public List<Answer> answers(List<String> texts) {
    return texts.stream().map(answer).toList();
  }

  /** Goes on where it left off, so that a slow peer does not meet the same texts again. */
  @Override
  public double speed(String[] texts) {
    long start = System.nanoTime();
    long startOnThread = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    long done = 0;
    for (; done % 32 != 0 || Texts.secondsSince(start) < 1; done++) {
      next = next + 1 < texts.length ? next + 1 : 0;
      if (detect.apply(texts[next]).isEmpty()) {
        throw new IllegalStateException(name + " gave no answer");
      }
    }
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startOnThread;
    return 1e9 * (double) done / (double) nanos;
  }

  @Override
  public Collection<String> languages() {
    return languages;
  }

  @Override
  public double firstAnswerMillis() throws IOException, InterruptedException {
    return coldStart("time");
  }

  @Override
  public double megabytes(Path texts) throws IOException, InterruptedException {
    return coldStart(texts.toString());
  }

  private double coldStart(String task) throws IOException, InterruptedException {
    String classPath = System.getProperty("java.class.path");
    return Double.parseDouble(
        Texts.output(Texts.java("-cp", classPath, ColdStart.class.getName(), name, task)));
  }

  private JavaPeer answering(Function<String, Answer> withTrust) {
    answer = withTrust;
    return this;
  }

  private static JavaPeer wildling(String name, LanguageDetector detector) {
    return new JavaPeer(
            name,
            text -> detector.detect(text).tag(),
            detector.languages().stream().map(Language::tag).toList())
        .answering(
            text -> new Answer(detector.detect(text).tag(), detector.detect(text).isReliable()));
  }

  private static JavaPeer lingua() {
    var detector = LanguageDetectorBuilder.fromAllLanguages().build();
    return new JavaPeer(
            "Lingua",
            text -> detector.detectLanguageOf(text).getIsoCode639_1().toString(),
            com.github.pemistahl.lingua.api.Language.all().stream()
                .map(language -> language.getIsoCode639_1().toString())
                .toList())
        // Lingua has no flag, and its best is always 1: this asks for a tenth's lead over the
        // second.
        .answering(
            text -> {
              var values = detector.computeLanguageConfidenceValues(text);
              return values.isEmpty()
                  ? new Answer("und", false)
                  : new Answer(
                      values.firstKey().getIsoCode639_1().toString(),
                      values.values().stream().filter(value -> value > 0.9).count() == 1);
            });
  }

  private static JavaPeer optimaize() throws IOException {
    List<LanguageProfile> profiles = new LanguageProfileReader().readAllBuiltIn();
    var detector =
        com.optimaize.langdetect.LanguageDetectorBuilder.create(NgramExtractors.standard())
            .withProfiles(profiles)
            .build();
    return new JavaPeer(
        "Optimaize",
        text -> {
          List<DetectedLanguage> ranking = detector.getProbabilities(text);
          return ranking.isEmpty() ? "und" : ranking.get(0).getLocale().getLanguage();
        },
        profiles.stream().map(profile -> profile.getLocale().getLanguage()).toList());
  }

  private static JavaPeer openNlp() throws IOException {
    try (InputStream in = JavaPeer.class.getResourceAsStream("/langdetect-183.bin")) {
      LanguageDetectorME detector =
          new LanguageDetectorME(new LanguageDetectorModel(Objects.requireNonNull(in)));
      return new JavaPeer(
          "OpenNLP",
          text -> detector.predictLanguage(text).getLang(),
          List.of(detector.getSupportedLanguages()));
    }
  }
}
