package io.wildling.internal.eval;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.ModelSize;
import java.util.List;
import java.util.OptionalLong;

/** Made-up trials that fill their budget in memory, and half of it on disk. */
public final class Trials {
  private static final Selection ALL = new Selection(List.of(), 502, false);
  private static final Selection CUT = new Selection(List.of("de", "en"), 2, true);

  private Trials() {}

  public static Trial whole(int megabytes, double accuracy) {
    return of(ALL, Recipe.Kind.FULL, megabytes, metrics(List.of(), accuracy));
  }

  public static Trial whole(int megabytes, Metrics metrics) {
    return of(ALL, Recipe.Kind.FULL, megabytes, metrics);
  }

  public static Trial cut(int megabytes, double accuracy) {
    return of(CUT, Recipe.Kind.FULL, megabytes, metrics(List.of(), accuracy));
  }

  public static Trial baseline(int megabytes, double accuracy) {
    return of(ALL, Recipe.Kind.WORDS_ALONE, megabytes, metrics(List.of(), accuracy));
  }

  /** A thousand German texts. The right answers have confidence 0.95, and the wrong ones 0.6. */
  public static Metrics metrics(List<String> missing, double accuracy) {
    Metrics metrics = new Metrics(missing);
    for (int i = 0; i < 1000; i++) {
      boolean right = i < Math.round(10 * accuracy);
      metrics.add("de", right ? "de" : "en", right ? 0.95 : 0.6, "text " + i);
    }
    return metrics;
  }

  private static Trial of(Selection selection, Recipe.Kind kind, int megabytes, Metrics metrics) {
    long bytes = megabytes * 1_000_000L;
    Recipe recipe = new Recipe("default", selection, bytes, GuardKind.FINGERPRINT_8, kind);
    return new Trial(
        recipe.name(),
        recipe,
        selection.languages(),
        new Trial.Storage(ModelSize.ofOther(bytes), OptionalLong.of(bytes / 2), recipe.guard(), 0),
        List.of(new Trial.Score("queries", metrics, 1000)));
  }
}
