package io.wildling.internal.eval.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.Recipe;
import io.wildling.internal.eval.Thresholds;
import io.wildling.internal.eval.Trial;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;

/** The numbers that report.js draws, with shares in percent. */
final class ChartData {
  private final JsonGenerator json;

  private ChartData(JsonGenerator json) {
    this.json = json;
  }

  static String toJson(Report report) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new ChartData(json).write(report);
    }
    return text.toString();
  }

  private void write(Report report) throws IOException {
    Trial featured = report.featured();
    List<Trial> best = report.recommendation().bestOfEachBudget();
    json.writeStartObject();
    // The charts leave out the languages that the model lacks, and a target counts them.
    json.writeNumberField("target", featured.missing().isEmpty() ? 100 * report.target() : 0);
    json.writeArrayFieldStart("models");
    for (Trial trial : report.trials()) {
      json.writeStartObject();
      json.writeBooleanField("best", best.contains(trial));
      json.writeBooleanField("recommended", trial.equals(featured));
      writeModelFields(trial);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("sets");
    for (Trial.Score score : featured.scores()) {
      json.writeStartObject();
      json.writeStringField("name", score.set());
      writeBins("calibration", score.metrics().calibration());
      writeBins("lengths", score.metrics().lengths());
      writeThresholds(score.metrics().thresholds());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeModelFields(Trial trial) throws IOException {
    Recipe recipe = trial.recipe();
    json.writeStringField("series", recipe == null ? trial.name() : recipe.series());
    json.writeBooleanField("baseline", !trial.isShippable());
    json.writeNumberField("megabytes", (double) trial.memoryBytes() / 1e6);
    // Jackson writes NaN as a string, which a chart takes for a gap.
    json.writeNumberField("accuracy", 100 * trial.accuracyOnKnown());
    json.writeArrayFieldStart("accuracies");
    for (Trial.Score score : trial.scores()) {
      Metrics metrics = score.metrics();
      json.writeNumber(metrics.hasKnownLanguage() ? 100 * metrics.accuracyOnKnown() : Double.NaN);
    }
    json.writeEndArray();
  }

  private void writeThresholds(Thresholds thresholds) throws IOException {
    json.writeArrayFieldStart("thresholds");
    for (Thresholds.Outcome outcome : thresholds.all()) {
      json.writeStartObject();
      json.writeNumberField("threshold", outcome.threshold());
      json.writeNumberField("answered", 100 * outcome.answeredShare());
      json.writeNumberField("errors", 100 * outcome.errorRate());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeBins(String name, List<Metrics.Bin> bins) throws IOException {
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
}
