package io.wildling.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.wildling.Fixtures;
import io.wildling.Language;
import io.wildling.LanguageDetector;
import io.wildling.internal.compile.Compilation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

class ModelFileTest {
  private static byte[] stored() throws IOException {
    return Files.readAllBytes(Fixtures.FORMAT_6.resolve("fp8.wild"));
  }

  static Stream<String> recentFormats() {
    return Stream.of(3, 4, 5, 6).map(format -> "format-" + format + "/fp8.wild");
  }

  /** These files were written by the first release, and must never be written again. */
  @ParameterizedTest
  @ValueSource(strings = {"csv", "none.wild", "bloom.wild", "fp8.wild", "fp16.wild", "keys.wild"})
  void formatOneStillOpens(String name) throws IOException {
    LanguageDetector detector =
        LanguageDetector.builder().model(Fixtures.FORMAT_1.resolve(name)).build();
    assertThat(detector.languages())
        .extracting(Language::tag)
        .containsExactly("de", "en", "ja", "ru");
    assertThat(
            Stream.of(
                    "Mein Nachbar repariert alte Fahrräder",
                    "My neighbour repairs old bicycles",
                    "電車は七時半",
                    "Мой сосед чинит велосипеды")
                .map(text -> detector.detect(text).tag()))
        .containsExactly("de", "en", "ja", "ru");
  }

  /** These files were written when the format was new, and must never be written again. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "format-2/csv",
        "format-2/fp8.wild",
        "format-3/fp8.wild",
        "format-4/fp8.wild",
        "format-5/fp8.wild",
        "format-6/fp8.wild"
      })
  void laterFormatsStillOpen(String name) throws IOException {
    LanguageDetector detector =
        LanguageDetector.builder().model(Fixtures.FORMAT_2.resolveSibling(name)).build();
    assertThat(detector.languages())
        .extracting(Language::tag)
        .containsExactly("de", "en", "ja", "ru", "ru-Latn");
    assertThat(
            Stream.of("Mein Nachbar repariert alte Fahrräder", "4to", "Мой сосед чинит велосипеды")
                .map(text -> detector.detect(text).tag()))
        .containsExactly("de", "ru-Latn", "ru");
    assertThat(detector.toBuilder().languages("ru").build().languages()).hasSize(1);
  }

  /** Release a74d672 wrote the languages of "in" as en, de, fy, although it is commonest in fy. */
  @Test
  void formatThreeIsPutInPostingOrder() throws IOException {
    Model model = ModelReader.read(Fixtures.FORMAT_3.resolve("shared-word.wild"));
    ScriptModel latin = model.scripts().get(0);
    List<String> tags = new ArrayList<>();
    char[] list = latin.words().lists()[0];
    for (int i = 0; i < 3; i++) {
      tags.add(model.languages().get(latin.languages().places()[Postings.language(list[i])]).tag());
    }
    assertThat(tags).containsExactly("en", "fy", "de");
  }

  @Test
  void aListThatIsOutOfOrderIsRefused() throws IOException {
    Model model = ModelReader.read(Fixtures.FORMAT_3.resolve("shared-word.wild"));
    char[] list = model.scripts().get(0).words().lists()[0];
    list[1] = Postings.posting(Postings.language(list[1]), 0);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ModelWriter.write(model, file);
    assertThatThrownBy(() -> ModelReader.read(file.toByteArray(), "m.wild"))
        .hasMessageContaining("a word's languages are out of order");
  }

  @Test
  void formatOneKeepsItsTokenizer() throws IOException {
    LanguageDetector detector =
        LanguageDetector.builder().model(Fixtures.FORMAT_1.resolve("fp8.wild")).build();
    assertThat(detector.detect("2Fahrräder4")).isEqualTo(detector.detect("Fahrräder"));
  }

  @ParameterizedTest
  @MethodSource("recentFormats")
  void everyTruncationIsRefused(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(Fixtures.FORMAT_6.resolveSibling(name));
    for (int length = 0; length < bytes.length; length += 7) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> ModelReader.read(cut, "m.wild"))
          .hasMessageStartingWith("m.wild: truncated at byte " + length);
    }
  }

  @ParameterizedTest
  @MethodSource("recentFormats")
  void everyAlteredByteIsRefused(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(Fixtures.FORMAT_6.resolveSibling(name));
    for (int at = 0; at < bytes.length; at += 3) {
      byte[] altered = bytes.clone();
      altered[at] ^= 0x40;
      assertThatThrownBy(() -> ModelReader.read(altered, "m.wild"))
          .isInstanceOf(IOException.class)
          .hasMessageStartingWith("m.wild: ")
          .hasMessageContaining("byte");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | 7 | not a compiled model",
        "8 | 9 | version 9 is newer than this Wildling",
        "8 | 0 | unknown version 0",
        "8 | -1 | unknown version -1",
        "8 | 16777216 | unknown version 16777216",
        "20 | 9 | unknown guard 9",
        "24 | 9 | tokenizer: version 9 is newer",
        "28 | 2147483647 | a length of 2147483647 exceeds"
      })
  void namesTheCause(int at, int value, String message) throws IOException {
    byte[] bytes =
        ByteBuffer.wrap(stored()).order(ByteOrder.LITTLE_ENDIAN).putInt(at, value).array();
    assertThatThrownBy(() -> ModelReader.read(bytes, "m.wild")).hasMessageContaining(message);
  }

  @Test
  void theBundledModelPassesTheStrictChecksAndFitsItsBudget() throws IOException {
    Model model = ModelReader.read(ModelReader.class.getResource("default.wild"));
    assertThat(model.size().total())
        .isCloseTo(GraphLayout.parseInstance(model).totalSize(), within(2000L));
    assertThat(Compilation.retained(model)).isLessThanOrEqualTo(30_000_000);
  }
}
