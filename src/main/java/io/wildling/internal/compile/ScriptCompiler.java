package io.wildling.internal.compile;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Costs;
import io.wildling.internal.model.Lanes;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Scripts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Gathers the languages of one script, rates their words, and builds tables of any size. */
final class ScriptCompiler {
  /** A threshold that keeps every posting, and one that keeps none. */
  static final float ALL = 0;

  static final float NONE = Float.POSITIVE_INFINITY;

  /** What an unlisted word costs where there are no grams to spell it with. */
  private static final double UNSPELLED_NATS = 17;

  private static final double MIN_KANJI_SHARE = 0.25;

  private final int script;
  private final List<Lane> lanes = new ArrayList<>();
  private final GramTable grams = new GramTable();

  /** A posting's value is the word's probability. */
  private final PostingList words = new PostingList();

  private byte[] weights = {};
  private CommonWords common = new CommonWords(words, weights, 0);

  ScriptCompiler(int script) {
    this.script = script;
  }

  /** Adds a language with its words in this script, which are {@code share} of its text. */
  void addLane(
      int language,
      LanguageInfo info,
      Map<String, Double> probabilities,
      double share,
      GramModel gramModel) {
    if (lanes.size() == Postings.MAX_LANES) {
      throw new IllegalArgumentException(
          "more than " + Postings.MAX_LANES + " languages use the script " + Scripts.code(script));
    }
    Lane lane = Lane.of(language, info, script, probabilities.size(), share);
    // Kana come in runs: their absence must not count against Japanese at every character.
    double kana =
        probabilities.entrySet().stream()
            .filter(word -> isKana(word.getKey()))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    double boost = 1 / Math.max(MIN_KANJI_SHARE, 1 - kana);
    probabilities.forEach(
        (word, p) -> words.add(word, lanes.size(), isKana(word) ? p : boost * p, 0));
    if (!isSyllabic()) {
      grams.addLane(gramModel, script, lane.importance());
    }
    lanes.add(lane);
  }

  private static boolean isKana(String word) {
    return word.charAt(0) >= '\u3040' && word.charAt(0) <= '\u30ff';
  }

  /** Ends the adding of languages. */
  void seal() {
    words.seal();
    grams.seal();
    if (!isNamedByScript()) {
      weights = WordRater.rate(words, build(ALL, NONE, GuardKind.FINGERPRINT_16), lanes);
      common = new CommonWords(words, weights, lanes.size());
    }
  }

  /** Whether the next tables may spend bytes on speed. */
  void favourSpeed(boolean speed) {
    grams.favourSpeed(speed);
    common.favourSpeed(speed);
  }

  double gramBytes(float threshold, GuardKind guard) {
    return isNamedByScript() ? 0 : grams.bytes(threshold, guard);
  }

  double wordBytes(float threshold, GuardKind guard) {
    double bytes = tableBytes(threshold, guard);
    return bytes + common.bytes(threshold, guard, bytes);
  }

  private double tableBytes(float threshold, GuardKind guard) {
    double bytes = 0;
    for (int key = 0; key < words.keys.size() && threshold != NONE && !isNamedByScript(); key++) {
      bytes += LexiconBuilder.bytes(words.keys.length(key), words.kept(key, threshold), guard);
    }
    return bytes;
  }

  boolean isSyllabic() {
    return Scripts.isSyllabic(script);
  }

  ScriptModel build(float gramThreshold, float wordThreshold, GuardKind guard) {
    boolean empty = isNamedByScript();
    GramTable.Built built = grams.build(empty ? NONE : gramThreshold, guard);
    double[] gains = new double[lanes.size()];
    LexiconBuilder lexicon = new LexiconBuilder(words.keys, new double[0]);
    for (int key = 0; key < words.keys.size() && !empty && wordThreshold != NONE; key++) {
      for (int at = words.starts[key]; at < words.starts[key + 1]; at++) {
        if (words.worths[at] >= wordThreshold) {
          lexicon.addPosting(words.lanes[at], weights[at]);
          gains[words.lanes[at]] += words.values[at] * Math.max(0, weights[at] - Costs.QUICK_FLOOR);
        }
      }
      lexicon.endKey(key);
    }
    return new ScriptModel(
        script,
        describeLanes(gains, !built.grams().isEmpty()),
        common.build(wordThreshold, guard, tableBytes(wordThreshold, guard)),
        lexicon.build(guard),
        built.grams(),
        built.index());
  }

  private Lanes describeLanes(double[] gains, boolean hasGrams) {
    double top = lanes.stream().mapToDouble(Lane::logPrior).max().orElseThrow();
    double unlisted = hasGrams ? -StrictMath.log(WordRater.UNLISTED_SHARE) : UNSPELLED_NATS;
    return new Lanes(
        lanes.stream().mapToInt(Lane::language).toArray(),
        lanes.stream().mapToInt(lane -> Costs.ofNats(top - lane.logPrior())).toArray(),
        lanes.stream().mapToInt(lane -> Costs.ofNats(-lane.bonus())).toArray(),
        lanes.stream().mapToInt(lane -> Costs.ofNats(unlisted)).toArray(),
        Arrays.stream(gains).mapToInt(gain -> (int) (gain * Costs.PER_WEIGHT)).toArray());
  }

  private boolean isNamedByScript() {
    return ScriptModel.namesItsLanguage(script, lanes.size());
  }
}
