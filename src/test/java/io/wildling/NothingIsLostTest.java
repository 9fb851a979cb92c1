package io.wildling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.eval.Evaluation;
import io.wildling.eval.Evaluator;
import io.wildling.eval.Result;
import io.wildling.train.ModelCompiler;
import io.wildling.train.Trainer;
import io.wildling.train.TrainingSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command or call replaces, deletes or passes over a user's file without a word. */
class NothingIsLostTest {
  private static final Path CSV = Fixtures.FORMAT_1.resolve("csv");
  private static final String LABELLED = "label,text\nde,Mein Nachbar repariert alte Fahrräder\n";

  @TempDir Path dir;

  private Trainer trainer() {
    return Trainer.create().texts("de", Fixtures.north(100, 1));
  }

  private void assertRefused(
      org.assertj.core.api.ThrowableAssert.ThrowingCallable call, String cause) throws IOException {
    Map<String, String> before = Fixtures.contents(dir);
    assertThatThrownBy(call).isInstanceOf(IOException.class).hasMessageContaining(cause);
    assertThat(Fixtures.contents(dir)).isEqualTo(before);
  }

  @Test
  void compilingReplacesOnlyACompiledModelOrAnEmptyFile() throws IOException {
    trainer().train(dir.resolve("m"));
    ModelCompiler compiler = ModelCompiler.of(dir.resolve("m"));
    assertRefused(
        () -> compiler.compile(dir.resolve("m/languages.csv")),
        "languages.csv: is not a compiled model");
    Path file = Files.createFile(dir.resolve("m.wild"));
    ModelCompiler.of(CSV).compile(file);
    compiler.compile(file);
    assertThat(LanguageDetector.builder().model(file).build().languages()).hasSize(1);
  }

  @Test
  void aReportReplacesOnlyAnEarlierReport() throws IOException {
    Path set = Fixtures.write(dir.resolve("ev/summary.csv"), LABELLED);
    Evaluation evaluation = Evaluator.create().model(CSV).set(set).run();
    assertRefused(() -> evaluation.write(dir.resolve("ev")), "is a test set");
    Fixtures.write(dir.resolve("out/report.html"), "<p>Mine</p>");
    assertRefused(
        () -> evaluation.write(dir.resolve("out")), "report.html: is not part of a report");
  }

  @Test
  void aReportInsideItsSetChangesNoLaterRun() throws IOException {
    Fixtures.write(dir.resolve("texts.csv"), LABELLED);
    Evaluator.create().model(CSV).set(dir).run().write(dir);
    Evaluation again = Evaluator.create().model(CSV).set(dir).run();
    again.write(dir);
    assertThat(again.results()).extracting(Result::accuracy).containsExactly(100.0);
    assertThat(again.warnings()).hasSize(5).allMatch(w -> w.endsWith("it is part of a report"));
  }

  @Test
  void retrainingKeepsFilesThatAreNoPartOfTheModel() throws IOException {
    Path model = dir.resolve("m");
    trainer().texts("it", Fixtures.south(100, 1)).train(model);
    Path backup = Fixtures.write(model.resolve("words/de-backup.csv"), "mine");
    Fixtures.write(model.resolve("words/fr.csv"), "mine too");
    trainer().train(model);
    assertThat(backup).hasContent("mine");
    assertThat(model.resolve("words/it.csv.gz")).doesNotExist();
    assertRefused(
        () -> trainer().texts("fr", List.of("un mot")).train(model),
        "fr.csv: is no part of the old model");
  }

  @Test
  void aCorpusIsReadWhateverItsNameAndEverySkippedFileIsListed() throws IOException {
    Fixtures.write(dir.resolve("c/labels.tsv"), "label\ttext\nde\tein Satz\n");
    Fixtures.write(dir.resolve("c/metadata.tsv"), "url\ttopic\nx\ty\n");
    Fixtures.write(dir.resolve("c/fr/source.txt"), "une phrase\n");
    Fixtures.write(dir.resolve("c/fr/labels.txt"), "sports\nscience/technology\n");
    Fixtures.write(dir.resolve("c/README.md"), "About it");
    Fixtures.write(dir.resolve("c/.it.txt"), "una frase");
    TrainingSummary summary = Trainer.create().corpus(dir.resolve("c")).train(dir.resolve("m"));
    assertThat(summary.trained()).containsExactly("de", "fr");
    assertThat(summary.warnings())
        .filteredOn(w -> w.startsWith("skipped"))
        .map(w -> w.replaceAll(".*[/\\\\]|: .*", ""))
        .containsExactly(".it.txt", "README.md", "labels.txt", "metadata.tsv");
  }
}
