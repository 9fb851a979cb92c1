package io.wildling.internal.compile;

import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Prior;
import io.wildling.internal.text.Scripts;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Gathers the words and grams that the languages have in one script, as they are read. */
final class ScriptGatherer {
  private final int script;
  private final Prior prior;

  /** By language index: its place in the model. */
  private final IntArrayList places = new IntArrayList();

  /** And how much a mistake in it matters. */
  private final DoubleArrayList importances = new DoubleArrayList();

  private final List<GramModel> gramModels = new ArrayList<>();
  private final PostingList.Builder grams = new PostingList.Builder();
  private final PostingList.Builder words = new PostingList.Builder();

  ScriptGatherer(int script, Prior prior) {
    this.script = script;
    this.prior = prior;
  }

  /** Whether the script has a language that can be answered, and so needs tables. */
  boolean hasAnswer() {
    return places.intStream().anyMatch(place -> prior.languages().get(place).isAnswer());
  }

  void add(int place, LanguageTables language, double importance) {
    if (places.size() == Postings.MAX_LANGUAGES) {
      if (prior.languages().get(place).isNeighbour()) {
        return;
      }
      throw new IllegalArgumentException(
          String.format(
              "more than %s languages use the script %s",
              Postings.MAX_LANGUAGES, Scripts.code(script)));
    }
    words.addLanguage(Objects.requireNonNull(language.words().get(script)));
    if (!Scripts.isSyllabic(script)) {
      addGrams(language, importance);
    }
    places.add(place);
    importances.add(importance);
  }

  private void addGrams(LanguageTables language, double importance) {
    Entries entries = new Entries();
    for (int rank = 0; rank < language.grams().size(); rank++) {
      String gram = language.grams().text(rank);
      int gramScript = Scripts.of(gram);
      if (gramScript == script || gramScript == Scripts.NONE) {
        entries.addGram(gram, rank, importance * language.gramWorths()[rank]);
      }
    }
    grams.addLanguage(entries);
    gramModels.add(language.gramModel());
  }

  ScriptCompiler.Unrated finish() {
    return ScriptCompiler.unrated(
        script,
        prior,
        places.toIntArray(),
        importances.toDoubleArray(),
        new GramTable(gramModels, grams.build()),
        words.build());
  }
}
