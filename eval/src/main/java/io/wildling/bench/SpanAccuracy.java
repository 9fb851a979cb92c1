package io.wildling.bench;

import io.wildling.LanguageDetector;
import io.wildling.Span;
import io.wildling.internal.tag.Subtags;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Texts in two languages: pairs and shuffles of FLORES sentences, and sentences that switch. Exits
 * with 1 if a share is below its floor.
 */
public final class SpanAccuracy {
  static final List<String> LANGUAGES =
      List.of(
          "ar bn cs da de el en es fa fi fr he hi hu it ja ko nl pl pt ro ru sv sw th tr uk ur vi zh"
              .split(" ", -1));
  private static final int PAIRS = 5000;

  private SpanAccuracy() {}

  public static void main(String[] args) throws IOException {
    List<List<String>> sentences = new ArrayList<>();
    for (String tag : LANGUAGES) {
      sentences.add(Files.readAllLines(Path.of(args[0], "flores", tag + ".txt")));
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
    Table table = new Table("spans", "texts", "measure", "%");
    report(
        table,
        "two sentences in two languages",
        "letters in the right span",
        rightLetters / letters,
        95);
    report(table, "two sentences in one language", "stay one span", whole / PAIRS, 95);
    report(
        table,
        "21 sentences shuffled with 9 in another language",
        "the larger part wins",
        largerPartWins(sentences, random),
        98);
    report(
        table,
        "switching, with `fineSpans` and two candidates",
        "words in the right span",
        switching(Path.of(args[0], "switching")),
        92);
    table.finish();
  }

  private static void report(
      Table table, String texts, String measure, double share, double floor) {
    table.row(texts, List.of(measure, Table.format("%.1f", 100 * share)));
    table.require(100 * share >= floor, texts);
  }

  private static double largerPartWins(List<List<String>> sentences, Random random) {
    double wins = 0;
    for (int pair = 0; pair < PAIRS; pair++) {
      int one = random.nextInt(LANGUAGES.size());
      int other = (one + 1 + random.nextInt(LANGUAGES.size() - 1)) % LANGUAGES.size();
      List<String> text = new ArrayList<>();
      for (int i = 0; i < 30; i++) {
        List<String> own = sentences.get(i < 21 ? one : other);
        text.add(own.get(random.nextInt(own.size())));
      }
      Collections.shuffle(text, random);
      wins +=
          Subtags.language(LanguageDetector.standard().detect(String.join(" ", text)).tag())
                  .equals(LANGUAGES.get(one))
              ? 1
              : 0;
    }
    return wins / PAIRS;
  }

  /** The mean over files such as {@code tr_de.tsv}, with a word and its tag on each line. */
  private static double switching(Path folder) throws IOException {
    List<Double> shares = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*_*.tsv")) {
      for (Path file : files) {
        List<String> pair =
            List.of(String.valueOf(file.getFileName()).replace(".tsv", "").split("_", -1));
        LanguageDetector detector = LanguageDetector.builder().languages(pair).build();
        double words = 0;
        double right = 0;
        for (String sentence : Files.readString(file).split("\n\n", -1)) {
          List<String[]> rows = sentence.lines().map(line -> line.split("\t", -1)).toList();
          List<Span> spans =
              detector.fineSpans(rows.stream().map(row -> row[0]).collect(Collectors.joining(" ")));
          int at = 0;
          for (String[] row : rows) {
            int start = at;
            words += pair.contains(row[1]) ? 1 : 0;
            right +=
                pair.contains(row[1])
                        && spans.stream()
                            .anyMatch(
                                span ->
                                    span.start() <= start
                                        && start < span.end()
                                        && span.tag().equals(row[1]))
                    ? 1
                    : 0;
            at += row[0].length() + 1;
          }
        }
        shares.add(right / words);
      }
    }
    return shares.stream().mapToDouble(share -> share).average().orElseThrow();
  }
}
