import io.wildling.LanguageDetector;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Uses each resource that detection loads: the model, the characters and the tags. Given a file, it
 * takes the model from a stream, as an app does from its assets.
 */
public final class App {
  private App() {}

  public static void main(String[] args) throws IOException {
    LanguageDetector detector = args.length == 0 ? LanguageDetector.standard() : load(args[0]);
    LanguageDetector narrow =
        (args.length == 0 ? LanguageDetector.builder() : detector.toBuilder())
            .languages("zh-TW", "German")
            .build();
    System.out.println(
        detector.detect("Where is the station?").tag()
            + " "
            + narrow.detect("Wo ist der Bahnhof?").tag());
  }

  private static LanguageDetector load(String file) throws IOException {
    try (InputStream in = new FileInputStream(file)) {
      return LanguageDetector.builder().model(in).build();
    }
  }
}
