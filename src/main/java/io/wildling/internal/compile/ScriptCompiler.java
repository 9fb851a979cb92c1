package io.wildling.internal.compile;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Prior;
import io.wildling.internal.model.ScriptLanguages;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.text.Scripts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Map;

/** Gathers the languages of one script, rates their words, and builds tables of any size. */
final class ScriptCompiler {
  private final int script;
  private final Prior prior;

  /** By language index: its place in the model. */
  private final IntArrayList places = new IntArrayList();

  private final GramTable grams = new GramTable();

  /** A posting's value is the word's probability. */
  private final PostingList words = new PostingList();

  private char[] postings = {};

  ScriptCompiler(int script, Prior prior) {
    this.script = script;
    this.prior = prior;
  }

  void addLanguage(int place, Map<String, Double> probabilities, GramModel gramModel) {
    if (places.size() == Postings.MAX_LANGUAGES) {
      throw new IllegalArgumentException(
          "more than "
              + Postings.MAX_LANGUAGES
              + " languages use the script "
              + Scripts.code(script));
    }
    probabilities.forEach((word, p) -> words.add(word, places.size(), p, 0));
    if (!Scripts.isSyllabic(script)) {
      grams.addLanguage(gramModel, script, prior.importance(place));
    }
    places.add(place);
  }

  boolean hasLanguage() {
    return places.intStream().anyMatch(place -> !prior.languages().get(place).isGarbage());
  }

  /** Ends the adding of languages. */
  void seal() {
    words.seal();
    grams.seal();
    ScriptModel spelling =
        build(new Cut(Cut.ALL, Cut.NONE, Compilation.Parts.BOTH, true), GuardKind.FINGERPRINT_16);
    postings =
        WordRater.rate(
            words, spelling, places.intStream().mapToDouble(prior::importance).toArray());
  }

  double gramBytes(Cut cut, GuardKind guard) {
    return grams.bytes(cut, guard);
  }

  double wordBytes(Cut cut, GuardKind guard) {
    float threshold = wordThreshold(cut);
    double bytes = 0;
    for (int key = 0; key < words.keys.size() && threshold != Cut.NONE; key++) {
      bytes += LexiconBuilder.bytes(words.keys.length(key), words.kept(key, threshold), guard);
    }
    return bytes;
  }

  ScriptModel build(Cut cut, GuardKind guard) {
    GramTable.Built built = grams.build(cut, guard);
    int count = places.size();
    float threshold = wordThreshold(cut);
    double[] gains = new double[count];
    LexiconBuilder builder = new LexiconBuilder(words.keys, new double[count]);
    for (int key = 0; key < words.keys.size() && threshold != Cut.NONE; key++) {
      for (int at = words.starts[key]; at < words.starts[key + 1]; at++) {
        if (words.worths[at] >= threshold) {
          builder.addPosting(postings[at]);
          gains[words.languages[at]] += words.values[at] * Postings.commonness(postings[at]);
        }
      }
      builder.endKey(key);
    }
    ScriptLanguages languages =
        prior.of(
            places.toIntArray(),
            Arrays.stream(gains).mapToInt(gain -> (int) gain).toArray(),
            Arrays.copyOf(built.typicalLetters(), count));
    Lexicon lexicon = builder.build(guard);
    lexicon.putLikeliestFirst(languages.priors());
    return new ScriptModel(script, languages, lexicon, built.grams(), built.index());
  }

  private float wordThreshold(Cut cut) {
    boolean gramsAlone = cut.parts() == Compilation.Parts.GRAMS && !Scripts.isSyllabic(script);
    return gramsAlone ? Cut.NONE : cut.words();
  }
}
