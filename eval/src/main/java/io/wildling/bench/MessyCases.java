package io.wildling.bench;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.internal.tag.Subtags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Scores a table of kind, expected answer and text. {@code unreliable} expects any answer that is
 * not reliable. Exits with 1 below 90% right or above 3% wrong yet reliable.
 */
public final class MessyCases {
  private static final Pattern ESCAPE = Pattern.compile("\\\\([n\\\\])");

  private MessyCases() {}

  public static void main(String[] args) throws IOException {
    List<String> rows = Files.readAllLines(Path.of(args[0]));
    int cases = rows.size() - 1;
    int right = 0;
    int misleading = 0;
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", 3);
      String text =
          ESCAPE
              .matcher(cells[2])
              .replaceAll(escape -> escape.group(1).equals("n") ? "\n" : "\\\\");
      Detection answer =
          LanguageDetector.builder().skipQuoted(cells[0].equals("email")).build().detect(text);
      if (Stream.of(cells[1].split("\\|", -1))
          .anyMatch(
              tag ->
                  tag.equals("unreliable")
                      ? !answer.isReliable()
                      : Subtags.language(tag).equals(Subtags.language(answer.tag())))) {
        right++;
      } else {
        misleading += answer.isReliable() ? 1 : 0;
        System.out.println(cells[0] + ": expected " + cells[1] + ", got " + answer);
      }
    }
    System.out.printf(
        "Of %d messy cases %d are right, and %d wrong yet reliable.%n", cases, right, misleading);
    System.exit(right >= 0.9 * cases && misleading <= 0.03 * cases ? 0 : 1);
  }
}
