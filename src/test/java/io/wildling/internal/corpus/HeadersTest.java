package io.wildling.internal.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.io.TableLayout;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which line is the header. A tilde stands for a line break. */
class HeadersTest {
  private static final int NONE = 0;

  private static int headerLine(List<String> lines, @Nullable String textColumn)
      throws IOException {
    ReadOptions options = ReadOptions.DEFAULT.withColumns(null, textColumn);
    try {
      return Headers.named(
              "t.csv", lines, options, row -> Columns.find(row, options.textNames()) >= 0)
          .map(TableLayout::linesAbove)
          .orElse(NONE);
    } catch (BadInputException doubt) {
      return NONE;
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "nr,kind,message,~7,text,Gute Reise,seen~8,text,Bon voyage, # # 1",
        "nr,kind,message~7,review,Gute Reise, Anna~8,review,Bon voyage # # 1",
        "text~Like,comment,subscribe~Bis morgen # # 1",
        "nr,body~language,text # # 1",
        "Answers;;~name;text;city~Anna;Gute Reise;Ulm # # 2",
        "Answers, third quarter~name,text,city~Anna,Gute Reise,Ulm # # 2",
        "Comment~id,author,text~7,Anna,Gute Reise # # 2",
        "Exported,Monday~author,text,stars~Anna,Gute Reise,5 # # 2",
        "Exported,Monday~author,text~Anna,Gute Reise # text # 2",
        "sep=;~nr;text~7;Gute Reise, Anna # # 2"
      })
  void findsTheHeader(String table, @Nullable String textColumn, int line) throws IOException {
    assertThat(headerLine(List.of(table.split("~", -1)), textColumn)).isEqualTo(line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Exported,Monday~author,text~Anna,Gute Reise #",
        "kind,notes~a,review,Hallo~b,question,Wieso #",
        "kind,message~a,review,Hallo~b,review,Salut #",
        "notes,,~7,comment,Hallo~8,question,Wieso #",
        "nr,notes~7,a;comment;b~8,Hallo~9,Salut #",
        "notes~comment~Hallo #",
        "nr,kind,notes~7,comment,Hallo~8,question,Wieso # comment"
      })
  void takesNoRowThatMayBeData(String table, @Nullable String textColumn) throws IOException {
    assertThat(headerLine(List.of(table.split("~", -1)), textColumn)).isEqualTo(NONE);
  }

  /** Rows of any width. Each has a sentence, and any other cell may look like a heading. */
  @Provide
  Arbitrary<List<String>> raggedRows() {
    return Arbitraries.of("text", "comment", "Review", "title", "id", "lang", "de", "7", "", "x")
        .list()
        .ofMaxSize(5)
        .map(cells -> String.join(",", cells) + ",Der Zug kam heute zu spät")
        .list()
        .ofMinSize(1)
        .ofMaxSize(5);
  }

  @Provide
  Arbitrary<String> headers() {
    return Arbitraries.of("body", "text", "Title", "kind", "notes", "nr", "", "")
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .filter(cells -> !String.join("", cells).isEmpty())
        .map(cells -> String.join(",", cells));
  }

  @Property(seed = "30", tries = 2000)
  void aRowOfDataIsNeverTheHeader(
      @ForAll("headers") String header, @ForAll("raggedRows") List<String> rows)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of(header));
    lines.addAll(rows);
    assertThat(headerLine(lines, null)).isIn(1, NONE);
  }
}
