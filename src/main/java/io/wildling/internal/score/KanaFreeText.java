package io.wildling.internal.score;

import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.PostingCursor;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Ideographs;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Sentence;
import io.wildling.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Two more terms of the formula, for a sentence of ideographs without any kana. That may be
 * Chinese, or a Japanese heading, name or address.
 *
 * <p>Most characters of Japanese are kana, so its frequencies would charge it for each ideograph
 * that is not one. But headings have no kana by their nature, not by chance. So Japanese pays for
 * the first few ideographs, and the others count by their frequency <i>among ideographs</i>. What
 * is then left to tell the languages apart is which ideographs they use, and in which pairs.
 */
final class KanaFreeText {
  /** One or two ideographs are a word that was taken out of its text, which may have had kana. */
  private static final int MIN_IDEOGRAPHS = 3;

  /** A language whose text is nearly all kana does not write headings without them. */
  private static final double MAX_KANA_SHARE = 0.9;

  private final Model model;
  private final Probe pairs = new Probe(Sentence.MAX_WORDS);
  private final PostingCursor postings = new PostingCursor();
  private final double chanceIdeographs;
  private final int pairFloor;
  private int @Nullable [] knownRefunds;

  KanaFreeText(Model model, Tuning tuning) {
    this.model = model;
    chanceIdeographs = tuning.get(Parameter.CHANCE_IDEOGRAPHS);
    pairFloor = -tuning.nats(Parameter.RARE_PAIR);
  }

  /** Whether the bag is of this kind. */
  boolean describes(Bag bag) {
    if (bag.script() != Scripts.HAN || bag.count() < MIN_IDEOGRAPHS) {
      return false;
    }
    Sentence sentence = bag.sentence();
    Words words = sentence.words();
    for (int at = words.start(sentence.from()); at < words.start(sentence.to()); at++) {
      if (Ideographs.isKana(words.letters()[at])) {
        return false;
      }
    }
    return true;
  }

  /** Takes the refunds of the first few ideographs away in advance. */
  void start(int[] gains) {
    int[] refunds = refunds();
    for (int language = 0; language < refunds.length; language++) {
      gains[language] -= (int) (chanceIdeographs * Bag.FULL * refunds[language]);
    }
  }

  /** Gives each language that lists a word of the bag its refund. */
  void addRefunds(Bag bag, int word, Lexicon lexicon, int[] gains) {
    int[] refunds = refunds();
    for (boolean more = postings.open(lexicon, bag.lookedUp(), word);
        more;
        more = postings.next()) {
      gains[postings.language()] += bag.weight(word) * refunds[postings.language()];
    }
  }

  /** Adds what each two neighbours say. A model that was trained without pairs lists none. */
  void addPairs(Bag bag, Lexicon lexicon, int[] gains) {
    Sentence sentence = bag.sentence();
    Words words = sentence.words();
    pairs.clear();
    for (int word = sentence.from() + 1; word < sentence.to(); word++) {
      if (words.script(word - 1) == Scripts.HAN && words.script(word) == Scripts.HAN) {
        pairs.add(words.start(word - 1), words.end(word));
      }
    }
    lexicon.find(words.letters(), pairs);
    for (int pair = 0; pair < pairs.count(); pair++) {
      if (isFirstOfItsKind(pair)) {
        for (boolean more = postings.open(lexicon, pairs, pair); more; more = postings.next()) {
          gains[postings.language()] +=
              Bag.FULL * Math.max(0, postings.logProbability() - pairFloor);
        }
      }
    }
  }

  /** Like a word, a pair counts once however often it comes. */
  private boolean isFirstOfItsKind(int pair) {
    int first = 0;
    while (pairs.hash(first) != pairs.hash(pair)) {
      first++;
    }
    return first == pair;
  }

  /**
   * By language: the logarithm of how many times as frequent an ideograph is among ideographs. They
   * take hundreds of look-ups, and most scorers never need them.
   */
  private int[] refunds() {
    if (knownRefunds == null) {
      int[] found = {};
      for (ScriptModel script : model.scripts()) {
        found = script.script() == Scripts.HAN ? refundsIn(script) : found;
      }
      knownRefunds = found;
    }
    return knownRefunds;
  }

  /** Adds up each language's frequencies of kana, so that the model need not store the sums. */
  private int[] refundsIn(ScriptModel han) {
    char[] kana = new char[Ideographs.LAST_KANA - Ideographs.FIRST_KANA + 1];
    Probe probe = new Probe(kana.length);
    for (int i = 0; i < kana.length; i++) {
      kana[i] = (char) (Ideographs.FIRST_KANA + i);
      probe.add(i, i + 1);
    }
    han.words().find(kana, probe);
    double[] kanaShares = new double[han.languages().count()];
    for (int i = 0; i < kana.length; i++) {
      for (boolean more = postings.open(han.words(), probe, i); more; more = postings.next()) {
        kanaShares[postings.language()] += Odds.behind(-postings.logProbability());
      }
    }
    int[] found = new int[kanaShares.length];
    for (int language = 0; language < found.length; language++) {
      found[language] =
          Nats.of(-StrictMath.log(1 - Math.min(MAX_KANA_SHARE, kanaShares[language])));
    }
    return found;
  }
}
