package io.wildling.internal.score;

import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Sentence;
import io.wildling.internal.text.Words;
import java.util.Arrays;

/**
 * The bag of words: the distinct words that a sentence has in one script, and how much each counts.
 *
 * <p>The words are looked up a batch at a time, so that a clear sentence can be left early. The
 * first batch is a sample that is spread over the sentence.
 */
public final class Bag {
  static final int WEIGHT_BITS = 3;

  /** The weight of a word that counts in full. */
  public static final int FULL = 1 << WEIGHT_BITS;

  /** A few words over and over are not much text: they count as if they came this often. */
  private static final int MAX_REPEATS = 2;

  private static final int SLOT_BITS = 8;
  private static final int SLOTS = 1 << SLOT_BITS;

  /** Spreads signatures over the slots (Fibonacci hashing). */
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private final Sentence sentence;
  private final Words words;

  /** The distinct words, by their numbers in the chunk, in the order of their look-up. */
  private final int[] distinct = new int[Sentence.MAX_WORDS];

  /** An open-addressed set of the words, each as its place in the sentence plus one. */
  private final byte[] slots = new byte[SLOTS];

  private final Probe lookedUp = new Probe(Sentence.MAX_WORDS);
  private final int[] weights = new int[Sentence.MAX_WORDS];
  private final int batchSize;
  private final int nameWeight;
  private final int modelNumberWeight;
  private final double syllableLetters;
  private int script;
  private int count;
  private double size;

  /**
   * 1 if some word has no capital. Capitals cannot be predicted, so they are numbers, not branches.
   */
  private int smallWord;

  /** A bag for sentences of these words. */
  public Bag(Words words, Tuning tuning) {
    this.words = words;
    sentence = new Sentence(words);
    batchSize = (int) tuning.get(Parameter.EXIT_BATCH);
    nameWeight = (int) tuning.get(Parameter.NAME_WEIGHT);
    modelNumberWeight = (int) tuning.get(Parameter.MODEL_NUMBER_WEIGHT);
    syllableLetters = tuning.get(Parameter.SYLLABLE_LETTERS);
  }

  /** Empties the bag, fills it with a sentence's words in one script, and returns it. */
  public Bag fill(Sentence source, int wantedScript) {
    return fill(source.from(), source.to(), wantedScript);
  }

  /** The same with one word of the chunk. */
  public Bag fillWithWord(int word) {
    return fill(word, word + 1, words.script(word));
  }

  private Bag fill(int from, int to, int wantedScript) {
    Arrays.fill(slots, (byte) 0);
    lookedUp.clear();
    sentence.moveTo(from, to);
    script = wantedScript;
    int distinctWords = 0;
    int distinctLetters = 0;
    int allLetters = 0;
    for (int word = from; word < to; word++) {
      int letters = words.script(word) == wantedScript ? words.end(word) - words.start(word) : 0;
      allLetters += letters;
      if (letters > 0 && isNew(word)) {
        distinct[distinctWords++] = word;
        distinctLetters += letters;
      }
    }
    count = distinctWords;
    smallWord = hasSmallWord() ? 1 : 0;
    size =
        Math.min(allLetters, MAX_REPEATS * distinctLetters)
            * (Scripts.isSyllabic(script) ? syllableLetters : 1);
    return this;
  }

  public Sentence sentence() {
    return sentence;
  }

  public int script() {
    return script;
  }

  /** The number of distinct words. */
  public int count() {
    return count;
  }

  /** How much text the words are, in letters or their worth. */
  public double size() {
    return size;
  }

  public boolean isAllLookedUp() {
    return lookedUp.count() == count;
  }

  /** The words that have been looked up so far. */
  public Probe lookedUp() {
    return lookedUp;
  }

  /** The weight of one of the words that have been looked up. */
  public int weight(int key) {
    return weights[key];
  }

  /** Looks up the next batch. Returns all the words that are looked up now. */
  public Probe lookUpMore(Lexicon lexicon) {
    return lookUp(batchSize, lexicon);
  }

  /** Looks up all that is left, and returns all the words. */
  public Probe lookUpAll(Lexicon lexicon) {
    return lookUp(count, lexicon);
  }

  private Probe lookUp(int most, Lexicon lexicon) {
    int first = lookedUp.count();
    if (first == 0 && count > batchSize) {
      moveSampleToFront();
    }
    for (int i = first, end = Math.min(count, first + most); i < end; i++) {
      int word = distinct[i];
      weights[i] = weigh(word);
      lookedUp.add(words.start(word), words.end(word));
    }
    lexicon.find(words.letters(), lookedUp);
    return lookedUp;
  }

  /**
   * The sample is the first word and others at even steps. Where a step meets a word that says
   * little, it takes the next one, whatever that is.
   */
  private void moveSampleToFront() {
    for (int n = 1; n < batchSize; n++) {
      int spaced = (n * count + batchSize - 1) / batchSize;
      int chosen = Math.min(count - 1, spaced + saysLittle(distinct[spaced]));
      int word = distinct[chosen];
      distinct[chosen] = distinct[n];
      distinct[n] = word;
    }
  }

  /** 1 for what may be a name, and for a lone letter, which most languages have. Otherwise 0. */
  private int saysLittle(int word) {
    return words.capital(word) | (words.end(word) - words.start(word) == 1 ? 1 : 0);
  }

  /** Names say little, and so do sizes and model numbers. */
  private int weigh(int word) {
    // The first word has its capital anyway, so the second speaks for it.
    int witness = word == sentence.from() && count > 1 ? word + 1 : word;
    // A capital marks a name only beside a word that has none.
    int isName = smallWord & words.capital(word) & words.capital(witness);
    int weight = FULL + isName * (nameWeight - FULL);
    boolean isModelNumber = count > 1 && words.hasEdgeDigit(word);
    return isModelNumber ? Math.max(1, weight * modelNumberWeight / FULL) : weight;
  }

  /** Adds a word to the set. */
  private boolean isNew(int word) {
    int slot = (words.signature(word) * GOLDEN_RATIO) >>> (Integer.SIZE - SLOT_BITS);
    for (; slots[slot] != 0; slot = (slot + 1) % SLOTS) {
      if (words.areEqual(word, sentence.from() + slots[slot] - 1)) {
        return false;
      }
    }
    slots[slot] = (byte) (word - sentence.from() + 1);
    return true;
  }

  private boolean hasSmallWord() {
    for (int i = 0; i < count; i++) {
      if (words.capital(distinct[i]) == 0) {
        return true;
      }
    }
    return false;
  }
}
