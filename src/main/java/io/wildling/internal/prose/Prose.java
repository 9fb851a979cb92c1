package io.wildling.internal.prose;

import io.wildling.internal.text.Words;

/** Leaves only the prose in each chunk of a text. The chunks must come in order. */
public final class Prose {
  private final Blocks blocks = new Blocks();
  private final Subtitles subtitles = new Subtitles();
  private final Filler filler = new Filler();
  private final LooseCode looseCode = new LooseCode();
  private final Hashtags hashtags = new Hashtags();
  private final Marks marks = new Marks();

  /** Drops the words that are not prose, unless that is all of them. */
  public Content keepIn(Words words, Vocabulary vocabulary) {
    if (words.isWholeText() && Hashtags.areAll(words)) {
      hashtags.split(words, vocabulary);
      return Content.PROSE;
    }
    int signs = Signs.kindsIn(words);
    boolean mayHaveFiller = Filler.isPossible(words);
    if (signs == 0 && !mayHaveFiller && !Signs.areMany(words)) {
      return Content.PROSE;
    }
    boolean hasLines = (signs & Signs.LINE_BREAK) != 0;

    blocks.mark(words, (signs & Signs.DELIMITER) != 0, marks);
    subtitles.mark(words, (signs & (Signs.TIME | Signs.DELIMITER)) != 0, marks);
    if (mayHaveFiller) {
      filler.mark(words, marks);
    }
    boolean isAside = !dropMarked(words);

    if ((signs & Signs.FACE) != 0) {
      Faces.mark(words, marks);
      if (!dropMarked(words)) {
        return Content.CODE;
      }
    }
    looseCode.mark(words, hasLines, vocabulary, marks);
    if (!dropMarked(words)) {
      return Content.CODE;
    }
    return isAside ? Content.ASIDE : Content.PROSE;
  }

  /** Returns false, and drops nothing, if no word would be left. */
  private boolean dropMarked(Words words) {
    if (marks.count() > 0 && marks.count() == words.count()) {
      marks.clear();
      return false;
    }
    marks.dropFrom(words);
    return true;
  }
}
