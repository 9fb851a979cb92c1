package io.wildling.internal.confidence;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.PostingCursor;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.score.Bag;

/** How well one language's list covers the words of a bag. Each word counts by its weight. */
final class Coverage {
  private final PostingCursor postings = new PostingCursor();
  private int weight;
  private int ownCommonness;
  private int ownersCommonness;
  private int unlisted;
  private double unlistedPerLetter;
  private int loneLetters;
  private int letters;

  /** Measures the words that have been looked up, and returns this. */
  Coverage of(Bag bag, CandidateSet set, int language) {
    measureWords(bag, set);
    measureList(bag, set.model().words(), language);
    return this;
  }

  /** What is the same for every language. */
  private void measureWords(Bag bag, CandidateSet set) {
    weight = 0;
    letters = 0;
    loneLetters = 0;
    ownersCommonness = 0;
    Probe words = bag.lookedUp();
    for (int word = 0; word < words.count(); word++) {
      int wordWeight = bag.weight(word);
      weight += wordWeight;
      letters += wordWeight * words.length(word);
      loneLetters += words.length(word) == 1 ? wordWeight : 0;
      ownersCommonness += wordWeight * Postings.commonness(set.ownersPosting(words, word));
    }
  }

  private void measureList(Bag bag, Lexicon lexicon, int language) {
    ownCommonness = 0;
    unlisted = 0;
    unlistedPerLetter = 0;
    Probe words = bag.lookedUp();
    for (int word = 0; word < words.count(); word++) {
      int wordWeight = bag.weight(word);
      if (postings.open(lexicon, words, word) && postings.advanceTo(language)) {
        ownCommonness += wordWeight * postings.commonness();
      } else {
        unlisted += wordWeight;
        unlistedPerLetter += (double) wordWeight / words.length(word);
      }
    }
  }

  /** The number of words, in which a name is less than one. */
  double count() {
    return (double) weight / Bag.FULL;
  }

  /** The words' mean commonness in the language, in nats. */
  double commonness() {
    return Nats.toNats(ownCommonness) / weight;
  }

  /** By how much that is higher in each word's likeliest language. */
  double commonnessElsewhere() {
    return Nats.toNats(ownersCommonness - ownCommonness) / weight;
  }

  double unlistedShare() {
    return (double) unlisted / weight;
  }

  /** As {@link #unlistedShare}, with each word divided by its length. */
  double shortUnlistedShare() {
    return unlistedPerLetter / weight;
  }

  /** The number of letters, in which those of a name count less. */
  double letters() {
    return (double) letters / Bag.FULL;
  }

  /** The share of the letters that stand alone. */
  double loneShareOfLetters() {
    return (double) loneLetters / letters;
  }

  /** The share of the words that are one letter. */
  double loneShareOfWords() {
    return (double) loneLetters / weight;
  }
}
