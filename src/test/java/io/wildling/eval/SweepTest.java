package io.wildling.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.wildling.Fixtures;
import io.wildling.train.ModelCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps a model of de, en, ja and ru over a set of de and en. */
class SweepTest {
  private static final Path CSV = Fixtures.FORMAT_1.resolve("csv");

  @TempDir Path dir;
  private Evaluator evaluator;

  @BeforeEach
  void writeTheSet() throws IOException {
    Fixtures.write(dir.resolve("set/de.txt"), "Mein Nachbar repariert alte Fahrräder\nmorgen\n");
    Fixtures.write(dir.resolve("set/en.txt"), "The train leaves\nhotel\n");
    evaluator = Evaluator.create().model(CSV).set(dir.resolve("set")).baselines(false);
  }

  @Test
  void theCutThatIsMeasuredIsTheOneThatCompileBuilds() throws IOException {
    List<Result> results = evaluator.budgets(List.of(1_000_000L)).run().results();
    assertThat(results)
        .extracting(Result::model)
        .containsExactly("1MB fp8", "1MB fp8 for 2 languages");
    Path file = dir.resolve("cut.wild");
    long retained =
        ModelCompiler.of(CSV).languages(List.of("de", "en")).budget(1_000_000).compile(file);
    assertThat(results.get(1).fileBytes()).hasValue(Files.size(file));
    assertThat(results.get(1).modelBytes()).isEqualTo(retained);
  }

  @Test
  void aSearchTriesTheCutToo() throws IOException {
    assertThat(evaluator.target(50).run().results())
        .extracting(Result::model)
        .anyMatch(name -> name.endsWith("fp8"))
        .anyMatch(name -> name.endsWith("fp8 for 2 languages"));
  }

  @Test
  void optionsMayNameLanguagesThatTheCutLeavesOut() throws IOException {
    evaluator.budgets(List.of(1_000_000L)).prior(Map.of("ru", 5.0, "de", 1e-30));
    assertThat(evaluator.run().results()).hasSize(2).allMatch(r -> r.recall().get("en") == 100);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> evaluator.prior(Map.of("xx", 2.0)).run())
        .withMessageContaining("unknown language");
  }

  @Test
  void aBudgetThatIsTooSmallIsRefusedBeforeTheModelIsRead() {
    List<String> steps = new ArrayList<>();
    evaluator.budgets(List.of(100_000L, 1_000_000L)).onStep((name, done, total) -> steps.add(name));
    assertThatIllegalArgumentException()
        .isThrownBy(evaluator::run)
        .withMessageContaining("--languages");
    assertThat(steps).containsExactly("Reading the test sets");
  }

  @Test
  void aBudgetThatOnlyTheCutFitsInIsMeasuredForTheCut() throws IOException {
    Evaluation evaluation =
        Evaluator.create()
            .model(Path.of("models/default"))
            .set(dir.resolve("set"))
            .budgets(List.of(1_000_000L))
            .run();
    assertThat(evaluation.results())
        .extracting(Result::model)
        .containsExactly("1MB fp8 for 2 languages");
    assertThat(evaluation.warnings())
        .singleElement()
        .asString()
        .contains("1MB is too small for all", "--languages de,en");
  }

  @Test
  void tellsEachStepAndEachFinishedModel() throws IOException {
    List<String> heard = new ArrayList<>();
    evaluator
        .budgets(List.of(1_000_000L))
        .onStep((name, done, total) -> heard.add(name))
        .onProgress((done, total) -> heard.add(done + " of " + total))
        .run();
    assertThat(heard.stream().distinct())
        .containsExactly(
            "Reading the test sets",
            "Reading the model for 4 languages",
            "Compiling and measuring 1MB fp8",
            "1 of 2",
            "Reading the model for 2 languages",
            "Compiling and measuring 1MB fp8 for 2 languages",
            "2 of 2");
  }
}
