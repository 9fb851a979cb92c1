package io.wildling.internal.compile;

import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.model.Speller;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gives each word its posting in a language, and its worth: how far its languages would fall behind
 * their nearest competitors if they had to spell it out, times how often that would happen, per
 * byte.
 */
final class WordRater {
  /** What a word pays for not being listed, before its spelling. */
  private static final int UNLISTED = Nats.of(3);

  /** A margin of less than this many nats still loses some texts. */
  private static final double SAFE_MARGIN = 1.5;

  /** Even a word that its spelling gives away helps to settle a text without trigrams. */
  private static final double LEAST_SAVING = 0.04;

  private static final int KEYS_PER_TASK = 1 << 15;

  private final PostingList words;
  private final ScriptModel spelling;
  private final double[] importance;
  private final char[] postings;
  private final Speller speller = new Speller();

  /** By language index: the word's log-probability with the prior, unlisted and as it is. */
  private final int[] unlisted = new int[Postings.MAX_LANGUAGES];

  private final int[] scores = new int[Postings.MAX_LANGUAGES];

  private final int[] unspelled = new int[Postings.MAX_LANGUAGES];

  private WordRater(PostingList words, ScriptModel spelling, double[] importance, char[] postings) {
    this.words = words;
    this.spelling = spelling;
    this.importance = importance;
    this.postings = postings;
    Arrays.fill(unspelled, Postings.logProbability(0));
  }

  /** Sets the words' worths and returns their postings. {@code spelling} has all the grams. */
  static char[] rate(PostingList words, ScriptModel spelling, double[] importance) {
    char[] postings = new char[words.languages.length];
    int keys = words.keys.size();
    IntStream.rangeClosed(0, keys / KEYS_PER_TASK)
        .parallel()
        .forEach(
            task -> {
              WordRater rater = new WordRater(words, spelling, importance, postings);
              for (int key = task * KEYS_PER_TASK;
                  key < Math.min(keys, (task + 1) * KEYS_PER_TASK);
                  key++) {
                rater.score(key);
                rater.value(key);
              }
            });
    return postings;
  }

  private void score(int key) {
    int[] priors = spelling.languages().priors();
    int[] logs =
        spelling.hasGrams()
            ? speller.spell(
                spelling, words.keys.chars(), words.keys.start(key), words.keys.end(key))
            : unspelled;
    for (int i = 0; i < priors.length; i++) {
      scores[i] = logs[i] + priors[i] - UNLISTED;
    }
    for (int at = words.starts[key]; at < words.starts[key + 1]; at++) {
      int i = words.languages[at];
      int log = Nats.of(StrictMath.log(words.values[at]));
      postings[at] = Postings.ofWord(i, log);
      unlisted[i] = scores[i];
      scores[i] = Math.max(scores[i], log + priors[i]);
    }
  }

  private void value(int key) {
    int best = 0;
    int second = Nats.NEVER;
    for (int i = 1; i < importance.length; i++) {
      if (scores[i] > second) {
        second = Math.min(scores[i], scores[best]);
        best = scores[i] > scores[best] ? i : best;
      }
    }
    double keyWorth = 0;
    for (int at = words.starts[key]; at < words.starts[key + 1]; at++) {
      int i = words.languages[at];
      int competitor = i == best ? second : scores[best];
      double saved = loss(competitor - unlisted[i]) - loss(competitor - scores[i]);
      keyWorth += importance[i] * words.values[at] * (saved + LEAST_SAVING);
    }
    int listed = words.starts[key + 1] - words.starts[key];
    keyWorth /= LexiconBuilder.bytes(0, listed, Compilation.DEFAULT_GUARD);
    for (int at = words.starts[key]; at < words.starts[key + 1]; at++) {
      // A listed word is not spelled, so a language without its posting gains nothing from it.
      words.worths[at] =
          (float) Math.min(keyWorth, importance[words.languages[at]] * words.values[at]);
    }
  }

  /** A smooth hinge: nothing when far ahead, and rising steadily when behind. */
  private static double loss(int behind) {
    double x = 1 + behind / (SAFE_MARGIN * Nats.ONE);
    return Math.max(0, x) + StrictMath.log1p(StrictMath.exp(-Math.abs(x)));
  }
}
