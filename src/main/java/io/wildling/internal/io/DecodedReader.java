package io.wildling.internal.io;

import java.io.BufferedReader;

/** Buffered text that knows how it was encoded. */
public final class DecodedReader extends BufferedReader {
  private final Decoder decoder;

  DecodedReader(Decoder decoder) {
    super(decoder);
    this.decoder = decoder;
  }

  /** Whether all that was read so far is UTF-8 without a byte-order mark. */
  public boolean isPlainUtf8() {
    return decoder.isPlainUtf8();
  }
}
