package io.wildling.internal.compile;

import io.wildling.internal.compile.Neighbours.Neighbour;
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
 * @param classes its languages and garbage classes, and then any neighbours, most dangerous first;
 *     a class's place is its number in this list
 * @param heldOut the held-out lines of all but the neighbours, by place
 */
record RatedModel(
    List<LanguageInfo> classes,
    List<ScriptCompiler> scripts,
    List<List<String>> heldOut,
    int tokenizer) {

  interface Source {
    Profile read(LanguageInfo language) throws IOException;
  }

  static RatedModel read(List<LanguageInfo> own, Source source, int tokenizer) throws IOException {
    return read(own, source, List.of(), tokenizer, done -> {});
  }

  /** Reads and rates the classes, and tells {@code progress} how many of its own it has read. */
  static RatedModel read(
      List<LanguageInfo> own,
      Source source,
      List<Neighbour> neighbours,
      int tokenizer,
      IntConsumer progress)
      throws IOException {
    List<LanguageInfo> classes = new ArrayList<>(own);
    neighbours.forEach(neighbour -> classes.add(neighbour.sketch().info()));
    Prior prior = new Prior(classes, Tuning.DEFAULT);
    Gatherers gatherers = new Gatherers(prior);
    List<List<String>> heldOut = new ArrayList<>(Collections.nCopies(own.size(), List.of()));
    List<Integer> order = likeliestFirst(own.size(), prior);
    ReadAhead reader = new ReadAhead(order.stream().map(own::get).toList(), source);
    for (int done = 0; done < order.size(); done++) {
      progress.accept(done);
      int place = order.get(done);
      LanguageTables language = reader.next();
      heldOut.set(place, language.heldOut());
      gatherers.add(place, language, prior.importance(place));
    }
    for (int i = 0; i < neighbours.size(); i++) {
      int place = own.size() + i;
      Neighbour neighbour = neighbours.get(i);
      gatherers.add(
          place,
          LanguageTables.of(neighbour.sketch()),
          neighbour.share() * prior.importance(place));
    }
    return new RatedModel(classes, gatherers.finish(), heldOut, tokenizer);
  }

  /** The order of the tables, in which a search for the best seldom changes its mind. */
  private static List<Integer> likeliestFirst(int places, Prior prior) {
    return IntStream.range(0, places)
        .boxed()
        .sorted(Comparator.comparingDouble(place -> -prior.log(place)))
        .toList();
  }

  /** Deals each language out to the scripts that it has words in. */
  private static final class Gatherers {
    private final Map<Integer, ScriptGatherer> byScript = new TreeMap<>();
    private final Prior prior;

    Gatherers(Prior prior) {
      this.prior = prior;
    }

    void add(int place, LanguageTables language, double importance) {
      for (int script : language.words().keySet()) {
        byScript
            .computeIfAbsent(script, key -> new ScriptGatherer(key, prior))
            .add(place, language, importance);
      }
    }

    List<ScriptCompiler> finish() {
      List<ScriptCompiler.Unrated> scripts =
          List.copyOf(byScript.values()).parallelStream()
              .filter(ScriptGatherer::hasAnswer)
              .map(ScriptGatherer::finish)
              .toList();
      // One after another: a thread that waits for one parallel stream does not help with another.
      return scripts.stream().map(ScriptCompiler.Unrated::rate).toList();
    }
  }

  /** How many classes come before the neighbours. Every cut keeps these. */
  int ownClasses() {
    return heldOut.size();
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
