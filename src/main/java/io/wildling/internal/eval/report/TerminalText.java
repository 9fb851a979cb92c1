package io.wildling.internal.eval.report;

import static java.util.stream.Collectors.joining;

import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.Trial;
import java.util.ArrayList;
import java.util.List;

/** The report for a terminal: what to do first, then the figures behind it. */
public final class TerminalText {
  private static final int CONFUSIONS = 4;

  private final Report report;
  private final Trial model;
  private final Advice verdict;
  private final Tables tables;

  public TerminalText(Report report) {
    this.report = report;
    model = report.featured();
    verdict = new Advice(report);
    tables = new Tables(report);
  }

  public String render() {
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(verdict.headline() + "\n" + String.join("\n", verdict.reasons()));
    if (report.isSweep()) {
      paragraphs.add("To build it:\n  " + model.command());
      paragraphs.add(tables.choicesCaption() + "\n" + tables.choices().toText());
      paragraphs.add(
          report.alternatives().stream().map(TerminalText::howToBuild).collect(joining()));
      paragraphs.add("The rest is about " + model.name() + ".");
    }
    paragraphs.add(explained(tables.sets()));
    paragraphs.add(
        verdict.advice(model.thresholds()) + "\n" + tables.thresholds(model.thresholds()).toText());
    paragraphs.add(model.scores().stream().map(TerminalText::confusions).collect(joining()));
    return paragraphs.stream()
        .filter(paragraph -> !paragraph.isEmpty())
        .map(String::stripTrailing)
        .collect(joining("\n\n", "", "\n"));
  }

  private static String howToBuild(Trial trial) {
    return "To build " + trial.name() + " instead:\n  " + trial.command() + "\n";
  }

  private static String explained(Table table) {
    return table.toText()
        + Glossary.explain(table.headings()).entrySet().stream()
            .map(term -> "  " + term.getKey() + ": " + term.getValue() + "\n")
            .collect(joining());
  }

  private static String confusions(Trial.Score score) {
    List<Metrics.Confusion> all = score.metrics().confusionsOfKnown();
    String worst =
        all.stream()
            .limit(CONFUSIONS)
            .map(c -> c.tag() + " as " + c.answer() + " " + Figures.percentInProse(c.share()))
            .collect(joining(", "));
    return all.isEmpty() ? "" : score.set() + ", worst confusions: " + worst + "\n";
  }
}
