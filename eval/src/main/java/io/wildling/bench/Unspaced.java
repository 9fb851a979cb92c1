package io.wildling.bench;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.internal.tag.Subtags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Thai sentences, and runs of ideographs without kana. Exits with 1 if a bound is missed. */
public final class Unspaced {
  private static final Pattern IDEOGRAPHS = Pattern.compile("[\\p{IsIdeographic}々]+");
  private static final int SHORTEST_RUN = 3;
  private static final int LONGEST_RUN = 8;

  private record Figures(double right, double rightAndReliable, double wrongYetReliable) {}

  private final Path sets;
  private final Table table =
      new Table(
          "unspaced", "texts", "number", "right, %", "right and reliable", "wrong yet reliable");

  private Unspaced(Path sets) {
    this.sets = sets;
  }

  /** Takes the folder of the sets. */
  public static void main(String[] args) throws IOException {
    new Unspaced(Path.of(args[0])).run();
  }

  private void run() throws IOException {
    LanguageDetector plain = LanguageDetector.standard();
    LanguageDetector hinted = plain.toBuilder().hint(Locale.JAPAN).build();

    Figures thai = measure("Thai sentences", plain, "th", lines("sentences/th"));
    table.require(thai.rightAndReliable() >= 94, "Thai");

    List<String> kanji = runs("sentences/ja", "flores/ja");
    Figures japanese = measure("runs of ideographs from Japanese", plain, "ja", kanji);
    table.require(japanese.right() >= 65 && japanese.wrongYetReliable() <= 3, "kanji");
    table.require(
        measure("the same with the hint `ja`", hinted, "ja", kanji).right() >= 90,
        "kanji with a hint");

    Figures chinese =
        measure("runs from Simplified Chinese", plain, "zh", runs("sentences/zh", "flores/zh"));
    table.require(chinese.right() >= 98.5, "Chinese runs");
    measure("runs from Traditional Chinese", plain, "zh", runs("flores/zh-Hant"));
    table.require(
        measure("Chinese voice commands (xsid)", plain, "zh", lines("xsid/zh")).right() >= 92,
        "short Chinese");
    table.finish();
  }

  private Figures measure(
      String name, LanguageDetector detector, String language, List<String> texts) {
    double each = 100.0 / texts.size();
    double right = 0;
    double rightAndReliable = 0;
    double wrongYetReliable = 0;
    for (String text : texts) {
      Detection answer = detector.detect(text);
      boolean isRight = Subtags.language(answer.tag()).equals(language);
      right += isRight ? each : 0;
      rightAndReliable += isRight && answer.isReliable() ? each : 0;
      wrongYetReliable += !isRight && answer.isReliable() ? each : 0;
    }
    table.row(
        name,
        List.of(
            String.valueOf(texts.size()),
            Table.format("%.1f", right),
            Table.format("%.1f", rightAndReliable),
            Table.format("%.1f", wrongYetReliable)));
    return new Figures(right, rightAndReliable, wrongYetReliable);
  }

  private List<String> runs(String... files) throws IOException {
    List<String> runs = new ArrayList<>();
    for (String file : files) {
      IDEOGRAPHS
          .matcher(String.join("\n", lines(file)))
          .results()
          .map(run -> run.group())
          .filter(run -> run.length() >= SHORTEST_RUN && run.length() <= LONGEST_RUN)
          .forEach(runs::add);
    }
    return runs;
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(sets.resolve(file + ".txt"));
  }
}
