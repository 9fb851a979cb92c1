package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundledModelsTest {
  private static final String INTERNAL = "io/wildling/internal";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "csv/words/de.csv.gz, true",
    "csv/trust.csv, false",
    INTERNAL + "/score/Scorer.class, true",
    INTERNAL + "/brandnew/Step.class, true",
    INTERNAL + "/text/characters.bin, true",
    INTERNAL + "/model/default.wild, false",
    INTERNAL + "/eval/report/Report.class, false"
  })
  void theStampCoversWhatCanChangeAModel(String name, boolean counts) throws IOException {
    Path csv = Files.createDirectories(folder.resolve("csv"));
    Path internal = Files.createDirectories(folder.resolve(INTERNAL));
    String before = BundledModels.checksum(csv, internal);

    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), "changed");

    assertThat(!BundledModels.checksum(csv, internal).equals(before)).isEqualTo(counts);
  }
}
