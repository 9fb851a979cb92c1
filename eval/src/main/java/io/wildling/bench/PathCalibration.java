package io.wildling.bench;

import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.TestSet;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.Pass;
import io.wildling.internal.score.Candidates;
import io.wildling.internal.score.Scorer;
import io.wildling.internal.score.Tuning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** How many texts each pass settles, and its calibration error by itself. */
public final class PathCalibration {
  private PathCalibration() {}

  public static void main(String[] args) throws IOException {
    String file = System.getProperty("model");
    Model model = file == null ? ModelReader.bundled() : ModelReader.read(Path.of(file));
    Scorer scorer = new Scorer(model, Candidates.all(model, Tuning.FITTED), Tuning.FITTED);
    for (String folder : args) {
      TestSet set = Texts.read(Path.of(folder));
      Map<Pass, Metrics> byPass = new EnumMap<>(Pass.class);
      for (TestSet.Example example : set.examples()) {
        scorer.score(example.text());
        if (scorer.language() >= 0) {
          byPass
              .computeIfAbsent(scorer.pass(), pass -> new Metrics(List.of()))
              .add(
                  example.tag(),
                  model.languages().get(scorer.language()).tag(),
                  scorer.confidence(),
                  "");
        }
      }
      byPass.forEach(
          (pass, metrics) ->
              System.out.printf(
                  "%s: %s settles %.1f%%, with a calibration error of %.3f%n",
                  set.name(),
                  pass,
                  100.0 * metrics.texts() / set.examples().size(),
                  metrics.calibrationError()));
    }
  }
}
