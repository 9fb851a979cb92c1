package io.wildling.bench;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.internal.eval.Metrics;
import io.wildling.internal.tag.Subtags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Scores tables of kind, expected answer and text. {@code unreliable} expects any answer that is
 * not reliable. Exits with 1 if a bound is missed.
 */
public final class Cases {
  private static final Pattern ESCAPE = Pattern.compile("\\\\([n\\\\])");
  private static final String UNRELIABLE = "unreliable";

  private record Case(String kind, String expected, Detection answer) {
    boolean isRight() {
      return Stream.of(expected.split("\\|", -1))
          .anyMatch(
              tag ->
                  tag.equals(UNRELIABLE)
                      ? !answer.isReliable()
                      : Subtags.language(tag).equals(Subtags.language(answer.tag())));
    }
  }

  /** In percent. */
  private record Figures(double right, double rightReliable, double wrongReliable) {
    static Figures of(List<Case> cases) {
      double each = 100.0 / cases.size();
      return new Figures(
          each * cases.stream().filter(Case::isRight).count(),
          each * cases.stream().filter(c -> c.isRight() && c.answer.isReliable()).count(),
          each * cases.stream().filter(c -> !c.isRight() && c.answer.isReliable()).count());
    }
  }

  private final Table table =
      new Table("cases", "cases", "number", "right, %", "right and reliable", "wrong yet reliable");

  private Cases() {}

  /** Takes the folder of the sets. */
  public static void main(String[] args) throws IOException {
    Cases cases = new Cases();
    cases.everyday(Path.of(args[0], "everyday-cases.tsv"));
    cases.messy(Path.of(args[0], "messy-cases.tsv"));
    cases.table.finish();
  }

  private void everyday(Path file) throws IOException {
    List<Case> all = read(file, kind -> LanguageDetector.standard(), false);
    List<Case> texts = all.stream().filter(c -> !c.expected.equals(UNRELIABLE)).toList();
    Figures figures = row("everyday text", texts);
    table.require(
        figures.right >= 98 && figures.rightReliable >= 85 && figures.wrongReliable <= 0.5,
        "everyday: 98, 85, 0.5");
    List<Case> weakest =
        texts.stream()
            .collect(Collectors.groupingBy(Case::kind, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .min(Comparator.comparingDouble(kind -> Figures.of(kind).rightReliable))
            .orElseThrow();
    table.require(
        row("its weakest kind: " + weakest.get(0).kind, weakest).rightReliable >= 65,
        "each kind: 65");
    List<Case> garbage = all.stream().filter(c -> c.expected.equals(UNRELIABLE)).toList();
    table.require(row("non-language", garbage).wrongReliable <= 4, "non-language: 4");
    Metrics metrics = new Metrics(List.of());
    texts.forEach(c -> metrics.add(c.expected, c.answer.tag(), c.answer.confidence(), ""));
    System.err.println(
        Table.format("Calibration error on everyday text: %.3f", metrics.calibrationError()));
    table.require(metrics.calibrationError() <= 0.05, "calibration error: 0.05");
  }

  private void messy(Path file) throws IOException {
    LanguageDetector usual = LanguageDetector.standard();
    LanguageDetector mail = usual.toBuilder().skipQuoted(true).build();
    row("messy text", read(file, kind -> usual, true));
    Figures figures =
        row(
            "the same with `skipQuoted` on its mails",
            read(file, kind -> kind.equals("email") ? mail : usual, true));
    table.require(figures.right >= 90 && figures.wrongReliable <= 3, "messy: 90, 3");
  }

  private Figures row(String name, List<Case> cases) {
    Figures figures = Figures.of(cases);
    table.row(
        name,
        List.of(
            String.valueOf(cases.size()),
            Table.format("%.1f", figures.right),
            Table.format("%.1f", figures.rightReliable),
            Table.format("%.1f", figures.wrongReliable)));
    return figures;
  }

  private static List<Case> read(
      Path file, Function<String, LanguageDetector> byKind, boolean escaped) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(row -> row.split("\t", 3))
        .map(
            cells ->
                new Case(
                    cells[0],
                    cells[1],
                    byKind.apply(cells[0]).detect(escaped ? unescape(cells[2]) : cells[2])))
        .toList();
  }

  private static String unescape(String text) {
    return ESCAPE.matcher(text).replaceAll(escape -> escape.group(1).equals("n") ? "\n" : "\\\\");
  }
}
