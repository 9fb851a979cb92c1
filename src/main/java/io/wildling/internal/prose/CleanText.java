package io.wildling.internal.prose;

import io.wildling.internal.text.Words;

/**
 * Puts a text's chunks together again as they voted. A chunk without prose keeps its words until
 * the end, and loses them if any other chunk has prose.
 */
public final class CleanText {
  private final StringBuilder everything = new StringBuilder();
  private final StringBuilder proseOnly = new StringBuilder();
  private boolean hasProse;

  public void append(Words words, Content content) {
    hasProse |= content == Content.PROSE && words.count() > 0;
    if (!hasProse) {
      everything.append(words.chars(), 0, words.sourceLength());
    }
    for (int i = 0; i < words.sourceLength(); i++) {
      char c = words.chars()[i];
      proseOnly.append(content == Content.PROSE || c <= ' ' ? c : Words.SKIPPED);
    }
  }

  public String build() {
    return (hasProse ? proseOnly : everything).toString();
  }
}
