package io.wildling.bench;

import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.TestSet;
import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.score.Candidates;
import io.wildling.internal.score.Scorer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** How many texts the quick pass settles, and the calibration error on each path by itself. */
public final class PathCalibration {
  private PathCalibration() {}

  public static void main(String[] args) throws IOException {
    Model model = ModelReader.readBundled();
    Scorer scorer = new Scorer(model);
    Candidates candidates = Candidates.all(model);
    for (String folder : args) {
      TestSet set = Texts.read(Path.of(folder));
      Metrics quick = new Metrics(List.of());
      Metrics full = new Metrics(List.of());
      for (TestSet.Example example : set.examples()) {
        scorer.score(example.text(), candidates);
        if (scorer.language() >= 0) {
          int bin = scorer.calibrationBin();
          boolean settled = bin < 0 || bin >= Calibration.bin(true, 1);
          (settled ? quick : full)
              .add(
                  example.tag(),
                  model.languages().get(scorer.language()).tag(),
                  scorer.confidence(),
                  "");
        }
      }
      System.out.printf(
          "%s: %.0f%% without trigrams; calibration error %.3f there, %.3f on the rest%n",
          set.name(),
          100.0 * quick.texts() / set.examples().size(),
          quick.calibrationError(),
          full.calibrationError());
    }
  }
}
