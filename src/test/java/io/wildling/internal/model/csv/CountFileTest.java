package io.wildling.internal.model.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountFileTest {
  private static final int ALL = Integer.MAX_VALUE;
  private static final CountFile.Kind GRAMS =
      new CountFile.Kind(
          "gram", "count", "a gram", cell -> cell.isEmpty() ? List.of() : List.of(cell));

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"fr", "hi", "ja"})
  void whatTrainingWritesTakesTheShortCut(String tag) throws IOException {
    CountFile file =
        new CountFile(Path.of("models/default/trigrams", tag + ".csv.gz"), null, GRAMS);
    assertThat(file.readPlain(ALL)).contains(file.readTable(ALL));
    assertThat(file.readPlain(2)).contains(file.readTable(2));
  }

  @Test
  void whereverTheShortCutIsTakenItGivesTheTablesRows() throws IOException {
    String[] slips =
        "\"|,|;|\t| |\u00a0|\r|\n|#|\\|0|.|-|e|é|\ufeff|\u2028|9999999999999999".split("\\|", -1);
    Random random = new Random(1);
    int taken = 0;
    for (int trial = 0; trial < 500; trial++) {
      StringBuilder rows = new StringBuilder("a,12\n_ж,3\n");
      rows.insert(random.nextInt(rows.length() + 1), slips[random.nextInt(slips.length)]);
      CountFile file = file("gram,count\n" + rows);
      Optional<List<Row>> plain = file.readPlain(ALL);
      if (plain.isPresent()) {
        assertThat(plain.get()).as("%s", rows).isEqualTo(file.readTable(ALL));
        taken++;
      }
    }
    assertThat(taken).isBetween(50, 450);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gram,count\na,12\nb,3",
        "gram,count\na,12\n\"b\",3\n",
        "gram,count\r\na,12\r\nb,3\r\n",
        "count;gram\n12;a\n3;b\n"
      })
  void anEditedFileIsReadAsATable(String text) throws IOException {
    assertThat(file(text).read(ALL)).containsExactly(new Row("a", 12), new Row("b", 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"b,0", ",3", "b,three", "b,99999999999999999999"})
  void aBadRowAfterPlainOnesIsReportedWithItsLine(String row) throws IOException {
    CountFile file = file("gram,count\na,12\n" + row + "\n");
    assertThatThrownBy(() -> file.read(ALL)).hasMessageContaining("grams.csv:3: ");
  }

  private CountFile file(String text) throws IOException {
    return new CountFile(Files.writeString(dir.resolve("grams.csv"), text), null, GRAMS);
  }
}
