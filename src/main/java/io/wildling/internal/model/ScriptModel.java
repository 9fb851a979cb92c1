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
 * @param common empty where the word table is small anyway
 * @param words each list has its heaviest posting first
 * @param grams its rows hold the whole cost of a gram's last character, and row 0 that of an
 *     unknown character
 */
public record ScriptModel(
    int script,
    Lanes lanes,
    CommonWords common,
    Lexicon words,
    Lexicon grams,
    GramIndex gramIndex) {
  /** Whether writing in this script is all it takes, so that the tables are empty. */
  public boolean namesItsLanguage() {
    return lanes.count() == 1 && !Scripts.isWidespread(script) && words.isEmpty();
  }

  /** If not, the script is scored by its words alone. */
  public boolean hasGrams() {
    return grams.rows().count() > 0;
  }

  public ScriptModel withLanes(Lanes other) {
    return new ScriptModel(script, other, common, words, grams, gramIndex);
  }

  ModelSize size() {
    return new ModelSize(0, 0, gramIndex.bytes(), 0, Footprint.object(6) + lanes.bytes())
        .plus(common.size())
        .plus(words.size())
        .plus(grams.size());
  }

  void write(BinaryWriter out) throws IOException {
    out.writeInt(script);
    lanes.write(out);
    common.write(out);
    words.write(out);
    grams.write(out);
    gramIndex.write(out);
  }

  static ScriptModel read(BinaryReader in, int version, GuardKind kind, int languageCount)
      throws IOException {
    int script = in.readInt();
    in.require(Scripts.exists(script), "a script number is out of range");
    Lanes lanes = Lanes.read(in, version, languageCount);
    if (version == 1) {
      // Its common words are a copy of rows of the word table, in a form that is no longer used.
      Lexicon.read(in, kind, lanes.count());
    }
    CommonWords common = version == 1 ? CommonWords.empty() : CommonWords.read(in, lanes.count());
    Lexicon words = Lexicon.read(in, kind, lanes.count());
    in.require(words.rows().count() == 0, "a word table has rows");
    if (version == 1) {
      words.putHeaviestFirst();
    }
    Lexicon grams = Lexicon.read(in, kind, lanes.count());
    return new ScriptModel(
        script, lanes, common, words, grams, GramIndex.read(in, grams.rows().count()));
  }
}
