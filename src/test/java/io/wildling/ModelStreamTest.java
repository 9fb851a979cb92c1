package io.wildling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ModelStreamTest {
  private static final Path STORED = Fixtures.FORMAT_3.resolve("fp8.wild");
  private static final int LENGTH_AT = 12;

  @Test
  void aStreamGivesTheDetectorThatItsFileDoesAndStaysOpen() throws IOException {
    String text = "Die Kinder spielen im Garten";
    try (InputStream in = Files.newInputStream(STORED)) {
      assertThat(LanguageDetector.builder().model(in).build().rank(text))
          .isEqualTo(LanguageDetector.builder().model(STORED).build().rank(text));
      assertThat(in.read()).isEqualTo(-1);
    }
  }

  @Test
  void aStreamThatIsCutShortOrRunsOnIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(STORED);
    assertRefused(Arrays.copyOf(whole, whole.length / 2), "truncated at byte " + whole.length / 2);
    assertRefused(Arrays.copyOf(whole, whole.length + 1), "bytes follow the checksum");
    assertRefused("tag,name\nde,German\n".getBytes(UTF_8), "not a compiled model");
  }

  @Test
  void aDamagedLengthIsRefusedBeforeAnythingIsAllocated() throws IOException {
    byte[] bytes = Files.readAllBytes(STORED);
    bytes[LENGTH_AT + 6] = 1;
    assertRefused(bytes, "more than the heap");
  }

  private static void assertRefused(byte[] bytes, String cause) {
    assertThatThrownBy(() -> LanguageDetector.builder().model(new ByteArrayInputStream(bytes)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(cause);
  }
}
