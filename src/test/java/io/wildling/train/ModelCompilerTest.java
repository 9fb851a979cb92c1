package io.wildling.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.Fixtures;
import io.wildling.internal.support.Sizes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCompilerTest {
  private static final Path DEFAULT = Path.of("models/default");

  @TempDir Path dir;

  private final List<Integer> progress = new ArrayList<>();

  @Test
  void aBudgetThatIsTooSmallIsRefusedBeforeTheReading() {
    assertThatThrownBy(() -> compile(ModelCompiler.of(DEFAULT).budget(1_000_000)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("for 502 languages; keep fewer with --languages");
    assertThat(progress).isEmpty();
  }

  @Test
  void theMinimumThatTheEarlyRefusalNamesIsEnoughForACut() throws IOException {
    ModelCompiler compiler = ModelCompiler.of(DEFAULT).languages(List.of("el", "ka"));
    String refusal = assertThatThrownBy(() -> compile(compiler.budget(1))).actual().getMessage();
    long minimum = Sizes.parse(refusal.substring(refusal.lastIndexOf(' ')));
    assertThat(compile(compiler.budget(minimum))).isLessThanOrEqualTo(minimum);
  }

  @Test
  void progressRisesFromNothingToAll() throws IOException {
    Path model = dir.resolve("model");
    Trainer.create()
        .texts("north", Fixtures.north(100, 1))
        .texts("south", Fixtures.south(100, 1))
        .train(model);
    compile(ModelCompiler.of(model));
    assertThat(progress).startsWith(0).endsWith(100).isSorted().hasSizeGreaterThan(2);
  }

  private long compile(ModelCompiler compiler) throws IOException {
    return compiler
        .onProgress((done, total) -> progress.add(100 * done / total))
        .compile(dir.resolve("model.wild"));
  }
}
