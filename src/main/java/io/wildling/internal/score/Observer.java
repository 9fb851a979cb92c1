package io.wildling.internal.score;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.Pass;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows the compiler how a held-out line scores, with its language known and with it hidden. */
public final class Observer {
  /**
   * A scored line.
   *
   * @param languages the shortlist, with each one's fine cost in {@code costs}
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Observation(
      Pass pass, int bin, int best, int[] languages, int[] costs, double[] features) {}

  private final Tokenizer tokenizer;
  private final ScriptScorer scorer;
  private final @Nullable Field[] fields = new Field[Scripts.LIMIT];

  /** Observes in the scripts of one language, which is {@code hidden} or not. */
  public Observer(Model model, Tuning tuning, int language, boolean hidden) {
    tokenizer = new Tokenizer(model.tokenizer());
    scorer = new ScriptScorer(model.calibration(), tuning);
    double[] weights = Options.DEFAULT.weights(model.languages());
    for (ScriptModel script : model.scripts()) {
      if (!script.namesItsLanguage()
          && Arrays.stream(script.lanes().languages()).anyMatch(other -> other == language)) {
        fields[script.script()] =
            new Field(script, model.languages(), weights, true, tuning, hidden ? language : -1);
      }
    }
  }

  /** Empty if no languages compete for the line's last script. */
  public Optional<Observation> observe(String line) {
    tokenizer.open(line);
    Words words = tokenizer.words();
    int count = tokenizer.next() ? Math.min(Piece.MAX_WORDS, words.count()) : 0;
    Field field = count == 0 ? null : fields[words.script(count - 1)];
    if (field == null || field.candidates.length == 0) {
      return Optional.empty();
    }
    scorer.score(field, words, 0, count, words.script(0) == words.script(count - 1));
    Shortlist shortlist = scorer.shortlist;
    int[] languages = new int[shortlist.count];
    Arrays.setAll(languages, i -> field.lanes.languages()[shortlist.lanes[i]]);
    return Optional.of(
        new Observation(
            scorer.pass(),
            scorer.bin(),
            field.lanes.languages()[shortlist.best],
            languages,
            Arrays.copyOf(shortlist.costs, shortlist.count),
            scorer.fit.features.clone()));
  }
}
