package io.wildling.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.dataset.Shard;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.textfile.Reading;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageFilesTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({"a.csv, 500", "a.csv.gz, 50", "a.csv.zst, 50", "a.csv.bz2, 3", "a.csv.xz, 2"})
  void aSmallBudgetWritesInPiecesAndLosesNothing(String name, int languages) throws IOException {
    int rows = 20 * languages;
    Path input = Files.write(dir.resolve("in.csv"), table(0, 1, rows));
    Reading reading =
        new Reading(ReadOptions.DEFAULT, Reading.PlainLines.NEVER, note -> {}, warning -> {});
    try (RecordSource source = new Shard.File(input, input).open(reading);
        Stage stage = new Stage(dir, dir.resolve("stage"));
        LanguageFiles files =
            new LanguageFiles(stage, Path.of(name), source, List.of(), 80L * languages)) {
      for (RawRecord record; (record = source.next()) != null; ) {
        files.write("l" + (record.line() - 2) % languages, record.parse(), Edit.NONE);
      }
      assertThat(stage.targets()).as("written before the end").hasSize(languages);
      files.finish();
      for (int language = 0; language < languages; language++) {
        try (BufferedReader in = TextFiles.open(stage.file(Path.of("l" + language, name)), UTF_8)) {
          assertThat(in.lines()).containsExactlyElementsOf(table(language, languages, rows));
        }
      }
    }
  }

  private static List<String> table(int first, int step, int end) {
    return IntStream.iterate(first - step, row -> row < end, row -> row + step)
        .mapToObj(row -> row < 0 ? "id,text" : row + ",some words")
        .toList();
  }
}
