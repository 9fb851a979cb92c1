package io.wildling.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdOutputStream;
import io.wildling.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ZstandardTest {
  private static final byte[] FRAME = Zstd.compress("Der Zug kam zu spät.\n".getBytes(UTF_8));

  private static String unpack(byte[]... parts) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(file::writeBytes);
    try (InputStream in = Unpacker.unpack(new ByteArrayInputStream(file.toByteArray()), "a.zst")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void everyCutInALaterFrameIsNoticed() throws IOException {
    assertThat(unpack(FRAME, FRAME)).isEqualTo("Der Zug kam zu spät.\n".repeat(2));
    for (int length = 1; length < FRAME.length; length++) {
      byte[] cut = Arrays.copyOf(FRAME, length);
      assertThatIOException().as("%d bytes", length).isThrownBy(() -> unpack(FRAME, cut));
    }
  }

  @Test
  void anySkippableFrameMayComeFirst() throws IOException {
    for (byte magic = 0x50; magic <= 0x5f; magic++) {
      byte[] skippable = {magic, 0x2a, 0x4d, 0x18, 2, 0, 0, 0, 7, 7};
      assertThat(unpack(skippable, FRAME, skippable)).isEqualTo("Der Zug kam zu spät.\n");
    }
  }

  @Test
  void theLongestWindowIsRead() throws IOException {
    String text = String.join("\n", Fixtures.north(20_000, 1));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new ZstdOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    byte[] frame = packed.toByteArray();
    // The window's descriptor follows the magic number and the flags (RFC 8878).
    frame[5] = (byte) ((31 - 10) << 3);
    assertThat(unpack(frame)).isEqualTo(text);
  }
}
