package io.wildling.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.wildling.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rows that do not train the tag that they are labelled with. */
class LabelMappingTest {
  @TempDir Path dir;

  private TrainingSummary train(Trainer trainer, String name, String content) throws IOException {
    return trainer.corpus(Fixtures.write(dir.resolve(name), content)).train(dir.resolve("model"));
  }

  private Trainer onBase() throws IOException {
    Trainer.create()
        .texts("en", List.of("the parcel is late"))
        .texts("sr", List.of("пакет је стигао"))
        .texts("sr-Latn", List.of("paket je stigao"))
        .train(dir.resolve("base"));
    return Trainer.create().base(dir.resolve("base"));
  }

  @Test
  void undIsSkippedAndCounted() throws IOException {
    TrainingSummary summary =
        train(
            Trainer.create(),
            "labelled.csv",
            """
            text,language,confidence,reliable
            42,und,0,false
            Gute Reise,de,1,true
            qz,und,0,false
            """);
    assertThat(summary.trained()).containsExactly("de");
    assertThat(summary.notes()).contains("2 rows labelled und: skipped, since that is no language");
  }

  @Test
  void soIsTheUndFolderThatSplitWrites() throws IOException {
    Fixtures.write(dir.resolve("split/de/a.csv"), "nr,text\n1,Gute Reise\n");
    Fixtures.write(dir.resolve("split/und/a.csv"), "nr,text\n2,qz\n");
    TrainingSummary summary = Trainer.create().corpus(dir.resolve("split")).train(dir.resolve("m"));
    assertThat(summary.trained()).containsExactly("de");
    assertThat(summary.notes()).contains("1 row labelled und: skipped, since that is no language");
  }

  @Test
  void aCorpusOfOnlyUndSaysSo() {
    assertThatIOException()
        .isThrownBy(() -> train(Trainer.create(), "a.jsonl", "{\"lang\":\"und\",\"text\":\"qz\"}"))
        .withMessageContaining("holds no text; 1 row labelled und");
  }

  @Test
  void extendingMapsFilesAndTextsToTheBasesTags() throws IOException {
    Trainer trainer = onBase().extend().texts("en-US", List.of("my order is lost"));
    TrainingSummary summary = train(trainer, "sr.txt", "hvala lepo\nхвала лепо\ndobar dan\n");
    assertThat(summary.trained()).containsExactly("en", "sr", "sr-Latn");
    assertThat(summary.languageCount()).isEqualTo(3);
    assertThat(summary.notes())
        .containsExactly(
            "1 row labelled en-US: added to the base's en",
            "2 rows labelled sr: added to the base's sr-Latn");
  }

  @Test
  void aVariantStaysApartWithoutExtendingOrWhereItIsDescribed() throws IOException {
    assertThat(train(onBase(), "c/en-US.txt", "my order").trained()).containsExactly("en-US");
    Fixtures.write(dir.resolve("c/languages.csv"), "tag,name\nen-US,American English\n");
    assertThat(onBase().extend().corpus(dir.resolve("c")).train(dir.resolve("m")).trained())
        .containsExactly("en-US");
  }
}
