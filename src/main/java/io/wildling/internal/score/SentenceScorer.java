package io.wildling.internal.score;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.PostingCursor;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Speller;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Sentence;
import java.util.Arrays;

/**
 * The formula, for one bag of words and the languages of its script:
 *
 * <pre>
 * score(language) = start + sum over words of weight * (bias + max(0, log p(word | language) - floor))
 * </pre>
 *
 * A listed word's p is its frequency, and any other's is that of its spelling. The floor stands for
 * the word being a name or a loan, so no word rules a language out, and the sum stays sparse. It
 * lies the word's <i>allowance</i> below its likeliest language; the words share the allowance
 * evenly.
 *
 * <p>{@link KanaFreeText} adds two terms for ideographs. {@link #score} does it all. To stop early,
 * {@link #start} and then add the words in steps.
 */
public final class SentenceScorer {
  /** By language: the sum of weight * max(0, log p - floor) so far. */
  private final int[] gains = new int[Postings.MAX_LANGUAGES];

  /** The words that were looked up, are not listed, and have still to be spelled. */
  private final int[] unlisted = new int[Sentence.MAX_WORDS];

  private final PostingCursor postings = new PostingCursor();
  private final Speller speller = new Speller();
  private final Spellings spellings = new Spellings();
  private final KanaFreeText kanaFree;
  private final SentenceScores scores;
  private final int rareEvidence;
  private final int rareWord;
  private final int spelledLetter;
  private final double loanPower;
  private boolean isKanaFree;
  private int allowance;
  private int unlistedCount;
  private int totalWeight;

  /** Of the words' owners, the one with the most gains: a guess at the best language. */
  private int favourite;

  public SentenceScorer(Model model, Tuning tuning) {
    kanaFree = new KanaFreeText(model, tuning);
    rareEvidence = tuning.nats(Parameter.RARE_EVIDENCE);
    rareWord = -tuning.nats(Parameter.RARE_WORD);
    spelledLetter = -tuning.nats(Parameter.LETTER);
    loanPower = tuning.get(Parameter.LOAN_POWER);
    scores = new SentenceScores(spellings, tuning);
  }

  /** The view that {@link #total} fills each time. */
  public SentenceScores scores() {
    return scores;
  }

  /** Scores every word of the bag. */
  public SentenceScores score(Bag bag, CandidateSet set) {
    start(bag, set);
    while (!bag.isAllLookedUp()) {
      addListedWords(bag, set);
    }
    addSpelledWords(bag, set);
    return total(set);
  }

  /** Forgets the last bag, and starts on one of which nothing has been looked up. */
  public void start(Bag bag, CandidateSet set) {
    Arrays.fill(gains, 0, set.size(), 0);
    spellings.clear();
    allowance = rareEvidence / bag.count();
    unlistedCount = 0;
    totalWeight = 0;
    favourite = 0;
    isKanaFree = kanaFree.describes(bag);
    if (isKanaFree) {
      kanaFree.start(gains);
    }
  }

  /**
   * Looks up the bag's next batch and adds the listed words. Returns how many wait to be spelled.
   */
  public int addListedWords(Bag bag, CandidateSet set) {
    int first = bag.lookedUp().count();
    Probe words = bag.lookUpMore(set.model().words());
    for (int word = first; word < words.count(); word++) {
      totalWeight += bag.weight(word);
      int owner = set.ownersPosting(words, word);
      if (owner != Postings.MISSING) {
        postings.open(set.model().words(), words, word);
        postings.addGains(listedFloor(set, owner, words.length(word)), bag.weight(word), gains);
        int language = Postings.language(owner);
        favourite = gains[language] > gains[favourite] ? language : favourite;
      } else if (set.model().hasGrams()) {
        unlisted[unlistedCount++] = word;
      }
      if (isKanaFree) {
        kanaFree.addRefunds(bag, word, set.model().words(), gains);
      }
    }
    return unlistedCount;
  }

  /**
   * Spells the words that are not listed, which takes far longer than a look-up. Ideographs have no
   * spelling, but they have pairs.
   */
  public void addSpelledWords(Bag bag, CandidateSet set) {
    Probe words = bag.lookedUp();
    char[] letters = bag.sentence().words().letters();
    for (int n = 0; n < unlistedCount; n++) {
      int word = unlisted[n];
      int[] logs = speller.spell(set.model(), letters, words.start(word), words.end(word));
      addSpelling(set, logs, bag.weight(word));
      spellings.add(logs, set.size(), words.length(word), bag.weight(word));
    }
    unlistedCount = 0;
    if (isKanaFree) {
      kanaFree.addPairs(bag, set.model().words(), gains);
    }
  }

  /** The scores of the words that have been added. The next call reuses them. */
  public SentenceScores total(CandidateSet set) {
    int[] totals = scores.totals();
    int[] starts = set.starts();
    int[] biases = set.model().languages().biases();
    int weight = totalWeight;
    for (int i = 0; i < starts.length; i++) {
      totals[i] = starts[i] + ((gains[i] + weight * biases[i]) >> Bag.WEIGHT_BITS);
    }
    return scores.rank(starts.length, favourite);
  }

  /**
   * The floor of a listed word, from the posting of its owner: the language that it is likeliest
   * in.
   */
  private int listedFloor(CandidateSet set, int owner, int letters) {
    // A rare word can be missing from a list by chance, so it earns its owner only the allowance.
    int forRareWord = set.claim(owner) - allowance;
    // A common word cannot. To a language that lacks it, it is a rare word, or partly a loan.
    int ownersPrior = set.model().languages().priors()[Postings.language(owner)];
    int asLoan = Postings.logProbability(owner) + (int) (loanPower * ownersPrior);
    int forCommonWord = Math.max(rareWord, (rareWord + asLoan) / 2);
    int floor = Math.min(forRareWord, forCommonWord);
    // Any language could have spelled the word, and a short one cheaply.
    int ifSpelled = rareWord + spelledLetter * letters;
    return set.model().hasGrams() ? Math.max(floor, ifSpelled) : floor;
  }

  private void addSpelling(CandidateSet set, int[] logs, int weight) {
    int[] headStarts = set.headStarts();
    int likeliest = Nats.NEVER;
    for (int i = 0; i < headStarts.length; i++) {
      // A branch, not Math.max: it is seldom taken, so no step waits for the one before.
      if (logs[i] + headStarts[i] > likeliest) {
        likeliest = logs[i] + headStarts[i];
      }
    }
    int floor = likeliest - allowance;
    for (int i = 0; i < headStarts.length; i++) {
      gains[i] += weight * Nats.positivePart(logs[i] - floor);
    }
  }
}
