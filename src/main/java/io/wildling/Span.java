package io.wildling;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A part of the caller's text and its likely languages. Offsets are in UTF-16 units. Immutable. */
public final class Span {
  private static final int RANKING_SIZE = 5;

  private final int start;
  private final int end;
  private final List<Detection> ranking;

  Span(int start, int end, List<Detection> ranking) {
    this.start = start;
    this.end = end;
    this.ranking = List.copyOf(ranking.subList(0, Math.min(RANKING_SIZE, ranking.size())));
  }

  /** Returns the offset of the first character. */
  public int start() {
    return start;
  }

  /** Returns the offset after the last character. */
  public int end() {
    return end;
  }

  /** Returns the most likely language's tag, or {@code und}. */
  public String tag() {
    return ranking.isEmpty() ? Detection.UNDETERMINED.tag() : ranking.get(0).tag();
  }

  /**
   * Returns that language as a {@linkplain Language#locale locale}; {@link Locale#ROOT} for {@code
   * und}.
   */
  public Locale locale() {
    return ranking.isEmpty() ? Locale.ROOT : ranking.get(0).locale();
  }

  /** Returns the few most likely languages of this part alone, best first; empty for und. */
  public List<Detection> ranking() {
    return ranking;
  }

  @Override
  @SuppressWarnings("exports") // Users need not have JSpecify.
  public boolean equals(@Nullable Object other) {
    return other instanceof Span that
        && start == that.start
        && end == that.end
        && ranking.equals(that.ranking);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, end, ranking);
  }

  @Override
  public String toString() {
    return start + "-" + end + " " + tag();
  }
}
