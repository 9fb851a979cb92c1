package io.wildling.internal.eval.report;

import static io.wildling.internal.eval.report.Figures.percentInProse;

import io.wildling.internal.corpus.ReportFile;
import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.Recipe;
import io.wildling.internal.eval.Thresholds;
import io.wildling.internal.eval.Trial;
import io.wildling.internal.support.Resources;
import java.io.IOException;

/** The report as one page that needs no network: its style, data and Chart.js are inline. */
final class HtmlPage {
  private final Report report;
  private final Trial model;
  private final Advice verdict;
  private final Tables tables;
  private final Html html = new Html();

  HtmlPage(Report report) {
    this.report = report;
    model = report.featured();
    verdict = new Advice(report);
    tables = new Tables(report);
  }

  String render() throws IOException {
    html.markup(ReportFile.PAGE.kind().start())
        .markup("<style>" + resource("report.css") + "</style></head><body><main>\n")
        .element("h1", "Wildling evaluation");
    opening();
    thresholds();
    if (report.isSweep()) {
      sizes();
    }
    sets();
    model.scores().forEach(this::mistakes);
    String chartJs = resource("chart.umd.js").replace("//# sourceMappingURL=chart.umd.js.map", "");
    return html.markup("</main>\n<script type=\"application/json\" id=\"data\">")
        .markup(ChartData.toJson(report).replace("<", "\\u003c"))
        .markup("</script>\n<script>" + chartJs)
        .markup("</script>\n<script>" + resource("report.js"))
        .markup("</script></body></html>\n")
        .toString();
  }

  private void opening() {
    html.paragraph("verdict", verdict.headline());
    html.paragraph("reasons", String.join(" ", verdict.reasons()));
    html.markup("<dl class=\"figures\">");
    if (!Double.isNaN(model.accuracyOnKnown())) {
      html.figure(
          "accuracy",
          percentInProse(model.accuracyOnKnown()),
          "the mean over the languages" + (model.missing().isEmpty() ? "" : " that it knows"));
    }
    html.figure(
            "right and reliable",
            percentInProse(model.mean(Metrics::rightAndReliable)),
            "of all texts; reliable is a confidence of 0.9 or more")
        .figure(
            "wrong yet reliable",
            percentInProse(model.mean(Metrics::wrongYetReliable)),
            "of all texts; the model was sure, and wrong")
        .figure(
            "memory",
            Figures.megabytesInProse(model.memoryBytes()),
            "for " + Figures.counted(model.languages(), "language"))
        .markup("</dl>\n");
    if (report.isSweep()) {
      html.command("Build the recommended model", model.command());
    } else {
      html.element("p", "Add --budgets or --target to weigh accuracy against size.");
    }
  }

  private void thresholds() {
    html.markup("<section id=\"thresholds\">").element("h2", "When to trust an answer");
    html.paragraph("advice", verdict.advice(model.thresholds()));
    if (model.scores().size() > 1) {
      html.element("p", "This is over the texts of all sets. Each set has its own table below.");
    }
    html.markup("<div class=\"pair\"><div>").table(tables.thresholds(model.thresholds()));
    html.markup("</div>").chart("coverage", "Fewer answers, fewer errors").markup("</div>\n");
    Recipe recipe = model.recipe();
    if (recipe != null) {
      html.command(
          "Try the recommended model, once it is built",
          "wildling detect --model "
              + recipe.file()
              + thresholdOption()
              + " \"Put a text of your own here\"");
    }
    html.markup("</section>\n");
  }

  private String thresholdOption() {
    double threshold =
        model
            .thresholds()
            .advised()
            .map(verdict::threshold)
            .orElse(report.options().minimumConfidence());
    return threshold == 0 ? "" : " --min-confidence " + Figures.confidence(threshold);
  }

  private void sizes() {
    html.element("h2", "What each megabyte buys").element("p", tables.choicesCaption());
    html.table(tables.choices()).markup("<div class=\"pair\">");
    html.chart("kinds", "Accuracy against memory; crosses cannot be shipped");
    if (model.scores().size() > 1) {
      html.chart("curve", "Each set, with the best model of each size");
    }
    html.markup("</div>\n");
    report.alternatives().forEach(t -> html.command("Build " + t.name() + " instead", t.command()));
    html.folded(
        "Every model, with its guard",
        () ->
            html.element(
                    "p",
                    "Those that cannot be shipped are for comparison: words without trigrams,"
                        + " trigrams without words, and the same model in a HashMap.")
                .table(tables.everyModel()));
    html.folded("Megabytes of memory by part", () -> html.table(tables.megabytesByPart()));
  }

  private void sets() {
    html.element("h2", "Results of " + model.name());
    html.element("p", "Click a column's heading to sort by it.").table(tables.sets());
    html.markup("<div class=\"pair\">")
        .chart("calibration", "Calibration: on the diagonal, confidence is honest")
        .chart("lengths", "Accuracy by length of text")
        .markup("</div>\n");
  }

  private void mistakes(Trial.Score score) {
    Metrics metrics = score.metrics();
    html.element("h2", "Set: " + score.set());
    if (model.scores().size() > 1) {
      Thresholds thresholds = metrics.thresholds();
      html.element("p", verdict.advice(thresholds));
      html.folded("Thresholds on this set", () -> html.table(tables.thresholds(thresholds)));
    }
    titled("Worst confusions", tables.confusions(metrics));
    titled("Languages, weakest first", tables.knownLanguages(metrics));
    titled("Languages that the model lacks", tables.missingLanguages(metrics));
  }

  private void titled(String title, Table table) {
    if (!table.isEmpty()) {
      html.element("h3", title).table(table);
    }
  }

  private static String resource(String name) throws IOException {
    return Resources.text("/io/wildling/internal/eval/report/" + name);
  }
}
