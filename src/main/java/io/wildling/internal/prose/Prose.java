package io.wildling.internal.prose;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.model.PostingCursor;
import io.wildling.internal.model.Probe;
import io.wildling.internal.text.Signs;
import io.wildling.internal.text.Words;

/**
 * Tells prose from the code and kaomoji around it. It finds the cheapest path through the words in
 * two states, prose and code (Viterbi). Signs that touch a word make prose dear, and so does a code
 * class that finds the word likelier than any language does.
 */
public final class Prose {
  /** What every word costs code. It is the unit of the other costs: without signs, prose wins. */
  private static final int WORD_AS_CODE = 1;

  /** What each sign of code at a word costs prose. */
  private static final int SIGN = 4;

  /** What a word that is likeliest in a garbage class costs prose: it is as good as a sign. */
  private static final int CODE_WORD = SIGN;

  /** What a word that is likeliest in a language takes off the cost of prose. */
  private static final int LANGUAGE_WORD = -2;

  /** What a change between prose and code costs, so that one odd word stays in its sentence. */
  private static final int CHANGE = 8;

  /** The same at the end of a sentence or a line, where code usually starts. */
  private static final int CHANGE_AT_STOP = 4;

  /** What it costs a chunk to start in code, or to end in it. */
  private static final int CODE_AT_EDGE = 2;

  private final Probe probe = new Probe(1);
  private final PostingCursor postings = new PostingCursor();

  /** For each word, whether the cheapest path into each state comes from code. */
  private final boolean[] proseFollowsCode = new boolean[Words.CAPACITY];

  private final boolean[] codeFollowsCode = new boolean[Words.CAPACITY];

  /**
   * Drops the words that are not prose, unless that is all of them. Returns whether any is prose.
   */
  public boolean keepIn(Words words, Candidates candidates) {
    if (!Signs.areMany(words)) {
      return true;
    }
    boolean isCode = endsInCode(words, candidates);
    boolean hasProse = false;
    // The way back overwrites each word's pointer with its state, once it has followed it.
    boolean[] dropped = codeFollowsCode;
    for (int word = words.count() - 1; word >= 0; word--) {
      boolean followsCode = isCode ? codeFollowsCode[word] : proseFollowsCode[word];
      dropped[word] = isCode;
      hasProse |= !isCode;
      isCode = followsCode;
    }
    if (hasProse) {
      words.drop(dropped);
    }
    return hasProse;
  }

  /** The way forward, which leaves the pointers back. Returns the cheapest path's last state. */
  private boolean endsInCode(Words words, Candidates candidates) {
    int prose = 0;
    int code = CODE_AT_EDGE;
    for (int word = 0; word < words.count(); word++) {
      int change = word > 0 && words.startsSentence(word) ? CHANGE_AT_STOP : CHANGE;
      proseFollowsCode[word] = code + change < prose;
      codeFollowsCode[word] = code <= prose + change;
      int asProse = SIGN * Signs.around(words, word) + costByItsLists(words, word, candidates);
      int nextProse = Math.min(prose, code + change) + asProse;
      code = Math.min(code, prose + change) + WORD_AS_CODE;
      prose = nextProse;
    }
    return code + CODE_AT_EDGE < prose;
  }

  /** What the word costs prose, by who lists it. A lone letter says nothing. */
  private int costByItsLists(Words words, int word, Candidates candidates) {
    CandidateSet set = candidates.in(words.script(word));
    if (set == null || words.end(word) - words.start(word) == 1) {
      return 0;
    }
    probe.clear();
    probe.add(words.start(word), words.end(word));
    set.model().words().find(words.letters(), probe);
    if (!set.findOwner(probe, 0, postings)) {
      return 0;
    }
    int inOwner = postings.logProbability();
    do {
      if (set.isGarbage(postings.language()) && postings.logProbability() >= inOwner) {
        return CODE_WORD;
      }
    } while (postings.next());
    return LANGUAGE_WORD;
  }
}
