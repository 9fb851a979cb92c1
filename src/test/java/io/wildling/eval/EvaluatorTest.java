package io.wildling.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.wildling.Fixtures;
import io.wildling.table.Guard;
import io.wildling.train.Trainer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluatorTest {
  private static final Path CSV = Fixtures.FORMAT_1.resolve("csv");

  @TempDir Path dir;

  @Test
  void readsPublishedLayoutsAndScoresMissingLanguagesBothWays() throws IOException {
    Fixtures.write(
        dir.resolve("flores/dev/deu_Latn.dev"),
        "Mein Nachbar repariert alte Fahrräder\nThe train leaves\n");
    Fixtures.write(dir.resolve("flores/dev/tha_Thai.dev"), "สวัสดี\n");
    Fixtures.write(
        dir.resolve("sib/eng_Latn/test.tsv"),
        "index_id\tcategory\ttext\n1\ttravel\tThe train leaves\n");
    List<Result> results =
        Evaluator.create()
            .model(CSV)
            .set(dir.resolve("flores"))
            .set(dir.resolve("sib"))
            .run()
            .results();
    assertThat(results).extracting(Result::set).containsExactly("flores", "sib");
    assertThat(results).extracting(Result::accuracy).containsExactly(25.0, 100.0);
    assertThat(results.get(0).accuracyOnKnown()).isEqualTo(50);
    assertThat(results.get(0).missingLanguages()).containsExactly("th");
    assertThat(results.get(0).recall()).containsExactly(entry("de", 50.0), entry("th", 0.0));
  }

  @Test
  void aSweepMeasuresEveryModelAndMarksTheBest() throws IOException {
    Evaluation evaluation =
        Evaluator.create()
            .model(CSV)
            .set(Path.of("eval/sample"))
            .budgets(List.of(1_000_000L))
            .guards(List.of(Guard.NONE, Guard.KEYS))
            .run();
    assertThat(evaluation.results())
        .extracting(Result::model)
        .containsExactly(
            "1MB none", "1MB keys", "1MB words alone", "1MB trigrams alone", "1MB as HashMap");
    assertThat(evaluation.results().get(4).accuracy())
        .isEqualTo(evaluation.results().get(1).accuracy());
    assertThat(evaluation.toString())
        .contains("wildling compile " + CSV + " --budget 1MB --guard keys");
    evaluation.write(dir);
    assertThat(Files.readAllLines(dir.resolve("summary.csv")))
        .hasSize(6)
        .first()
        .asString()
        .startsWith("set,model,accuracy,");
  }

  @Test
  void usersTextStaysText() throws IOException {
    Path set =
        Fixtures.write(
            dir.resolve("&i&.tsv"), "label\ttext\nru\t=cmd() </script><img src=x> the train\n");
    Evaluator.create().model(CSV).set(set).run().write(dir);
    assertThat(dir.resolve("confusions.csv")).content().contains(",'=cmd()");
    assertThat(dir.resolve("report.html"))
        .content()
        .contains("&lt;/script&gt;&lt;img src=x&gt;", "&amp;i&amp;.tsv")
        .doesNotContain("<img src=x>");
    Evaluator.create().model(CSV).set(set).examples(false).run().write(dir);
    assertThat(
            Files.readString(dir.resolve("confusions.csv"))
                + Files.readString(dir.resolve("report.html")))
        .doesNotContain("cmd()");
  }

  @Test
  void findsTheSmallestModelThatReachesATarget() throws IOException {
    Trainer.create()
        .texts("north", Fixtures.north(3000, 1))
        .texts("near", Fixtures.sentences("brö sk ung vät ols gry dra hem", 3000, 2))
        .train(dir.resolve("m"));
    Fixtures.write(dir.resolve("set/north.txt"), String.join("\n", Fixtures.north(300, 3)));
    Fixtures.write(
        dir.resolve("set/near.txt"),
        String.join("\n", Fixtures.sentences("brö sk ung vät ols gry dra hem", 300, 4)));
    Evaluator evaluator = Evaluator.create().model(dir.resolve("m")).set(dir.resolve("set"));
    Evaluation hopeless = evaluator.target(100).run();
    assertThat(hopeless.toString()).contains("No model reaches 100.0%", "wildling compile");
    double target = Math.floor(hopeless.results().get(0).accuracy()) - 2;
    Evaluation search = evaluator.target(target).run();
    Result smallest =
        search.results().stream()
            .filter(result -> result.accuracy() >= target)
            .findFirst()
            .orElseThrow();
    assertThat(smallest.modelBytes()).isLessThan(hopeless.results().get(0).modelBytes());
    assertThat(search.toString())
        .contains(
            "The smallest model that reaches", "--budget " + smallest.model().replace(" fp8", ""));
  }
}
