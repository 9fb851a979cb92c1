package io.wildling.internal.compile;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.CommonWords;
import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Lanes;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.score.Tuning;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Scripts;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Gathers the languages of one script, rates their words, and builds tables of any size. */
final class ScriptCompiler {
  /** Bounds the boost of kanji: any more costs short Chinese text more than Japanese gains. */
  private static final double MIN_KANJI_SHARE = 0.42;

  /** A language gets bytes by its standing to this power: at 1, the thin ones lose a point. */
  private static final double IMPORTANCE_POWER = 0.5;

  /** A language with this many pages leaves its script's other users too rare to allow for. */
  private static final long PAGES_TO_OWN_A_SCRIPT = 100_000;

  private final int script;
  private final List<LanguageInfo> languages;

  /** By lane: the language's place, and how much a mistake in it matters when bytes are short. */
  private final IntArrayList places = new IntArrayList();

  private final DoubleArrayList importance = new DoubleArrayList();

  private final GramTable grams = new GramTable();

  /** A posting's value is the word's probability. */
  private final PostingList words = new PostingList();

  private byte[] weights = {};
  private CommonWords common = CommonWords.empty();

  ScriptCompiler(int script, List<LanguageInfo> languages) {
    this.script = script;
    this.languages = languages;
  }

  void addLane(int language, Map<String, Double> probabilities, GramModel gramModel) {
    if (places.size() == Postings.MAX_LANES) {
      throw new IllegalArgumentException(
          "more than " + Postings.MAX_LANES + " languages use the script " + Scripts.code(script));
    }
    // Kana come in runs, so a heading in kanji alone must not count against Japanese at every
    // character: its kanji are weighed as if there were no kana.
    double kana =
        probabilities.entrySet().stream()
            .filter(word -> isKana(word.getKey()))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    double boost = 1 / Math.max(MIN_KANJI_SHARE, 1 - kana);
    probabilities.forEach(
        (word, p) -> words.add(word, places.size(), isKana(word) ? p : boost * p, 0));

    double weight = StrictMath.exp(IMPORTANCE_POWER * Prior.standing(languages.get(language)));
    if (!Scripts.isSyllabic(script)) {
      grams.addLane(gramModel, script, weight);
    }
    places.add(language);
    importance.add(weight);
  }

  boolean hasLanguage() {
    return places.intStream().anyMatch(place -> !languages.get(place).isGarbage());
  }

  /** Ends the adding of languages. */
  void seal() {
    words.seal();
    grams.seal();
    if (!namesItsLanguage()) {
      ScriptModel spelling =
          Prior.apply(
              build(
                  new Cut(Cut.ALL, Cut.NONE, Compilation.Parts.BOTH, true),
                  GuardKind.FINGERPRINT_16),
              languages,
              Tuning.FITTED,
              new double[languages.size()]);
      weights = WordRater.rate(words, spelling, importance.toDoubleArray());
      common =
          CommonWordsBuilder.build(
              words, weights, importance.toDoubleArray(), spelling.lanes().priors());
    }
  }

  double gramBytes(Cut cut, GuardKind guard) {
    return namesItsLanguage() ? 0 : grams.bytes(cut, guard);
  }

  double wordBytes(Cut cut, GuardKind guard) {
    float threshold = wordThreshold(cut);
    double bytes =
        (double) common(cut, guard).size().total() - (double) CommonWords.empty().size().total();
    for (int key = 0; key < words.keys.size() && threshold != Cut.NONE; key++) {
      bytes += LexiconBuilder.bytes(words.keys.length(key), words.kept(key, threshold), guard);
    }
    return bytes;
  }

  /** The tables, with no priors yet. */
  ScriptModel build(Cut cut, GuardKind guard) {
    GramTable.Built built = grams.build(namesItsLanguage() ? Cut.EMPTY : cut, guard);
    int count = places.size();
    float threshold = wordThreshold(cut);
    double[] gains = new double[count];
    LexiconBuilder builder = new LexiconBuilder(words.keys, new double[count]);
    for (int key = 0; key < words.keys.size() && threshold != Cut.NONE; key++) {
      for (int at = words.starts[key]; at < words.starts[key + 1]; at++) {
        if (words.worths[at] >= threshold) {
          builder.addPosting(words.lanes[at], weights[at]);
          gains[words.lanes[at]] += words.values[at] * Math.max(0, weights[at] - Costs.GAIN_FLOOR);
        }
      }
      builder.endKey(key);
    }
    Lexicon lexicon = builder.build(guard);
    lexicon.putHeaviestFirst();
    Lanes lanes =
        new Lanes(
            places.toIntArray(),
            new int[count],
            new int[count],
            new int[count],
            Arrays.stream(gains).mapToInt(gain -> (int) (gain * Costs.PER_WEIGHT)).toArray(),
            Arrays.copyOf(built.letterCosts(), count));
    return new ScriptModel(
        script, lanes, common(cut, guard), lexicon, built.grams(), built.index());
  }

  /** Its fingerprints would spoil a guard that promises no false positives, or measures none. */
  private CommonWords common(Cut cut, GuardKind guard) {
    boolean wanted =
        cut.forSpeed()
            && cut.parts() != Compilation.Parts.GRAMS
            && guard != GuardKind.KEYS
            && guard != GuardKind.NONE;
    return wanted ? common : CommonWords.empty();
  }

  private float wordThreshold(Cut cut) {
    boolean gramsAlone = cut.parts() == Compilation.Parts.GRAMS && !Scripts.isSyllabic(script);
    return gramsAlone || namesItsLanguage() ? Cut.NONE : cut.words();
  }

  private boolean namesItsLanguage() {
    return places.size() == 1
        && !Scripts.isWidespread(script)
        && languages.get(places.getInt(0)).webPages() >= PAGES_TO_OWN_A_SCRIPT;
  }

  private static boolean isKana(String word) {
    return word.charAt(0) >= '\u3040' && word.charAt(0) <= '\u30ff';
  }
}
