package io.wildling.internal.eval.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void alignsNumbersAndKeepsTextHarmless() throws IOException {
    Table table = new Table("name", "count");
    table.add("=1+1", 5);
    table.add("<b>", Figures.grouped(1200));
    assertThat(table.toText()).isEqualTo("name  count\n=1+1      5\n<b>   1,200\n");
    assertThat(table.toCsv()).isEqualTo("name,count\n'=1+1,5\n<b>,\"1,200\"\n");
    assertThat(table.toHtml()).contains("<td>&lt;b&gt;</td><td class=\"n\">1,200</td>");
  }
}
