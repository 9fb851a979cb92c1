package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.binary.BinaryWriter;
import io.wildling.internal.hash.Footprint;
import io.wildling.internal.hash.GuardKind;
import java.io.IOException;

/**
 * The tables of one script.
 *
 * @param words its lists are in {@link PostingOrder}
 * @param grams its rows hold the whole log-probability of a gram's last character, and row 0 that
 *     of an unknown character
 */
public record ScriptModel(
    int script, ScriptLanguages languages, Lexicon words, Lexicon grams, GramIndex gramIndex) {
  /** If not, the script is scored by its words alone. */
  public boolean hasGrams() {
    return grams.rows().count() > 0;
  }

  /** A copy with other priors and biases, and its word lists in the order that those give. */
  public ScriptModel with(ScriptLanguages others, Tuning tuning) {
    return new ScriptModel(
        script, others, words.inPostingOrder(others.priors(), tuning), grams, gramIndex);
  }

  ModelSize size() {
    return new ModelSize(0, 0, gramIndex.bytes(), 0, Footprint.object(5) + languages.bytes())
        .plus(words.size())
        .plus(grams.size());
  }

  void write(BinaryWriter out) throws IOException {
    out.writeInt(script);
    languages.write(out);
    words.write(out);
    grams.write(out);
    gramIndex.write(out);
  }

  /** Reads the tables, which follow the languages in every format. */
  static ScriptModel read(
      BinaryReader in, int version, GuardKind kind, int script, ScriptLanguages languages)
      throws IOException {
    Lexicon words = Lexicon.read(in, version, kind, languages.count());
    in.require(words.rows().count() == 0, "a word table has rows");
    if (in.isStrict() && version >= 5) {
      in.require(words.isInPostingOrder(), "a word's languages are out of order");
    }
    Lexicon grams = Lexicon.read(in, version, kind, languages.count());
    return new ScriptModel(
        script, languages, words, grams, GramIndex.read(in, version, grams.rows().count()));
  }
}
