package io.wildling.bench;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.score.Candidates;
import io.wildling.internal.score.Scorer;
import io.wildling.internal.score.Tuning;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Subtags;
import io.wildling.internal.text.NewMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Scores a table of kind, expected answer and text. {@code unreliable} expects any answer that is
 * not reliable. Exits with 1 below 90% right or above 3% wrong yet reliable.
 */
public final class MessyCases {
  private static final Pattern ESCAPE = Pattern.compile("\\\\([n\\\\])");

  private MessyCases() {}

  /** How many cases there are, how many are right, and how many wrong yet reliable. */
  record Counts(int cases, int right, int misleading) {}

  public static void main(String[] args) throws IOException {
    Counts counts =
        count(Path.of(args[0]), ModelReader.bundled(), Tuning.FITTED, System.out::println);
    System.out.printf(
        "Of %d messy cases %d are right, and %d wrong yet reliable.%n",
        counts.cases(), counts.right(), counts.misleading());
    System.exit(
        counts.right() >= 0.9 * counts.cases() && counts.misleading() <= 0.03 * counts.cases()
            ? 0
            : 1);
  }

  static Counts count(Path table, Model model, Tuning tuning, Consumer<String> misses)
      throws IOException {
    List<String> rows = Files.readAllLines(table);
    Scorer scorer = new Scorer(model, Candidates.all(model, tuning), tuning);
    int right = 0;
    int misleading = 0;
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", 3);
      String text =
          ESCAPE
              .matcher(cells[2])
              .replaceAll(escape -> escape.group(1).equals("n") ? "\n" : "\\\\");
      scorer.score(cells[0].equals("email") ? NewMessage.of(text) : text);
      String answer =
          scorer.language() < 0
              ? LanguageInfo.UNDETERMINED
              : model.languages().get(scorer.language()).tag();
      boolean reliable = scorer.confidence() >= 0.9;
      if (Stream.of(cells[1].split("\\|", -1))
          .anyMatch(
              tag ->
                  tag.equals("unreliable")
                      ? !reliable
                      : Subtags.language(tag).equals(Subtags.language(answer)))) {
        right++;
      } else {
        misleading += reliable ? 1 : 0;
        misses.accept(
            cells[0] + ": expected " + cells[1] + ", got " + answer + " " + scorer.confidence());
      }
    }
    return new Counts(rows.size() - 1, right, misleading);
  }
}
