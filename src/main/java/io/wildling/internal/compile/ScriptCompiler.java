package io.wildling.internal.compile;

import io.wildling.internal.compile.Compilation.Parts;
import io.wildling.internal.compile.PostingList.Filter;
import io.wildling.internal.compile.WordRater.RatedWords;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Prior;
import io.wildling.internal.model.ScriptLanguages;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.text.Scripts;
import java.util.Arrays;

/** One script's rated words and grams, from which it prices and builds the tables of any cut. */
final class ScriptCompiler {
  private final int script;
  private final Prior prior;

  /** By language index: its place in the model. A cut keeps the first so many. */
  private final int[] places;

  private final GramTable grams;
  private final RatedWords words;

  private ScriptCompiler(int script, Prior prior, int[] places, GramTable grams, RatedWords words) {
    this.script = script;
    this.prior = prior;
    this.places = places;
    this.grams = grams;
    this.words = words;
  }

  /** A script whose words have yet to be rated. */
  record Unrated(ScriptCompiler withoutWords, WordRater rater) {
    /** This takes every core. */
    ScriptCompiler rate() {
      return withoutWords.withWords(rater.rate());
    }
  }

  /** Words are rated against their spelling by all the grams. {@code importance} is by index. */
  static Unrated unrated(
      int script,
      Prior prior,
      int[] places,
      double[] importance,
      GramTable grams,
      PostingList words) {
    ScriptCompiler withoutWords = new ScriptCompiler(script, prior, places, grams, RatedWords.NONE);
    Cut allGrams = new Cut(prior.languages().size(), Cut.ALL, Cut.NONE, Parts.BOTH, true);
    ScriptModel spelling = withoutWords.build(allGrams, GuardKind.FINGERPRINT_16);
    int[] starts = withoutWords.starts(spelling.languages().priors());
    return new Unrated(withoutWords, new WordRater(words, spelling, starts, importance));
  }

  private ScriptCompiler withWords(RatedWords rated) {
    return new ScriptCompiler(script, prior, places, grams, rated);
  }

  /** A neighbour starts behind, as in detection, so no bytes go to beating it by still more. */
  private int[] starts(int[] priors) {
    int handicap = prior.tuning().nats(Parameter.NON_CANDIDATE_HANDICAP);
    int[] starts = new int[priors.length];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = prior.languages().get(places[i]).isNeighbour() ? -handicap : priors[i];
    }
    return starts;
  }

  double gramBytes(Cut cut, GuardKind guard) {
    return grams.bytes(cut, languagesIn(cut), guard);
  }

  double wordBytes(Cut cut, GuardKind guard) {
    Filter filter = wordFilter(cut);
    return Range.mapInParallel(words.list().keys().size(), keys -> wordBytes(keys, filter, guard))
        .stream()
        .mapToDouble(Double::doubleValue)
        .sum();
  }

  private double wordBytes(Range keys, Filter filter, GuardKind guard) {
    PostingList list = words.list();
    double bytes = 0;
    for (int key = keys.from(); key < keys.to(); key++) {
      bytes += LexiconBuilder.bytes(list.keys().length(key), list.countKept(key, filter), guard);
    }
    return bytes;
  }

  ScriptModel build(Cut cut, GuardKind guard) {
    int count = languagesIn(cut);
    GramTable.Built built = grams.build(cut, count, guard);
    Filter filter = wordFilter(cut);
    RatedWords source = filter.leastWorth() == Cut.NONE ? RatedWords.NONE : words;
    ScriptLanguages languages =
        prior.of(
            Arrays.copyOf(places, count),
            typicalGains(source, filter),
            Arrays.copyOf(built.typicalLetters(), count));
    Lexicon lexicon =
        wordLexicon(source, filter, guard).inPostingOrder(languages.priors(), prior.tuning());
    return new ScriptModel(script, languages, lexicon, built.grams(), built.index());
  }

  private static Lexicon wordLexicon(RatedWords words, Filter filter, GuardKind guard) {
    PostingList list = words.list();
    LexiconBuilder builder = new LexiconBuilder(list.keys(), new double[filter.languages()]);
    for (int key = 0; key < list.keys().size(); key++) {
      for (int posting = list.start(key); posting < list.end(key); posting++) {
        if (list.isKept(posting, filter)) {
          builder.addPosting(words.stored()[posting]);
        }
      }
      builder.endKey(key);
    }
    return builder.build(guard);
  }

  /** By language index: the mean commonness of a running word, given those that are kept. */
  private static int[] typicalGains(RatedWords words, Filter filter) {
    PostingList list = words.list();
    double[] gains = new double[filter.languages()];
    for (int posting = 0; posting < list.size(); posting++) {
      if (list.isKept(posting, filter)) {
        gains[list.language(posting)] +=
            list.value(posting) * Postings.commonness(words.stored()[posting]);
      }
    }
    return Arrays.stream(gains).mapToInt(gain -> (int) gain).toArray();
  }

  private Filter wordFilter(Cut cut) {
    boolean gramsAlone = cut.parts() == Parts.GRAMS && !Scripts.isSyllabic(script);
    return new Filter(gramsAlone ? Cut.NONE : cut.words(), languagesIn(cut));
  }

  private int languagesIn(Cut cut) {
    return (int) Arrays.stream(places).filter(place -> place < cut.classes()).count();
  }
}
