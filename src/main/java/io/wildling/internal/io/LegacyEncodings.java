package io.wildling.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The encodings that unmarked text may still be in. While it is ASCII that is any; each run of
 * bytes that they read differently narrows them to those that read it as the best one does.
 */
final class LegacyEncodings {
  private final Decoding.Guesser guesser;
  private List<Charset> left = List.of();

  LegacyEncodings(Decoding.Guesser guesser) {
    this.guesser = guesser;
  }

  boolean isDecided() {
    return left.size() == 1;
  }

  /** Narrows the encodings by these bytes, which stay unread, and returns the best so far. */
  Charset narrow(ByteBuffer bytes, boolean last) {
    if (left.isEmpty()) {
      left = isMostlyUtf8(bytes) ? List.of(UTF_8) : guesser.candidates();
    }
    if (!isDecided()) {
      Map<Charset, String> readings = new LinkedHashMap<>();
      for (Charset charset : left) {
        CharBuffer text = CharBuffer.allocate(2 * bytes.remaining());
        if (!charset.newDecoder().decode(bytes.duplicate(), text, last).isError()) {
          readings.put(charset, text.flip().toString());
        }
      }
      Charset best =
          Set.copyOf(readings.values()).size() == 1 && readings.size() > 1
              ? readings.keySet().iterator().next()
              : guesser.choose(readings);
      left =
          readings.keySet().stream()
              .filter(charset -> Objects.equals(readings.get(charset), readings.get(best)))
              .toList();
    }
    return left.get(0);
  }

  /** Legacy text forms a valid sequence now and then by chance, but not more often than not. */
  private static boolean isMostlyUtf8(ByteBuffer bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    UTF_8
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .replaceWith("\0")
        .decode(bytes.duplicate(), text, false);
    int balance = 0;
    for (int i = 0; i < text.position(); i++) {
      balance += text.get(i) == 0 ? -1 : text.get(i) >= 0x80 ? 1 : 0;
    }
    for (int i = bytes.position(); i < bytes.limit(); i++) {
      balance += bytes.get(i) == 0 ? 1 : 0;
    }
    return balance >= 0;
  }
}
