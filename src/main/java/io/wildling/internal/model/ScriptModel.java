package io.wildling.internal.model;

import io.wildling.internal.hash.Footprint;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.io.BinaryReader;
import io.wildling.internal.io.BinaryWriter;
import io.wildling.internal.text.Scripts;
import java.io.IOException;

/**
 * The tables of one script.
 *
 * @param commonWords a copy of the commonest words, small enough for the processor's cache; empty
 *     where the whole table is small anyway. Its rows hold the quick pass's gains.
 * @param grams its rows hold the whole cost of a gram's last character, and row 0 that of an
 *     unknown character
 */
public record ScriptModel(
    int script,
    Lanes lanes,
    Lexicon commonWords,
    Lexicon words,
    Lexicon grams,
    GramIndex gramIndex) {
  /** Whether writing in this script is all it takes, so that the tables can be empty. */
  public static boolean namesItsLanguage(int script, int laneCount) {
    return laneCount == 1 && !Scripts.isWidespread(script);
  }

  /** If not, the script is scored by its words alone. */
  public boolean hasGrams() {
    return grams.rows().count() > 0;
  }

  ModelSize size() {
    return new ModelSize(0, 0, gramIndex.bytes(), 0, Footprint.object(6) + lanes.bytes())
        .plus(commonWords.size())
        .plus(words.size())
        .plus(grams.size());
  }

  void write(BinaryWriter out) throws IOException {
    out.writeInt(script);
    lanes.write(out);
    commonWords.write(out);
    words.write(out);
    grams.write(out);
    gramIndex.write(out);
  }

  static ScriptModel read(BinaryReader in, GuardKind kind, int languageCount) throws IOException {
    int script = in.readInt();
    in.require(Scripts.exists(script), "a script number is out of range");
    Lanes lanes = Lanes.read(in, languageCount);
    Lexicon commonWords = Lexicon.read(in, kind, lanes.count());
    Lexicon words = Lexicon.read(in, kind, lanes.count());
    in.require(words.rows().count() == 0, "a word table has rows");
    Lexicon grams = Lexicon.read(in, kind, lanes.count());
    return new ScriptModel(
        script, lanes, commonWords, words, grams, GramIndex.read(in, grams.rows().count()));
  }
}
