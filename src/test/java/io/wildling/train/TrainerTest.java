package io.wildling.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.Fixtures;
import io.wildling.LanguageDetector;
import io.wildling.internal.compile.Compilation;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.support.Sizes;
import io.wildling.table.Guard;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrainerTest {
  @TempDir Path dir;
  private Path model;

  @BeforeEach
  void writeCorpus() throws IOException {
    model = dir.resolve("model");
    Fixtures.write(dir.resolve("a/north.txt"), String.join("\n", Fixtures.north(3000, 1)));
    Fixtures.write(dir.resolve("a/Sud land.txt"), String.join("\n", Fixtures.south(300, 2)));
    Fixtures.write(dir.resolve("b/north.tsv"), "hemdra\t900000000000\nskung\t7\nlami\t5\n");
  }

  private Trainer trainer() {
    return Trainer.create().corpus(dir.resolve("a")).corpus(dir.resolve("b"));
  }

  private String detect(Path path, String text) throws IOException {
    return LanguageDetector.builder().model(path).build().detect(text).tag();
  }

  @Test
  void counterThreadsAndOrderChangeNoByte() throws IOException {
    trainer().threads(1).train(model);
    List<String> reversed = Fixtures.north(3000, 1);
    Collections.reverse(reversed);
    Files.write(dir.resolve("a/north.txt"), reversed);
    Trainer.create()
        .corpus(dir.resolve("b"))
        .corpus(dir.resolve("a"))
        .counter(CounterKind.BONSAI)
        .threads(3)
        .train(dir.resolve("other"));
    assertThat(Fixtures.contents(dir.resolve("other"))).isEqualTo(Fixtures.contents(model));
    assertThat(detect(model, Fixtures.south(1, 9).get(0))).isEqualTo("Sud land");
  }

  @Test
  void aBaseKeepsItsOtherLanguages() throws IOException {
    trainer().train(model);
    TrainingSummary summary =
        Trainer.create()
            .base(model)
            .texts("Öst", Fixtures.sentences("zh ka yo wu xi", 300, 3))
            .texts("north", Fixtures.sentences("qe ev fu", 300, 4))
            .train(model);
    assertThat(summary.trained()).containsExactly("north", "Öst");
    assertThat(summary.languageCount()).isEqualTo(3);
    assertThat(detect(model, "kayo wuxi zhka")).isEqualTo("Öst");
    assertThat(detect(model, "evfu fuqe")).isEqualTo("north");
    assertThat(detect(model, "lami pécora")).isEqualTo("Sud land");
  }

  @Test
  void aSourceWeightDecidesHowMuchASourceSays() throws IOException {
    trainer().sourceWeight("b", 0).train(model);
    Trainer.create().corpus(dir.resolve("a")).train(dir.resolve("other"));
    assertThat(Fixtures.contents(model)).isEqualTo(Fixtures.contents(dir.resolve("other")));
    trainer().sourceWeight("b", 10_000).train(model);
    CsvModel csv = new CsvModel(model, null);
    assertThat(csv.read(csv.languages().get(0)).words().get(0).key()).isEqualTo("hemdra");
    assertThatThrownBy(() -> trainer().sourceWeight("c", 2).train(model))
        .hasMessageContaining("the corpus has a, b");
  }

  @Test
  void aWeightForOneLanguageOfASourceGoesBeforeThatOfTheSource() throws IOException {
    assertThat(
            trainer()
                .sourceWeight("a", 0)
                .sourceWeight("b", 0)
                .sourceWeight("a/north", 1)
                .train(model)
                .trained())
        .containsExactly("north");
    trainer().sourceWeight("b/north", 0).train(model);
    Trainer.create().corpus(dir.resolve("a")).train(dir.resolve("other"));
    assertThat(Fixtures.contents(model)).isEqualTo(Fixtures.contents(dir.resolve("other")));
    assertThatThrownBy(() -> trainer().sourceWeight("b/south", 2).train(model))
        .hasMessageContaining("no source is named \"b/south\"");
  }

  @Test
  void aFailedRunLeavesTheModelAndAGoodOneKeepsTheUsersFiles() throws IOException {
    trainer().train(model);
    Fixtures.write(model.resolve("notes/mine.txt"), "keep me");
    Map<String, String> before = Fixtures.contents(dir);
    assertThatThrownBy(() -> trainer().texts("zz", List.of("42")).train(model))
        .hasMessageContaining("no words");
    assertThatThrownBy(() -> trainer().budget(1000).train(model))
        .hasMessageContaining("the minimum is");
    assertThat(Fixtures.contents(dir)).isEqualTo(before);
    trainer().train(model);
    assertThat(Fixtures.contents(dir)).isEqualTo(before);
  }

  @Test
  void aRunKilledBetweenItsTwoRenamesIsUndone() throws IOException {
    trainer().train(model);
    Map<String, String> before = Fixtures.contents(dir);
    Files.move(
        model, Files.createDirectory(dir.resolve(".model.staged-999999999-1")).resolve("old"));
    assertThatThrownBy(() -> trainer().budget(1).train(model)).hasMessageContaining("too small");
    assertThat(Fixtures.contents(dir)).isEqualTo(before);
  }

  @Test
  void aFolderThatIsNoModelIsNeverOverwritten() throws IOException {
    Fixtures.write(model.resolve("model.csv"), "my,own\n1,2\n");
    assertThatThrownBy(() -> trainer().train(model)).hasMessageContaining("not a model folder");
    assertThat(model.resolve("model.csv")).hasContent("my,own\n1,2\n");
  }

  @Test
  void warnsOfThinDuplicateAndMixedData() throws IOException {
    List<String> repeated = new ArrayList<>();
    IntStream.range(0, 3).forEach(copy -> repeated.addAll(Fixtures.north(400, 1)));
    List<String> mixed = List.of("one two three", "один два три");
    assertThat(
            Trainer.create()
                .texts("aa", repeated)
                .texts("mixed", mixed)
                .texts("twin", mixed)
                .train(model)
                .warnings())
        .anyMatch(w -> w.startsWith("aa: duplicate data: about 67%"))
        .anyMatch(w -> w.startsWith("mixed: thin data"))
        .anyMatch(
            w -> w.startsWith("mixed: mixed scripts: 50% of the words are Cyrl and were kept"))
        .anyMatch(w -> w.endsWith("the same words as mixed"));
    assertThat(detect(model, "один два")).isEqualTo("mixed");
  }

  @ParameterizedTest
  @EnumSource(Guard.class)
  void compilingKeepsItsBudgetAndIsReproducible(Guard guard) throws IOException {
    trainer().train(model);
    long budget = Compilation.RUNTIME_BYTES + 10_000;
    for (String name : List.of("one", "two")) {
      assertThat(ModelCompiler.of(model).guard(guard).budget(budget).compile(dir.resolve(name)))
          .isBetween(budget - 3000, budget);
    }
    assertThat(dir.resolve("one")).hasSameBinaryContentAs(dir.resolve("two"));
    assertThat(Files.size(dir.resolve("one"))).isLessThan(10_000);
  }

  @Test
  void theMinimumBudgetThatIsNamedWorks() throws IOException {
    trainer().train(model);
    long minimum = Compilation.RUNTIME_BYTES + 3600;
    assertThatThrownBy(() -> ModelCompiler.of(model).budget(1000).compile(dir.resolve("m")))
        .hasMessageEndingWith("the minimum is " + Sizes.exact(minimum));
    assertThat(ModelCompiler.of(model).budget(minimum).compile(dir.resolve("m")))
        .isLessThanOrEqualTo(minimum);
  }

  @Test
  void aHandEditedModelIsReadAsPeopleSaveIt() throws IOException {
    trainer().train(model);
    Path edited = model.resolve("words/north.csv");
    Files.writeString(
        edited,
        "My words\r\n\r\nFrequency;WORD\r\n5000000;LAMIPÉ\r\n;\r\n",
        StandardCharsets.UTF_16);
    assertThatThrownBy(() -> detect(model, "")).hasMessageContaining("both exist");
    Files.delete(model.resolve("words/north.csv.gz"));
    assertThat(detect(model, "lamipé")).isEqualTo("north");
    Files.writeString(edited, "word,frequency\nja,5\nnein,often\n");
    assertThatThrownBy(() -> detect(model, ""))
        .hasMessageContaining("north.csv:3: \"often\" is not a count");
    Files.writeString(model.resolve("model.csv"), "key,value\nformat,9\n");
    assertThatThrownBy(() -> detect(model, ""))
        .hasMessageContaining("model.csv:2: format: version 9 is newer")
        .hasMessageEndingWith("upgrade it");
    Files.writeString(model.resolve("model.csv"), "key,value\nformat,0\n");
    assertThatThrownBy(() -> detect(model, ""))
        .hasMessageContaining("unknown version 0")
        .hasMessageNotContaining("upgrade");
  }

  @Test
  void aBudgetThatTrainingAcceptsLoads() throws IOException {
    Trainer trainer =
        Trainer.create().texts("many", List.of("one два τρία أربعة")).threads(Integer.MAX_VALUE);
    String refusal =
        org.junit.jupiter.api.Assertions.assertThrows(
                IllegalArgumentException.class, () -> trainer.budget(1).train(model))
            .getMessage();
    long minimum = Sizes.parse(refusal.replaceFirst(".* ", ""));
    assertThatThrownBy(() -> trainer.budget(minimum - 1).train(model))
        .hasMessageContaining("too small");
    trainer.budget(minimum).train(model);
    assertThat(LanguageDetector.builder().model(model).build().languages()).hasSize(1);
  }
}
