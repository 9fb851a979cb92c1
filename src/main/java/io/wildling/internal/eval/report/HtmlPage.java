package io.wildling.internal.eval.report;

import static io.wildling.internal.eval.report.Table.decimal;
import static io.wildling.internal.eval.report.Table.escape;
import static io.wildling.internal.eval.report.Table.grouped;
import static io.wildling.internal.eval.report.Table.percent;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.wildling.internal.corpus.ReportFile;
import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.Trial;
import io.wildling.internal.model.ModelSize;
import io.wildling.internal.support.Resources;
import io.wildling.internal.support.Sizes;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The report as one page that needs no network: its style, data and Chart.js are inline. */
final class HtmlPage {
  private static final int CONFUSIONS = 12;

  private final Report report;
  private final StringBuilder html = new StringBuilder();

  HtmlPage(Report report) {
    this.report = report;
  }

  String render() throws IOException {
    html.append(ReportFile.PAGE.kind().start())
        .append("<style>")
        .append(resource("report.css"))
        .append("</style></head><body><main>\n<h1>Wildling evaluation</h1>\n");
    verdict();
    note(
        "Accuracy is in percent, as the mean over languages. Click a column's heading to sort by"
            + " it.");
    if (report.isSweep()) {
      sweep();
    }
    overview();
    report.featured().scores().forEach(this::details);
    return html.append("</main>\n<script type=\"application/json\" id=\"data\">")
        .append(chartData().replace("<", "\\u003c"))
        .append("</script>\n<script>")
        .append(resource("chart.umd.js").replace("//# sourceMappingURL=chart.umd.js.map", ""))
        .append("</script>\n<script>")
        .append(resource("report.js"))
        .append("</script></body></html>\n")
        .toString();
  }

  private void verdict() {
    Trial model = report.featured();
    html.append("<p class=\"verdict\">").append(escape(report.verdict())).append("</p>\n<dl>");
    figure(decimal(100 * model.meanAccuracy(), 1) + "%", "accuracy");
    figure(mean(model, Metrics::rightAndReliable), "right and reliable");
    figure(mean(model, Metrics::wrongYetReliable), "wrong yet reliable");
    figure(decimal((double) model.size().total() / 1e6, 1) + " MB", "memory");
    html.append("</dl>\n");
    if (report.target() > 0) {
      html.append("<pre>").append(escape(model.command())).append("</pre>\n");
    }
  }

  private static String mean(Trial model, ToDoubleFunction<Metrics> share) {
    return decimal(
            100
                * model.scores().stream()
                    .map(Trial.Score::metrics)
                    .mapToDouble(share)
                    .average()
                    .orElse(0),
            1)
        + "%";
  }

  private void figure(String value, String name) {
    html.append("<div><dt>").append(name).append("</dt><dd>").append(value).append("</dd></div>");
  }

  private void sweep() {
    heading(2, "What each megabyte buys");
    html.append("<div class=\"pair\">");
    chart("curve", "The best model at each size");
    chart("kinds", "Mean over the sets; dashed baselines cannot be shipped");
    html.append("</div>\n");
    heading(3, "The best model at each size");
    Table best = new Table("model", report.setNames());
    report.best().forEach(trial -> best.add(trial.name(), Report.accuracies(trial)));
    html.append(best.toHtml()).append("<pre>");
    report.best().forEach(trial -> html.append(escape(trial.command())).append('\n'));
    html.append("</pre>\n<details><summary>Every model</summary>").append(report.models().toHtml());
    html.append("</details>\n<details><summary>Megabytes by part</summary>");
    Table parts = new Table("model", "hash", "guard", "offsets", "values", "other", "total");
    for (Trial trial : report.trials()) {
      ModelSize s = trial.size();
      parts.add(
          trial.name(),
          Stream.of(s.hash(), s.guard(), s.offsets(), s.values(), s.other(), s.total())
              .map(Sizes::megabytes)
              .toList());
    }
    html.append(parts.toHtml()).append("</details>\n");
  }

