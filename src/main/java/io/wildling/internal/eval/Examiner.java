package io.wildling.internal.eval;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.compile.Compilation;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelSize;
import io.wildling.internal.model.ModelWriter;
import io.wildling.internal.tag.TagMatcher;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Puts models through the same sets with the same options.
 *
 * @param adapts whether a model first learns each set's mix of languages
 */
public record Examiner(List<? extends LabelledTexts> sets, Options options, boolean adapts) {
  /** Measures a ready-made model, which came from {@code path} unless it is the bundled one. */
  public Trial given(Model model, @Nullable Path path) throws IOException {
    String name =
        path == null ? "default" : String.valueOf(path.toAbsolutePath().normalize().getFileName());
    long fileBytes =
        path != null && Files.isRegularFile(path) ? Files.size(path) : fileBytes(model);
    Trial.Storage storage = storage(model, model.size(), OptionalLong.of(fileBytes));
    return trial(name, null, new Bench(model, options), storage);
  }

  Trial compiled(Recipe recipe, Model model) throws IOException {
    Trial.Storage storage = storage(model, model.size(), OptionalLong.of(fileBytes(model)));
    return trial(recipe.name(), recipe, new Bench(model, optionsWithin(model)), storage);
  }

  Trial hashMap(Recipe recipe, MapBaseline baseline) {
    Model model = baseline.model();
    Trial.Storage storage = storage(model, baseline.size(), OptionalLong.empty());
    return trial(recipe.name(), recipe, new Bench(model, optionsWithin(model)), storage);
  }

  /** The tags of all sets. */
  SortedSet<String> tags() {
    SortedSet<String> tags = new TreeSet<>();
    sets.forEach(set -> tags.addAll(set.tags()));
    return tags;
  }

  private Trial trial(String name, @Nullable Recipe recipe, Bench bench, Trial.Storage storage) {
    List<Trial.Score> scores =
        sets.stream().map(set -> (adapts ? bench.adaptedTo(set) : bench).score(set)).toList();
    return new Trial(name, recipe, Selection.countLanguages(bench.candidates()), storage, scores);
  }

  /**
   * The options for a model that was compiled with the chosen languages alone. It needs no list of
   * them, and no word on those that were left out.
   */
  private Options optionsWithin(Model model) {
    TagMatcher matcher = new TagMatcher(model.languages());
    Map<String, Double> prior = new TreeMap<>(options.prior());
    prior.keySet().removeIf(tag -> matcher.find(tag).length == 0);
    return new Options(
        List.of(),
        options.excluded().stream().filter(tag -> matcher.find(tag).length > 0).toList(),
        prior,
        options.hint(),
        options.builtInPrior(),
        options.minimumConfidence(),
        options.skipsQuoted());
  }

  private static Trial.Storage storage(Model model, ModelSize tables, OptionalLong fileBytes) {
    ModelSize memory = tables.plus(ModelSize.ofOther(Compilation.RUNTIME_BYTES));
    return new Trial.Storage(memory, fileBytes, model.guard(), FalsePositives.rate(model));
  }

  private static long fileBytes(Model model) throws IOException {
    ByteCounter counter = new ByteCounter();
    ModelWriter.write(model, counter);
    return counter.count;
  }

  private static final class ByteCounter extends OutputStream {
    long count;

    @Override
    public void write(int oneByte) {
      count++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      count += length;
    }
  }
}
