package io.wildling.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The dialects in which tools write their tables. */
class TableReaderTest {
  private static List<String> texts(String content) throws IOException {
    TableReader table =
        TableReader.withColumns(new BufferedReader(new StringReader(content)), "t", "text");
    List<String> texts = new ArrayList<>();
    while (table.next()) {
      texts.add(table.optional("text"));
    }
    return texts;
  }

  @Test
  void excelNamesItsDelimiter() throws IOException {
    assertThat(texts("sep=;\r\ntext\r\nja, gern\r\n")).containsExactly("ja, gern");
    assertThat(texts("sep=:\nnr:text\n1:ja, gern\n")).containsExactly("ja, gern");
  }

  @Test
  void anyNumberOfCommentsMayStandAboveTheHeader() throws IOException {
    assertThat(texts("# from a, b, c\n".repeat(9) + "nr,text\n1,ja\n# 2,nein\n"))
        .containsExactly("ja", "nein");
  }

  @Test
  void sparkEscapesQuotes() throws IOException {
    String table =
        """
        nr,text
        1,"ein \\"Wort\\", mehr nicht"
        2,"fünf Zoll, 5\\""
        3,"\\"ja\\",
        nein"
        4,"a\\", b"
        5,zuletzt
        """;
    assertThat(texts(table))
        .containsExactly(
            "ein \"Wort\", mehr nicht", "fünf Zoll, 5\"", "\"ja\",\nnein", "a\", b", "zuletzt");
  }

  @Test
  void aBackslashIsOtherwiseALetterLikeAnyOther() throws IOException {
    assertThat(texts("text,nr\n\"C:\\neu\\\",1\n\"a \\\"\"b\\\"\" c\",2\n"))
        .containsExactly("C:\\neu\\", "a \\\"b\\\" c");
    assertThat(texts("nr\ttext\n1\tC:\\\n2\tD:\\")).containsExactly("C:\\", "D:\\");
  }

  @Test
  void mySqlEscapesLineBreaks() throws IOException {
    assertThat(texts("nr\ttext\tn\n1\teins\\\nzwei\\\ndrei\t5\n2\tvier\t6\n"))
        .containsExactly("eins\nzwei\ndrei", "vier");
    assertThat(texts("nr\ttext\n1\teins\\\nzwei\n2\tdrei\n")).containsExactly("eins\nzwei", "drei");
  }

  @Test
  void aQuotedCellMayHoldATabAfterALineBreak() throws IOException {
    assertThat(texts("nr\ttext\n1\t\"Plan:\nMontag\tfrei\"\n2\tgut\n"))
        .containsExactly("Plan:\nMontag\tfrei", "gut");
  }

  @Test
  void aBareQuoteJoinsNoNumberedRows() throws IOException {
    assertThat(texts("nr\ttext\n1\t\"Komm.\n2\tSofort.\"\n"))
        .containsExactly("\"Komm.", "Sofort.\"");
  }

  @Test
  void aLoneCrEndsRowsOnlyWhereItEndsTheHeader() throws IOException {
    assertThat(texts("text,nr\neins\rzwei,1\ndrei\rvier,\"2\"\n"))
        .containsExactly("eins\rzwei", "drei\nvier");
    assertThat(texts("text,nr\r\"eins\nzwei\",1\rdrei,2\r")).containsExactly("eins\nzwei", "drei");
  }
}
