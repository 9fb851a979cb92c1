package io.wildling.bench;

import io.wildling.LanguageDetector;
import io.wildling.Span;
import io.wildling.internal.tag.Subtags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Spans on pairs of FLORES sentences. Exits with 1 if either share is below 95%. */
public final class SpanAccuracy {
  private static final List<String> LANGUAGES =
      List.of(
          "ar bn cs da de el en es fa fi fr he hi hu it ja ko nl pl pt ro ru sv sw th tr uk ur vi zh"
              .split(" ", -1));
  private static final int PAIRS = 5000;

  private SpanAccuracy() {}

  public static void main(String[] args) throws IOException {
    List<List<String>> sentences = new ArrayList<>();
    for (String tag : LANGUAGES) {
      sentences.add(Files.readAllLines(Path.of(args[0], tag + ".txt")));
    }
    Random random = new Random(1);
    Function<Integer, String> pick =
        language -> sentences.get(language).get(random.nextInt(sentences.get(language).size()));
    double letters = 0;
    double rightLetters = 0;
    double whole = 0;
    for (int pair = 0; pair < PAIRS; pair++) {
      int one = random.nextInt(LANGUAGES.size());
      int other = (one + 1 + random.nextInt(LANGUAGES.size() - 1)) % LANGUAGES.size();
      String first = pick.apply(one);
      String text = first + " " + pick.apply(other);
      letters += (double) text.chars().filter(Character::isLetter).count();
      for (Span span : LanguageDetector.standard().spans(text)) {
        for (int i = span.start(); i < span.end(); i++) {
          String right = LANGUAGES.get(i < first.length() ? one : other);
          rightLetters +=
              Character.isLetter(text.charAt(i)) && Subtags.language(span.tag()).equals(right)
                  ? 1
                  : 0;
        }
      }
      whole += LanguageDetector.standard().spans(first + " " + pick.apply(one)).size() == 1 ? 1 : 0;
    }
    System.out.printf(
        "Two languages: %.2f%% of letters right. One language: %.2f%% one span.%n",
        100 * rightLetters / letters, 100 * whole / PAIRS);
    System.exit(Math.min(rightLetters / letters, whole / PAIRS) >= 0.95 ? 0 : 1);
  }
}
