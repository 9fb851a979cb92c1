package io.wildling.bench;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.internal.eval.Metrics;
import io.wildling.internal.tag.Subtags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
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
  private static final Set<String> MAIL_KINDS = Set.of("email", "mail", "quoted-post");

  /** The table of documents has the documents first, and short inputs from this kind on. */
  private static final String FIRST_SHORT_KIND = "title";

  /** A kind with fewer cases has no row of its own. */
  private static final int MIN_CASES_IN_ROW = 5;

  private static final LanguageDetector USUAL = LanguageDetector.standard();
  private static final LanguageDetector FOR_MAIL = USUAL.toBuilder().skipQuoted(true).build();

  private record Case(String kind, String expected, String text, Detection answer) {
    boolean isRight() {
      return Stream.of(expected.split("\\|", -1))
          .anyMatch(
              tag ->
                  tag.equals(UNRELIABLE)
                      ? !answer.isReliable()
                      : Subtags.language(tag).equals(Subtags.language(answer.tag())));
    }

    Case skippingQuotesInMail() {
      return MAIL_KINDS.contains(kind)
          ? new Case(kind, expected, text, FOR_MAIL.detect(text))
          : this;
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

  private final Table table;

  private Cases(String name) {
    table =
        new Table(name, "cases", "number", "right, %", "right and reliable", "wrong yet reliable");
  }

  /** Takes the folder of the sets. */
  public static void main(String[] args) throws IOException {
    Cases lines = new Cases("cases");
    lines.everyday(read(Path.of(args[0], "everyday-cases.tsv"), Function.identity()));
    lines.messy(read(Path.of(args[0], "messy-cases.tsv"), Cases::unescape));
    Cases documents = new Cases("documents");
    documents.documents(read(Path.of(args[0], "document-cases.tsv"), Cases::unescape));
    lines.table.finish();
    documents.table.finish();
  }

  private void everyday(List<Case> all) {
    List<Case> texts = all.stream().filter(c -> !c.expected.equals(UNRELIABLE)).toList();
    require("everyday text", texts, new Figures(98, 85, 0.5));
    List<Case> weakest =
        byKind(texts).stream()
            .min(Comparator.comparingDouble(kind -> Figures.of(kind).rightReliable))
            .orElseThrow();
    require("its weakest kind: " + weakest.get(0).kind, weakest, new Figures(0, 65, 100));
    List<Case> garbage = all.stream().filter(c -> c.expected.equals(UNRELIABLE)).toList();
    require("non-language", garbage, new Figures(0, 0, 4));
    Metrics metrics = new Metrics(List.of());
    texts.forEach(c -> metrics.add(c.expected, c.answer.tag(), c.answer.confidence(), ""));
    System.err.println(
        Table.format("Calibration error on everyday text: %.3f", metrics.calibrationError()));
    table.require(metrics.calibrationError() <= 0.05, "calibration error: 0.05");
  }

  private void messy(List<Case> all) {
    row("messy text", all);
    require(
        "the same with `skipQuoted` on its mails",
        all.stream().map(Case::skippingQuotesInMail).toList(),
        new Figures(96, 0, 3));
  }

  private void documents(List<Case> all) {
    List<Case> documents = all.stream().takeWhile(c -> !c.kind.equals(FIRST_SHORT_KIND)).toList();
    byKind(documents).forEach(kind -> row(kind.get(0).kind, kind));
    require("**all these documents**", documents, new Figures(90, 58, 4));
    List<Case> rare = new ArrayList<>();
    for (List<Case> kind : byKind(all.subList(documents.size(), all.size()))) {
      if (kind.size() < MIN_CASES_IN_ROW) {
        rare.addAll(kind);
      } else {
        row(kind.get(0).kind, kind);
      }
    }
    row("other kinds", rare);
    require("**all cases**", all, new Figures(86, 57, 5.5));
    row(
        "the same with `skipQuoted` on the mails",
        all.stream().map(Case::skippingQuotesInMail).toList());
  }

  /** Prints a row, and holds it to two floors and a ceiling. */
  private void require(String name, List<Case> cases, Figures bounds) {
    Figures figures = row(name, cases);
    table.require(
        figures.right >= bounds.right
            && figures.rightReliable >= bounds.rightReliable
            && figures.wrongReliable <= bounds.wrongReliable,
        name + ": " + bounds);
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

  private static Collection<List<Case>> byKind(List<Case> cases) {
    return cases.stream()
        .collect(Collectors.groupingBy(Case::kind, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static List<Case> read(Path file, Function<String, String> decode) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String row : Files.readAllLines(file).stream().skip(1).toList()) {
      String[] cells = row.split("\t", 3);
      String text = decode.apply(cells[2]);
      cases.add(new Case(cells[0], cells[1], text, USUAL.detect(text)));
    }
    return cases;
  }

  private static String unescape(String text) {
    return ESCAPE.matcher(text).replaceAll(escape -> escape.group(1).equals("n") ? "\n" : "\\\\");
  }
}
