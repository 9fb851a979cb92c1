import io.wildling.LanguageDetector;
import io.wildling.train.Trainer;
import java.io.IOException;
import java.nio.file.Path;

/** A user's program that trains a model on a corpus, and detects with it. */
public final class Train {
  private Train() {}

  public static void main(String[] args) throws IOException {
    Path model = Path.of(args[1]);
    Trainer.create().corpus(Path.of(args[0])).train(model);
    System.out.println(LanguageDetector.builder().model(model).build().detect("Bahnhof").tag());
  }
}
