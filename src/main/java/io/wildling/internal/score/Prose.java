package io.wildling.internal.score;

import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.text.Signs;
import io.wildling.internal.text.Words;

/**
 * Tells prose from the code and kaomoji around it: the cheapest path through the words in two
 * states (Viterbi). Each sign that touches a word speaks for code, and so does a code class that
 * finds it likelier than any language.
 */
final class Prose {
  /** What a sign costs prose, where a word costs code 1; a change between them costs two. */
  private static final int SIGN = 4;

  private final Probe probe = new Probe(1);

  /** For each word, whether the cheapest path into each state came from code. */
  private final boolean[] intoProse = new boolean[Words.CAPACITY];

  private final boolean[] intoCode = new boolean[Words.CAPACITY];

  /** Drops the words that are not prose, unless that is all of them. Returns whether any is. */
  boolean keepIn(Words words, Candidates candidates) {
    if (!Signs.areMany(words)) {
      return true;
    }
    int prose = 0;
    int code = SIGN / 2;
    for (int word = 0; word < words.count(); word++) {
      int change = word > 0 && words.startsSentence(word) ? SIGN : 2 * SIGN;
      intoProse[word] = code + change < prose;
      intoCode[word] = code <= prose + change;
      int nextProse =
          Math.min(prose, code + change)
              + SIGN * Signs.around(words, word)
              + verdict(words, word, candidates);
      code = Math.min(code, prose + change) + 1;
      prose = nextProse;
    }
    boolean any = false;
    boolean isCode = code + SIGN / 2 < prose;
    for (int word = words.count() - 1; word >= 0; word--) {
      boolean before = isCode ? intoCode[word] : intoProse[word];
      intoCode[word] = isCode;
      any |= !isCode;
      isCode = before;
    }
    if (any) {
      words.drop(intoCode);
    }
    return any;
  }

  /** A sign if the word is likeliest as code, and half of one off if it is in a language. */
  private int verdict(Words words, int word, Candidates candidates) {
    Candidates.InScript set = candidates.in(words.script(word));
    if (set == null || words.end(word) - words.start(word) == 1) {
      return 0;
    }
    probe.clear();
    probe.add(words.start(word), words.end(word));
    Lexicon lexicon = set.model().words();
    lexicon.find(words.letters(), probe);
    int first = set.firstPosting(probe, 0);
    for (int i = 0; first >= 0 && i < set.starts().length; i++) {
      if (candidates.isGarbage(set.place(i))
          && lexicon.posting(probe, 0, i) >= 0
          && Postings.weight(lexicon.posting(probe, 0, i)) >= Postings.weight(first)) {
        return SIGN;
      }
    }
    return first < 0 ? 0 : -SIGN / 2;
  }
}
