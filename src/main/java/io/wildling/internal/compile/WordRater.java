package io.wildling.internal.compile;

import io.wildling.internal.hash.KeyList;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.model.Speller;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Says what each word is worth: how far its languages would fall behind their nearest competitors
 * if they had to spell it out, times how often that would happen, per byte. A word that its
 * spelling gives away is worth little, and one that looks like another language's a lot.
 */
final class WordRater {
  /**
   * A word's spelling overrates it by about so much, since only a small share of running words,
   * e^-3 or one in twenty, is not listed.
   */
  private static final int UNLISTED_PENALTY = Nats.of(3);

  /** A margin of less than this many nats still loses some texts. */
  private static final double SAFE_MARGIN = 1.5;

  /** Even a word that its spelling gives away helps to settle a text without trigrams. */
  private static final double LEAST_SAVING = 0.04;

  /**
   * Nearly all gaps are below this, and their losses are worked out once, not millions of times.
   */
  private static final int TABLED_GAP = 100 * Nats.ONE;

  private static final double[] LOSSES =
      IntStream.range(-TABLED_GAP, TABLED_GAP).mapToDouble(WordRater::hinge).toArray();

  /** Each posting's value is the word's probability. */
  private final PostingList words;

  private final ScriptModel spelling;
  private final int[] starts;
  private final double[] importance;

  /**
   * {@code spelling} has all the grams. By language index, {@code starts} are the scores before any
   * word, and {@code importance} is how much a mistake matters.
   */
  WordRater(PostingList words, ScriptModel spelling, int[] starts, double[] importance) {
    this.words = words;
    this.spelling = spelling;
    this.starts = starts;
    this.importance = importance;
  }

  /** The words with their worths, and by posting what a compiled model stores for it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record RatedWords(PostingList list, char[] stored) {
    static final RatedWords NONE = new RatedWords(new PostingList.Builder().build(), new char[0]);
  }

  RatedWords rate() {
    float[] worths = new float[words.size()];
    char[] stored = new char[words.size()];
    Range.forEachInParallel(words.keys().size(), keys -> new Task(worths, stored).rate(keys));
    return new RatedWords(words.withWorths(worths), stored);
  }

  /** The buffers for one range of keys, and the results in which it fills their part. */
  private final class Task {
    private final Speller speller = new Speller();
    private final int[] withoutGrams = new int[starts.length];

    /** By language, but only for those that list the current word. */
    private final int[] listedScores = new int[starts.length];

    private final float[] worths;
    private final char[] stored;

    Task(float[] worths, char[] stored) {
      this.worths = worths;
      this.stored = stored;
      Arrays.fill(withoutGrams, Postings.logProbability(0));
    }

    void rate(Range keys) {
      for (int key = keys.from(); key < keys.to(); key++) {
        rate(key);
      }
    }

    private void rate(int key) {
      int[] spelled = spell(key);
      Leaders leaders = new Leaders();
      for (int posting = words.start(key); posting < words.end(key); posting++) {
        int language = words.language(posting);
        int log = Nats.of(StrictMath.log(words.value(posting)));
        stored[posting] = Postings.ofWord(language, log);
        listedScores[language] = Math.max(unlistedScore(spelled, language), log + starts[language]);
        leaders.offer(language, listedScores[language]);
      }
      // These come last, when the leaders are so far ahead that few of them change anything.
      offerSpelledScores(spelled, leaders);
      double keyWorth = worthPerByte(key, spelled, leaders);
      for (int posting = words.start(key); posting < words.end(key); posting++) {
        // A listed word is not spelled, so a language without its posting gains nothing from it.
        worths[posting] = (float) Math.min(keyWorth, weight(posting));
      }
    }

    private int[] spell(int key) {
      KeyList keys = words.keys();
      return spelling.hasGrams()
          ? speller.spell(spelling, keys.chars(), keys.start(key), keys.end(key))
          : withoutGrams;
    }

    private void offerSpelledScores(int[] spelled, Leaders leaders) {
      for (int language = 0; language < starts.length; language++) {
        leaders.offer(language, unlistedScore(spelled, language));
      }
    }

    private double worthPerByte(int key, int[] spelled, Leaders leaders) {
      double worth = 0;
      for (int posting = words.start(key); posting < words.end(key); posting++) {
        int language = words.language(posting);
        int competitor = leaders.competitorOf(language);
        double saved =
            loss(competitor - unlistedScore(spelled, language))
                - loss(competitor - listedScores[language]);
        worth += weight(posting) * (saved + LEAST_SAVING);
      }
      int postings = words.end(key) - words.start(key);
      return worth / LexiconBuilder.bytes(0, postings, Compilation.DEFAULT_GUARD);
    }
  }

  private int unlistedScore(int[] spelled, int language) {
    return spelled[language] + starts[language] - UNLISTED_PENALTY;
  }

  /** How often the posting's word comes, in a language of what importance. */
  private double weight(int posting) {
    return importance[words.language(posting)] * words.value(posting);
  }

  /** What it costs a language to be so far behind its competitor. */
  static double loss(int behind) {
    return Math.abs(behind) < TABLED_GAP ? LOSSES[behind + TABLED_GAP] : hinge(behind);
  }

  /** Nothing when far ahead, and rising steadily when behind, with a smooth bend between. */
  static double hinge(int behind) {
    double x = 1 + behind / (SAFE_MARGIN * Nats.ONE);
    return Math.max(0, x) + StrictMath.log1p(StrictMath.exp(-Math.abs(x)));
  }
}
