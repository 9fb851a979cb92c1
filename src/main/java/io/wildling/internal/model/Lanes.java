package io.wildling.internal.model;

import io.wildling.internal.hash.Footprint;
import io.wildling.internal.io.BinaryReader;
import io.wildling.internal.io.BinaryWriter;
import java.io.IOException;

/**
 * The languages of one script, as parallel arrays.
 *
 * @param languages each lane's place in the model's list of languages
 * @param priors the cost of the language before any text is seen
 * @param wordCosts what every word adds; negative where a language gets the benefit of the doubt
 * @param unlistedCosts the cost of a word not being in the word table, before its grams
 * @param typicalGains what the quick pass gains from a word of the language, on average
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, never compared.
public record Lanes(
    int[] languages, int[] priors, int[] wordCosts, int[] unlistedCosts, int[] typicalGains) {
  private static final int MAX_COST = 100 * Costs.PER_NAT;

  public int count() {
    return languages.length;
  }

  long bytes() {
    return Footprint.object(5) + 5 * Footprint.of(languages);
  }

  void write(BinaryWriter out) throws IOException {
    out.writeInts(languages);
    out.writeInts(priors);
    out.writeInts(wordCosts);
    out.writeInts(unlistedCosts);
    out.writeInts(typicalGains);
  }

  static Lanes read(BinaryReader in, int languageCount) throws IOException {
    int[] languages = in.readInts();
    int count = languages.length;
    in.require(count > 0 && count <= Postings.MAX_LANES, "a script has too few or many languages");
    for (int language : languages) {
      in.require(language >= 0 && language < languageCount, "a language number is out of range");
    }
    return new Lanes(
        languages,
        readCosts(in, count),
        readCosts(in, count),
        readCosts(in, count),
        readCosts(in, count));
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
