package io.wildling.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.internal.support.Counts;
import io.wildling.internal.support.Sizes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
  private static List<String> lines(byte[] bytes, Consumer<String> warnings) throws IOException {
    LineReader reader =
        new LineReader(
            new Decoder(
                new ByteArrayInputStream(bytes),
                "in",
                new Decoding(null, null, note -> {}, warnings)),
            "in");
    List<String> lines = new ArrayList<>();
    for (String line = reader.next(); line != null; line = reader.next()) {
      lines.add(line);
    }
    return lines;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithOrWithoutAMark(String encoding) throws IOException {
    for (String text : List.of("Grüße aus Köln", "Привет", "नमस्ते दुनिया")) {
      for (String mark : List.of("", "\ufeff")) {
        assertThat(lines((mark + text + "\r\n").getBytes(Charset.forName(encoding)), null))
            .containsExactly(text);
      }
    }
  }

  @Test
  void onlyLineFeedEndsALine() throws IOException {
    String longLine = "é".repeat(65_535);
    assertThat(lines(("a\rb\u2028c\n\n" + longLine + "\r\nlast").getBytes(UTF_8), null))
        .containsExactly("a\rb\u2028c", "", longLine, "last");
  }

  @Test
  void anotherEncodingIsAnErrorWithLineAndRemedy() {
    byte[] latin1 = "fine\nGrüße, schöne Bäume".getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> lines(latin1, null))
        .hasMessageStartingWith("in:2: byte 0xFC is not valid UTF-8")
        .hasMessageContaining("--encoding");
    assertThatThrownBy(() -> lines(latin1, warning -> {})).hasMessageContaining("--encoding");
  }

  @Test
  void aStrayByteIsOnlyAWarning() throws IOException {
    List<String> warnings = new ArrayList<>();
    byte[] bytes = ("ok\n".repeat(500) + "bÿd\nok\n").getBytes(StandardCharsets.ISO_8859_1);
    assertThat(lines(bytes, warnings::add)).hasSize(502);
    assertThat(warnings).singleElement().asString().startsWith("in:501:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12|12",
        "12.0|12",
        "1.2E+07|12000000",
        "34,000,000|34000000",
        "1.000|1000",
        "1 234|1234",
        "1,234.567|-1",
        "0,123|-1",
        "1,23|-1",
        "-3|-1",
        "0.5|-1",
        "99999999999999999999|-1"
      })
  void readsOnlyUnambiguousCounts(String text, long count) {
    assertThat(Counts.parse(text)).isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource({"6MB, 6000000", "1.5 mb, 1500000", "800KB, 800000", "2MiB, 2097152", "123, 123"})
  void readsSizes(String text, long bytes) {
    assertThat(Sizes.parse(text)).isEqualTo(bytes);
    assertThat(Sizes.parse(Sizes.exact(bytes))).isEqualTo(bytes);
  }
}
