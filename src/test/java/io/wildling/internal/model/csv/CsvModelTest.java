package io.wildling.internal.model.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvModelTest {
  @TempDir Path dir;

  private CsvModel model(String settings, String role) throws IOException {
    Fixtures.write(dir.resolve("model.csv"), "key,value\n" + settings);
    Fixtures.write(dir.resolve("languages.csv"), "tag,role\nxx," + role);
    Fixtures.write(dir.resolve("words/xx.csv"), "word,frequency\nmp3,5\n");
    Fixtures.write(dir.resolve("trigrams/xx.csv"), "gram,count\nm,1\n");
    return new CsvModel(dir, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"format,1 | mp", "format,2~tokenizer,1 | mp", "format,2~tokenizer,2 | mp3"})
  void wordsAreReadByTheModelsOwnTokenizer(String settings, String word) throws IOException {
    CsvModel csv = model(settings.replace('~', '\n'), "");
    assertThat(csv.read(csv.languages().get(0)).words()).containsExactly(new Row(word, 5));
  }

  @Test
  void refusesWhatItDoesNotKnow() {
    assertThatThrownBy(() -> model("format,2\ntokenizer,9", ""))
        .hasMessageContaining("tokenizer: version 9 is newer");
    assertThatThrownBy(() -> model("format,2", "boss"))
        .hasMessageContaining("\"boss\" is not a role");
  }
}
