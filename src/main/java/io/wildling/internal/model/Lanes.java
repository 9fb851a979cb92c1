package io.wildling.internal.model;

import io.wildling.internal.hash.Footprint;
import io.wildling.internal.io.BinaryReader;
import io.wildling.internal.io.BinaryWriter;
import java.io.IOException;
import java.util.List;

/**
 * The languages of one script, as parallel arrays. A lane is a language's place in them.
 *
 * @param languages each lane's place in the model's list of languages
 * @param priors the cost of the language before any text is seen
 * @param wordCosts the fine cost that every word adds; negative for the benefit of the doubt
 * @param unlistedCosts the cost of a word not being in the word table, before its grams
 * @param typicalGains the mean gain of a word of the language
 * @param letterCosts the mean fine cost of a letter in its rarer words, or 0 if that is not known
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, never compared.
public record Lanes(
    int[] languages,
    int[] priors,
    int[] wordCosts,
    int[] unlistedCosts,
    int[] typicalGains,
    int[] letterCosts) {
  private static final int MAX_COST = 500 * Costs.PER_NAT;

  public int count() {
    return languages.length;
  }

  public Lanes withCosts(int[] newPriors, int[] newWordCosts, int[] newUnlistedCosts) {
    return new Lanes(
        languages, newPriors, newWordCosts, newUnlistedCosts, typicalGains, letterCosts);
  }

  long bytes() {
    return Footprint.object(6) + 6 * Footprint.of(languages);
  }

  void write(BinaryWriter out) throws IOException {
    for (int[] values :
        List.of(languages, priors, wordCosts, unlistedCosts, typicalGains, letterCosts)) {
      out.writeInts(values);
    }
  }

  static Lanes read(BinaryReader in, int version, int languageCount) throws IOException {
    int[] languages = in.readInts();
    int count = languages.length;
    in.require(count > 0 && count <= Postings.MAX_LANES, "a script has too few or many languages");
    for (int language : languages) {
      in.require(language >= 0 && language < languageCount, "a language number is out of range");
    }
    int[] priors = readCosts(in, count);
    int[] wordCosts = readCosts(in, count);
    for (int lane = 0; version == 1 && lane < count; lane++) {
      wordCosts[lane] *= Costs.FULL_WORD;
    }
    return new Lanes(
        languages,
        priors,
        wordCosts,
        readCosts(in, count),
        readCosts(in, count),
        version == 1 ? new int[count] : readCosts(in, count));
  }

  private static int[] readCosts(BinaryReader in, int count) throws IOException {
    int[] costs = in.readInts();
    in.require(costs.length == count, "a script's costs do not match its languages");
    for (int cost : costs) {
      in.require(cost >= -MAX_COST && cost <= MAX_COST, "a cost is out of range");
    }
    return costs;
  }
}