  private void overview() {
    Trial featured = report.featured();
    heading(2, "Model: " + featured.name());
    note(
        Sizes.megabytes(featured.size().total())
            + " MB in memory."
            + (report.isSweep() ? "" : " Add --budgets to see accuracy against size."));
    html.append(report.sets().toHtml());
    featured.scores().stream()
        .map(Report::missingNote)
        .filter(n -> !n.isEmpty())
        .forEach(this::note);
    html.append("<div class=\"pair\">");
    chart("calibration", "Calibration: on the diagonal, confidence is honest");
    chart("coverage", "Accuracy of the answers above a confidence threshold");
    chart("lengths", "Accuracy by length of text");
    html.append("</div>\n");
  }

  private void details(Trial.Score score) {
    heading(2, "Set: " + score.set());
    heading(3, "Worst confusions");
    List<Metrics.Confusion> worst = score.metrics().confusions(CONFUSIONS);
    List<String> exampleHeading = report.showsExamples() ? List.of("examples") : List.of();
    Table confusions =
        new Table("language", "taken for", "texts", "% of its texts", exampleHeading);
    for (Metrics.Confusion row : worst) {
      confusions.add(
          titled(row.tag()),
          titled(row.answer()),
          grouped(row.texts()),
          percent(row.share()),
          report.showsExamples() ? List.of(String.join("\n", row.examples())) : List.of());
    }
    html.append(worst.isEmpty() ? "<p>None.</p>" : confusions.toHtml());
    heading(3, "Languages, weakest first");
    Table languages = new Table("language", "texts", "precision", "recall", "F1");
    score.metrics().languages().stream()
        .sorted(Comparator.comparingDouble(Metrics.LanguageScore::recall))
        .forEach(
            row ->
                languages.add(
                    titled(row.tag()) + (row.known() ? "" : " (not in the model)"),
                    grouped(row.texts()),
                    percent(row.precision()),
                    percent(row.recall()),
                    percent(row.f1())));
    html.append(languages.toHtml());
  }

  private String chartData() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("target", 100 * report.target());
      json.writeArrayFieldStart("models");
      for (Trial trial : report.trials()) {
        json.writeStartObject();
        String name = trial.name();
        json.writeStringField("series", name.substring(name.indexOf(' ') + 1));
        json.writeBooleanField("best", trial.isBestOf(report.trials()));
        json.writeBooleanField("baseline", trial.kind() != Trial.Kind.FULL);
        json.writeNumberField("megabytes", (double) trial.size().total() / 1e6);
        json.writeFieldName("accuracies");
        double[] accuracies =
            trial.scores().stream().mapToDouble(s -> 100 * s.metrics().accuracy()).toArray();
        json.writeArray(accuracies, 0, accuracies.length);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("sets");
      for (Trial.Score score : report.featured().scores()) {
        json.writeStartObject();
        json.writeStringField("name", score.set());
        writeBins(json, "calibration", score.metrics().calibration());
        writeBins(json, "lengths", score.metrics().lengths());
        json.writeArrayFieldStart("coverage");
        for (Metrics.Coverage point : score.metrics().coverage()) {
          json.writeArray(
              new double[] {100 * point.coverage(), 100 * point.accuracy(), point.threshold()},
              0,
              3);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return text.toString();
  }

  private static void writeBins(JsonGenerator json, String name, List<Metrics.Bin> bins)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Metrics.Bin bin : bins) {
      json.writeStartObject();
      json.writeStringField("range", bin.range());
      json.writeNumberField("texts", bin.texts());
      json.writeNumberField("accuracy", 100 * bin.accuracy());
      json.writeNumberField("confidence", 100 * bin.confidence());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static String titled(String tag) {
    return (tag + " " + Report.name(tag)).strip();
  }

  private void heading(int level, String text) {
    html.append("<h")
        .append(level)
        .append('>')
        .append(escape(text))
        .append("</h")
        .append(level)
        .append(">\n");
  }

  private void note(String text) {
    html.append("<p>").append(escape(text)).append("</p>\n");
  }

  private void chart(String id, String caption) {
    html.append(
        String.format(
            "<figure><figcaption>%s</figcaption><div class=\"chart\"><canvas id=\"%s\" role=\"img\""
                + " aria-label=\"%s\"></canvas></div></figure>",
            caption, id, caption));
  }

  private static String resource(String name) throws IOException {
    return Resources.text("/io/wildling/internal/eval/report/" + name);
  }
}
