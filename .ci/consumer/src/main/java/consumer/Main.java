package consumer;

import io.wildling.LanguageDetector;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A user's program that only detects: with the model that it is given, or else the jar's. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    LanguageDetector detector = args.length == 0 ? standard() : load(Path.of(args[0]));
    System.out.println(detector.detect("Wo ist der Bahnhof?").tag());
  }

  /** Asks again after a failure, since a class that failed to load would say less then. */
  private static LanguageDetector standard() {
    try {
      return LanguageDetector.standard();
    } catch (IllegalStateException noModel) {
      return LanguageDetector.standard();
    }
  }

  private static LanguageDetector load(Path model) throws IOException {
    if (Files.isDirectory(model)) {
      return LanguageDetector.builder().model(model).build();
    }
    try (InputStream in = Files.newInputStream(model)) {
      return LanguageDetector.builder().model(in).build();
    }
  }
}
