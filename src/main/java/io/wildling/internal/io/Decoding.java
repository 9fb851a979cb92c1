package io.wildling.internal.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to turn a file's bytes into text.
 *
 * @param named the encoding of text without a byte-order mark, if the caller knows it
 * @param guesser what picks a legacy encoding otherwise; without one, such text is refused
 * @param notes hears which encoding was taken
 * @param strayWarnings if there is one, a rare bad byte is reported there and skipped
 * @param marksBadBytes whether each bad byte is kept in the text instead, for {@link BadBytes}
 */
public record Decoding(
    @Nullable Charset named,
    @Nullable Guesser guesser,
    Consumer<String> notes,
    @Nullable Consumer<String> strayWarnings,
    boolean marksBadBytes) {
  public Decoding(
      @Nullable Charset named,
      @Nullable Guesser guesser,
      Consumer<String> notes,
      @Nullable Consumer<String> strayWarnings) {
    this(named, guesser, notes, strayWarnings, false);
  }

  /** Picks the reading of some bytes. */
  public interface Guesser {
    /** In the order in which they win ties. */
    List<Charset> candidates();

    /**
     * Takes each encoding's reading, and returns the best.
     *
     * @throws IllegalArgumentException if none is text, or two are about as good and would lead to
     *     different output
     */
    Charset choose(Map<Charset, String> readings);
  }

  public static Decoding strictly(@Nullable Charset named) {
    return new Decoding(named, null, note -> {}, null);
  }
}
