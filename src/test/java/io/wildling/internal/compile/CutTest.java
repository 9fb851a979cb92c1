package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.compile.Compilation.Parts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutTest {
  @ParameterizedTest
  @CsvSource({
    "true, 400, 40",
    "false, 400, 200",
    "true, 2, 12",
    "false, 2, 12",
    "true, 1, 1",
    "false, 1, 12"
  })
  void saysWhichGramsGetARow(boolean forSpeed, int languages, double postings) {
    Cut cut = new Cut(languages, Cut.ALL, Cut.ALL, Parts.BOTH, forSpeed);
    assertThat(cut.minPostingsForRow(languages)).isEqualTo(postings);
  }
}
