package io.wildling.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.io.RowReader.Row;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

/** Rows are cut, and rewritten, without losing a character. */
class RowReaderTest {
  private static final TableLayout CSV = new TableLayout(',', 0, List.of("a", "b", "c"), false);
  private static final TableLayout TSV = CSV.withDelimiter('\t');

  @Test
  void aQuoteThatNeverClosesSpoilsOnlyItsOwnLine() {
    assertThat(CSV.rowsOf(List.of("1,\"offen", "2,gut", "3,\"auch gut\"", "4,\"offen", "5,gut")))
        .containsExactly(
            new Row(1, "1,\"offen", "\n"),
            new Row(2, "2,gut", "\n"),
            new Row(3, "3,\"auch gut\"", "\n"),
            new Row(4, "4,\"offen", "\n"),
            new Row(5, "5,gut", ""));
  }

  @Property(seed = "30", tries = 3000)
  void theRowsAddUpToTheFile(
      @ForAll @Chars({'a', '1', ' ', ',', '\t', '"', '\\', '\n', '\r'}) @StringLength(max = 40)
          String file,
      @ForAll boolean isTabbed) {
    assertThat(
            (isTabbed ? TSV : CSV)
                .rowsOf(List.of(file)).stream()
                    .map(row -> row.body() + row.ending())
                    .collect(Collectors.joining()))
        .isEqualTo(file);
  }

  @Test
  void aShortenedCellIsWrittenAsItsRowWas() throws IOException {
    Map<Integer, String> first = Map.of(1, "\"eins\"");
    assertThat(CSV.cut(" 1 ,\"\"\"eins\"\"\ntwo\",\"x,y\"").with(first))
        .isEqualTo(" 1 ,\"\"\"eins\"\"\",\"x,y\"");
    assertThat(CSV.cut("1,\"\\\"eins\\\"\ntwo\",x").with(first)).isEqualTo("1,\"\\\"eins\\\"\",x");
    assertThat(TSV.cut("1\teins\\\ntwo\\\ndrei\tx").with(Map.of(1, "eins\ndrei")))
        .isEqualTo("1\teins\\\ndrei\tx");
  }
}
