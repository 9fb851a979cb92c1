package io.wildling.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.wildling.internal.support.BadInputException;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one place where bytes become text. It reads UTF-8, UTF-16 and UTF-32 as the bytes show, or
 * the encoding that the caller names or a guesser picks, and never misreads in silence. It hands
 * over what has arrived without waiting for more, so pipes stay interactive.
 */
public final class Decoder extends Reader {
  private static final int BUFFER_SIZE = 1 << 16;

  /** More than one bad byte in this many is another encoding, not an accident. */
  private static final int BYTES_PER_STRAY = 1000;

  private final InputStream in;
  private final String name;
  private final Decoding decoding;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).limit(0);
  private @Nullable CharsetDecoder decoder;

  /** Null once the encoding is certain. */
  private @Nullable LegacyEncodings legacy;

  private boolean isMarked;
  private boolean ended;
  private long bytesRead;
  private long line = 1;
  private long strays;

  public Decoder(InputStream in, String name, Decoding decoding) {
    this.in = in;
    this.name = name;
    this.decoding = decoding;
  }

  @Override
  public int read(char[] target, int from, int length) throws IOException {
    if (!chars.hasRemaining() && !decodeMore()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, from, count);
    return count;
  }

  @Override
  public boolean ready() throws IOException {
    return chars.hasRemaining() || in.available() > 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  boolean isPlainUtf8() {
    return !isMarked && (decoder == null || decoder.charset().equals(UTF_8));
  }

  private boolean decodeMore() throws IOException {
    if (decoder == null) {
      decoder = chooseCharset().newDecoder();
    }
    chars.clear();
    while (true) {
      int limit = legacy == null ? bytes.limit() : settleEncoding(legacy);
      int filled = bytes.limit();
      CoderResult result = decoder.decode(bytes.limit(limit), chars, ended && limit == filled);
      bytes.limit(filled);
      if (chars.position() > 0) {
        break;
      }
      if (result.isError()) {
        skipStray(decoder.charset(), result.length());
        break;
      }
      if (ended) {
        break;
      }
      readBytes();
    }
    char[] decoded = chars.flip().array();
    int lineFeeds = 0;
    for (int i = 0, end = chars.limit(); i < end; i++) {
      lineFeeds += decoded[i] == '\n' ? 1 : 0;
    }
    line += lineFeeds;
    return chars.hasRemaining();
  }

  /** Returns how far the bytes can be decoded now: lines of ASCII need no decision. */
  private int settleEncoding(LegacyEncodings encodings) throws IOException {
    int lineStart = bytes.position();
    int i = lineStart;
    for (; i < bytes.limit() && bytes.get(i) >= 0; i++) {
      lineStart = bytes.get(i) == '\n' ? i + 1 : lineStart;
    }
    if (i == bytes.limit()) {
      return i;
    }
    if (lineStart > bytes.position() || i - lineStart > BUFFER_SIZE / 2) {
      return lineStart > bytes.position() ? lineStart : i;
    }
    // Takes all that has arrived, and waits only for the rest of a line.
    while (!ended
        && bytes.remaining() < BUFFER_SIZE
        && (in.available() > 0 || bytes.get(bytes.limit() - 1) != '\n')) {
      readBytes();
    }
    if (decoding.strayWarnings() != null
        && UTF_8.equals(decoder == null ? null : decoder.charset())
        && hasOnlyStrays()) {
      return bytes.limit();
    }
    Charset charset;
    try {
      charset = encodings.narrow(bytes, ended);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          name, line, e.getMessage() + "; name the encoding with --encoding");
    }
    if (decoder == null || !charset.equals(decoder.charset())) {
      decoder = charset.newDecoder();
      decoding.notes().accept(name + ": read as " + charset.name());
    }
    legacy = encodings.isDecided() ? null : encodings;
    return bytes.limit();
  }

  /** Whether so few bytes are beyond ASCII that any bad ones among them are accidents. */
  private boolean hasOnlyStrays() {
    long count = strays;
    for (int i = bytes.position(); i < bytes.limit(); i++) {
      count += bytes.get(i) < 0 ? 1 : 0;
    }
    return count <= bytesRead / BYTES_PER_STRAY;
  }

  private void skipStray(Charset charset, int length) throws IOException {
    if (decoding.marksBadBytes()) {
      for (int i = 0; i < length; i++) {
        chars.put(BadBytes.mark(bytes.get()));
      }
      return;
    }
    String problem =
        String.format(
            Locale.ROOT,
            "%s:%d: byte 0x%02X is not valid %s",
            name,
            line,
            bytes.get(bytes.position()),
            charset.name());
    String advice = "name the encoding with --encoding, such as windows-1252";
    Consumer<String> strayWarnings = decoding.strayWarnings();
    if (strayWarnings == null || strays++ > bytesRead / BYTES_PER_STRAY) {
      throw new BadInputException(problem + "; " + advice);
    }
    strayWarnings.accept(problem + " and was skipped; if there are more, " + advice);
    bytes.position(bytes.position() + length);
    chars.put('\ufffd');
  }

  private void readBytes() throws IOException {
    bytes.compact();
    int count;
    try {
      count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    } catch (IOException e) {
      throw new BadInputException(name + ":" + line + ": " + Problems.describe(e), e);
    }
    ended = count < 0;
    bytesRead += Math.max(count, 0);
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  private Charset chooseCharset() throws IOException {
    while (!ended && bytes.limit() < 4 && (bytes.limit() == 0 || bytes.get(0) < 0)) {
      readBytes();
    }
    if (skip(0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    if (skip(0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (skip(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (skip(0xFF, 0xFE)) {
      return UTF_16LE;
    }
    if (skip(0xFE, 0xFF)) {
      return UTF_16BE;
    }
    return decoding.named() != null ? decoding.named() : unmarkedCharset();
  }

  /** In UTF-16 of an alphabet every other byte is tiny, which no 8-bit text has. */
  private Charset unmarkedCharset() throws IOException {
    int[] tiny = new int[2];
    int zeros = 0;
    for (int i = 0; i < bytes.limit(); i++) {
      zeros += bytes.get(i) == 0 ? 1 : 0;
    }
    for (int i = 0; i < bytes.limit(); i++) {
      byte b = bytes.get(i);
      boolean isSpace = b == '\t' || b == '\n' || b == '\r';
      tiny[i % 2] += b >= 0 && b < ' ' && (zeros > 0 || !isSpace) ? 1 : 0;
    }
    int most = Math.max(tiny[0], tiny[1]);
    if (most >= 2 && most > 0.6 * bytes.limit() / 2 && Math.min(tiny[0], tiny[1]) < 0.7 * most) {
      return tiny[1] > tiny[0] ? UTF_16LE : UTF_16BE;
    }
    if (zeros > 2 + bytes.limit() / 5) {
      throw new BadInputException(
          name
              + ": is not text in UTF-8 or UTF-16; if it is text, name the encoding with"
              + " --encoding");
    }
    legacy = decoding.guesser() == null ? null : new LegacyEncodings(decoding.guesser());
    return UTF_8;
  }

  private boolean skip(int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.limit() || (bytes.get(i) & 0xFF) != mark[i]) {
        return false;
      }
    }
    bytes.position(mark.length);
    isMarked = true;
    return true;
  }
}
