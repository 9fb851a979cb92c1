package io.wildling.internal.score;

import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.text.Signs;
import io.wildling.internal.text.Words;

/**
 * Tells prose from the code, filler and kaomoji around it: the cheapest path through the words in
 * two states (Viterbi). A word speaks for code by the signs that touch it, and by being likelier in
 * a rival than in any language.
 */
final class Prose {
  /** A word that nothing lists has this weight in both states. */
  private static final int UNLISTED = (Costs.LIGHTEST_WORD - Costs.ofNats(13)) / Costs.PER_WEIGHT;

  private static final int MAX_EVIDENCE = Costs.ofNats(3);
  private static final int PROSE_BY_DEFAULT = Costs.ofNats(0.5);
  private static final int ORNAMENT_LETTERS = 2;

  private final Probe probe = new Probe(1);

  /** For each word, whether the cheapest path into each state came from code. */
  private final boolean[] intoProse = new boolean[Words.CAPACITY];

  private final boolean[] intoCode = new boolean[Words.CAPACITY];

  private final int sign;
  private final int change;

  Prose(Tuning tuning) {
    sign = tuning.cost(Knob.CODE_SIGN);
    change = tuning.cost(Knob.CODE_CHANGE);
  }

  /** Drops the words that are not prose, unless that is all of them. Returns whether any is. */
  boolean keepIn(Words words, Candidates candidates) {
    int prose = 0;
    int code = change / 2;
    for (int word = 0; word < words.count(); word++) {
      int price = word > 0 && words.startsSentence(word) ? change / 2 : change;
      intoProse[word] = code + price < prose;
      intoCode[word] = code <= prose + price;
      int nextProse = Math.min(prose, code + price) + evidenceOfCode(words, word, candidates);
      code = Math.min(code, prose + price);
      prose = nextProse;
    }
    boolean any = false;
    boolean isCode = code + change / 2 < prose;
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

  private int evidenceOfCode(Words words, int word, Candidates candidates) {
    int signs =
        (Signs.standBefore(words, word) ? 1 : 0)
            + (Signs.standBefore(words, word + 1) ? 1 : 0)
            + (Signs.isCamelCase(words, word) ? 1 : 0);
    if (isOrnament(words, word)) {
      return (signs + 1) * sign;
    }
    Field field = candidates.field(words.script(word));
    return signs * sign - PROSE_BY_DEFAULT + (field == null ? 0 : rivalsLead(field, words, word));
  }

  /** A letter or two beyond ASCII, with signs up against them. */
  private static boolean isOrnament(Words words, int word) {
    int from = word;
    int to = word + 1;
    while (from > 0 && word - from <= ORNAMENT_LETTERS && continues(words, from)) {
      from--;
    }
    while (to < words.count() && to - word <= ORNAMENT_LETTERS && continues(words, to)) {
      to++;
    }
    return words.start(to) - words.start(from) <= ORNAMENT_LETTERS
        && words.letters()[words.start(word)] >= '\u0250'
        && Signs.isHemmedIn(words, word)
        && (Signs.standBefore(words, from)
            || Signs.standBefore(words, to)
            || followsLoneLetter(words, from));
  }

  private static boolean followsLoneLetter(Words words, int word) {
    return word > 0
        && words.sourceStart(word) == words.sourceEnd(word - 1)
        && words.start(word) - words.start(word - 1) == 1;
  }

  private static boolean continues(Words words, int word) {
    return words.script(word) == words.script(word - 1)
        && words.sourceStart(word) == words.sourceEnd(word - 1);
  }

  private int rivalsLead(Field field, Words words, int word) {
    probe.count = 0;
    probe.add(words.start(word), words.end(word));
    field.model.words().find(words.letters(), probe);
    int rival = UNLISTED * Costs.PER_WEIGHT;
    int language = rival;
    char[] list = field.model.words().lists(probe.shards[0]);
    for (int posting = probe.firsts[0], at = probe.listStarts[0];
        probe.isFound(0);
        posting = list[++at]) {
      int lane = Postings.lane(posting);
      int weight = Postings.weight(posting) * Costs.PER_WEIGHT;
      if (field.isRival[lane]) {
        rival = Math.max(rival, weight);
      } else {
        language = Math.max(language, weight - field.priors[lane] / 2);
      }
      if (Postings.isLast(posting)) {
        break;
      }
    }
    return Math.max(-MAX_EVIDENCE, Math.min(MAX_EVIDENCE, rival - language));
  }
}
