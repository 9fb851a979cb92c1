package consumer;

import io.wildling.LanguageDetector;
import io.wildling.train.Trainer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A user's program. Given a folder, it trains a model there and detects with that. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    String text = "Wo ist der Bahnhof?";
    LanguageDetector.Builder builder = LanguageDetector.builder();
    if (args.length > 0) {
      Trainer.create().texts("own", List.of(text)).train(Path.of(args[0]));
      builder.model(Path.of(args[0]));
    }
    System.out.println(builder.build().detect(text).tag());
  }
}
