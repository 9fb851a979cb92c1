package io.wildling.internal.compile;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Calibration;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Prior;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.tag.LanguageInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A model with a worth for each of its words and grams, before any is cut.
 *
 * @param classes its languages and garbage classes; a class's place is its number in this list
 * @param heldOut each one's held-out lines, by place
 */
record RatedModel(
    List<LanguageInfo> classes,
    List<ScriptCompiler> scripts,
    List<List<String>> heldOut,
    int tokenizer) {

  interface Source {
    Profile read(LanguageInfo language) throws IOException;
  }

  /** Reads and rates the classes, and tells {@code progress} how many it has read. */
  static RatedModel read(
      List<LanguageInfo> classes, Source source, int tokenizer, IntConsumer progress)
      throws IOException {
    Prior prior = new Prior(classes, Tuning.DEFAULT);
    double[] importance =
        IntStream.range(0, classes.size()).mapToDouble(prior::importance).toArray();
    List<Integer> order = likeliestFirst(prior);
    ReadAhead reader = new ReadAhead(order.stream().map(classes::get).toList(), source);
    List<List<String>> heldOut = new ArrayList<>(Collections.nCopies(classes.size(), List.of()));
    Map<Integer, ScriptGatherer> byScript = new TreeMap<>();
    for (int done = 0; done < order.size(); done++) {
      progress.accept(done);
      int place = order.get(done);
      LanguageTables language = reader.next();
      heldOut.set(place, language.heldOut());
      language
          .words()
          .forEach(
              (script, words) ->
                  byScript
                      .computeIfAbsent(script, key -> new ScriptGatherer(key, prior, importance))
                      .add(place, words, language));
    }
    List<ScriptCompiler> scripts =
        List.copyOf(byScript.values()).parallelStream()
            .filter(ScriptGatherer::hasAnswer)
            .map(ScriptGatherer::finish)
            .toList();
    return new RatedModel(classes, scripts, heldOut, tokenizer);
  }

  /**
   * The places in the order of the tables, in which a search for the best seldom changes its mind.
   */
  private static List<Integer> likeliestFirst(Prior prior) {
    return IntStream.range(0, prior.languages().size())
        .boxed()
        .sorted(Comparator.comparingDouble(place -> -prior.log(place)))
        .toList();
  }

  Budget.Prices prices(GuardKind guard) {
    return new Budget.Prices() {
      @Override
      public double gramBytes(Cut cut) {
        return scripts.stream().mapToDouble(script -> script.gramBytes(cut, guard)).sum();
      }

      @Override
      public double wordBytes(Cut cut) {
        return scripts.stream().mapToDouble(script -> script.wordBytes(cut, guard)).sum();
      }
    };
  }

  /** The tables of a cut, with the typical calibration. */
  Model assemble(Cut cut, GuardKind guard) {
    return new Model(
        classes.subList(0, cut.classes()),
        scripts.parallelStream().map(script -> script.build(cut, guard)).toList(),
        guard,
        tokenizer,
        Calibration.TYPICAL);
  }
}
