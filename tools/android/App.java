import io.wildling.LanguageDetector;

/** Uses each resource that detection loads: the model, the characters and the tags. */
public final class App {
  private App() {}

  public static void main(String[] args) {
    LanguageDetector narrow = LanguageDetector.builder().languages("zh-TW", "German").build();
    System.out.println(
        LanguageDetector.standard().detect("Where is the station?").tag()
            + " "
            + narrow.detect("Wo ist der Bahnhof?").tag());
  }
}
