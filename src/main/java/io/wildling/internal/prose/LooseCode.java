package io.wildling.internal.prose;

import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Words;
import java.util.Arrays;

/**
 * Finds the code that nothing delimits: the best path through the words in two states, prose and
 * code (Viterbi). All evidence is in nats for code, so a word of prose has less than none.
 */
final class LooseCode {
  /** For each sign that touches a word, and for a capital inside it. */
  private static final double SIGN = 3;

  /** A word is prose unless something says otherwise. */
  private static final double WORD = -1;

  /** The most that a word's frequency can say for code, since prose has "file" too. */
  private static final double MAX_FOR_CODE = 4;

  /** The most that it can say against, as for a word that a language lists and code does not. */
  private static final double NOT_IN_CODE = -3;

  /** Comments and messages are English, so what is commoner in prose says only half as much. */
  private static final double AGAINST_CODE = 0.5;

  /** For each word of an indented line. */
  private static final double INDENTED = 1;

  /** For each word of a machine's line: enough to outweigh English, but not other languages. */
  private static final double MACHINE = 2.5;

  /** The price of a change between prose and code, within a sentence and after one. */
  private static final double CHANGE = 8;

  private static final double CHANGE_AT_STOP = 4;

  /** The price of starting or ending in code. */
  private static final double EDGE = 2;

  private static final int FOLLOWS_MARGIN = 1;

  /** Whether a line with words has started at the margin. If none does, an indent means nothing. */
  private final Carry margin = new Carry();

  private final float[] evidence = new float[Words.CAPACITY];

  /** For each word, whether the best path into each state came from code. */
  private final boolean[] intoProse = new boolean[Words.CAPACITY];

  private final boolean[] intoCode = new boolean[Words.CAPACITY];

  void mark(Words words, boolean hasLines, Vocabulary vocabulary, Marks marks) {
    boolean followsMargin = margin.resume(words) == FOLLOWS_MARGIN;
    Arrays.fill(evidence, 0, words.count(), 0);
    boolean hasCodeLines = hasLines && weighLines(words, followsMargin);
    if (hasCodeLines || Signs.areMany(words)) {
      for (int word = 0; word < words.count(); word++) {
        evidence[word] +=
            (float)
                (WORD + SIGN * Signs.around(words, word) + byFrequency(words, word, vocabulary));
      }
      markBestPath(words, marks);
    }
  }

  /** Gives each word the evidence of its line, and returns whether any has some. */
  private boolean weighLines(Words words, boolean startsBelowMargin) {
    boolean followsMargin = startsBelowMargin;
    boolean any = false;
    int word = 0;
    for (int start = 0, end; word < words.count(); start = end + 1) {
      end = Chars.lineEnd(words.chars(), start);
      if (words.from(word) < end) {
        Lines.Kind kind = Lines.kindOf(words, word, start, end, followsMargin);
        followsMargin |= !Lines.isIndented(words.chars(), start);
        any |= kind != Lines.Kind.PLAIN;
        double ofLine =
            kind == Lines.Kind.MACHINE ? MACHINE : kind == Lines.Kind.INDENTED ? INDENTED : 0;
        while (word < words.count() && words.from(word) < end) {
          evidence[word++] = (float) ofLine;
        }
      }
    }
    margin.leave(followsMargin ? FOLLOWS_MARGIN : Carry.NONE);
    return any;
  }

  /** A lone letter says nothing, and code is written in Latin letters. */
  private static double byFrequency(Words words, int word, Vocabulary vocabulary) {
    int script = words.script(word);
    int from = words.start(word);
    int to = words.end(word);
    if (to - from == 1 && !Scripts.isSyllabic(script)) {
      return 0;
    }
    if (script != Scripts.LATIN) {
      return NOT_IN_CODE;
    }
    double inLanguage = vocabulary.inLanguage(words, word, from, to);
    double inCode = vocabulary.inCode(words, word);
    if (inCode == Vocabulary.UNLISTED) {
      return inLanguage == Vocabulary.UNLISTED ? 0 : NOT_IN_CODE;
    }
    double lead = inCode - inLanguage;
    return lead > 0 ? Math.min(MAX_FOR_CODE, lead) : Math.max(NOT_IN_CODE, AGAINST_CODE * lead);
  }

  private void markBestPath(Words words, Marks marks) {
    double prose = 0;
    double code = -EDGE;
    for (int word = 0; word < words.count(); word++) {
      double change = word > 0 && words.startsSentence(word) ? CHANGE_AT_STOP : CHANGE;
      intoProse[word] = code - change > prose;
      intoCode[word] = code >= prose - change;
      double nextProse = Math.max(prose, code - change);
      code = Math.max(code, prose - change) + evidence[word];
      prose = nextProse;
    }
    boolean isCode = code - EDGE > prose;
    for (int word = words.count() - 1; word >= 0; word--) {
      if (isCode) {
        marks.add(word);
      }
      isCode = isCode ? intoCode[word] : intoProse[word];
    }
  }
}
