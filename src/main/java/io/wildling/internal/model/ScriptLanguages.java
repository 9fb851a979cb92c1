package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import java.io.IOException;
import java.util.List;

/**
 * The languages of one script, as arrays by language index. All but the first are in {@link Nats}.
 *
 * @param places each one's place in the model's list of languages
 * @param priors the log-prior, 0 for the likeliest
 * @param biases what every word adds
 * @param unlisted what a word that is not listed adds to its spelling
 * @param typicalGains the mean {@link Postings#commonness} of a word of the language
 * @param typicalLetters the mean log-probability of a letter in its rarer words; 0 if unknown
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, never compared.
public record ScriptLanguages(
    int[] places,
    int[] priors,
    int[] biases,
    int[] unlisted,
    int[] typicalGains,
    int[] typicalLetters) {

  static final int LIMIT = 500 * Nats.ONE;

  public int count() {
    return places.length;
  }

  long bytes() {
    return Footprint.object(6) + 6 * Footprint.of(places);
  }

  void write(BinaryWriter out) throws IOException {
    for (int[] values : List.of(places, priors, biases, unlisted, typicalGains, typicalLetters)) {
      out.writeInts(values);
    }
  }

  static ScriptLanguages read(BinaryReader in, int languageCount) throws IOException {
    int[] places = readPlaces(in, languageCount);
    int n = places.length;
    return new ScriptLanguages(
        places,
        readNats(in, n),
        readNats(in, n),
        readNats(in, n),
        readNats(in, n),
        readNats(in, n));
  }

  static int[] readPlaces(BinaryReader in, int languageCount) throws IOException {
    int[] places = in.readInts();
    in.require(
        places.length > 0 && places.length <= Postings.MAX_LANGUAGES,
        "a script has too few or many languages");
    for (int place : places) {
      in.require(place >= 0 && place < languageCount, "a language number is out of range");
    }
    return places;
  }

  static int[] readNats(BinaryReader in, int count) throws IOException {
    int[] values = in.readInts();
    in.require(values.length == count, "a script's figures do not match its languages");
    for (int value : values) {
      in.require(value >= -LIMIT && value <= LIMIT, "a language's figure is out of range");
    }
    return values;
  }
}
