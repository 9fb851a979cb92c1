package io.wildling.internal.train;

import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.tag.LanguageInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The model that a run builds on. A trained language replaces the base's, or is mixed into it.
 *
 * @param weight multiplies the say of the new text where it is mixed in
 */
public record Base(CsvModel model, boolean isExtended, double weight) {
  /** A distinct word of the user's own text says as much as so many of the base's. */
  private static final double OWN_TEXT = 10;

  private static final int MUCH_LESS = 4;

  /** Whether a language's own text will be mixed into the base's. */
  boolean extendsLanguage(String tag) {
    return isExtended && find(tag).isPresent();
  }

  /** The language as the new model has it: the trained one, or that mixed into the base's. */
  Profile combine(LanguageTrainer.Outcome trained) throws IOException {
    Profile own = trained.profile();
    Optional<LanguageInfo> listed = find(own.info().tag());
    if (!isExtended || listed.isEmpty()) {
      return own;
    }
    Profile base = model.read(listed.get());
    // The odds level off, so that however much text there is, the base keeps half of the say.
    double say = OWN_TEXT * (double) own.info().vocabulary();
    double odds =
        weight
            * trained.sourceWeight()
            * say
            / (say + (double) Math.max(base.words().size(), base.info().vocabulary()));
    return new Profile(
        base.info(),
        mixWords(base.words(), own.words(), odds / (1 + odds)),
        addGrams(base.grams(), own.grams()),
        base.heldOut());
  }

  /** A warning if a language replaces the base's with one that knows far fewer words. */
  Optional<String> lossBy(LanguageInfo own) {
    return find(own.tag())
        .filter(listed -> !isExtended && MUCH_LESS * own.vocabulary() < listed.vocabulary())
        .map(
            listed ->
                own.tag()
                    + ": "
                    + own.vocabulary()
                    + " distinct words replace the base's "
                    + listed.vocabulary()
                    + "; to add your text to the base's instead, use --extend");
  }

  private Optional<LanguageInfo> find(String tag) {
    return model.languages().stream()
        .filter(language -> language.tag().equalsIgnoreCase(tag))
        .findFirst();
  }

  private static List<Row> mixWords(List<Row> base, List<Row> own, double share) {
    Map<String, Double> mixed = new LinkedHashMap<>();
    double baseScale = (1 - share) * Row.FREQUENCY_SCALE / Row.scale(base);
    double ownScale = share * Row.FREQUENCY_SCALE / Row.scale(own);
    base.forEach(row -> mixed.merge(row.key(), baseScale * (double) row.count(), Double::sum));
    own.forEach(row -> mixed.merge(row.key(), ownScale * (double) row.count(), Double::sum));
    List<Row> rows = new ArrayList<>();
    mixed.forEach((word, frequency) -> rows.add(new Row(word, Math.max(1, Math.round(frequency)))));
    rows.sort(Comparator.comparingLong(Row::count).reversed().thenComparing(Row::key));
    return rows;
  }

  /** Grams are counted once for each distinct word, so the counts add up. */
  private static List<Row> addGrams(List<Row> base, List<Row> own) {
    Map<String, Long> counts = new LinkedHashMap<>();
    Stream.concat(base.stream(), own.stream())
        .forEach(row -> counts.merge(row.key(), row.count(), Long::sum));
    return counts.entrySet().stream().map(gram -> new Row(gram.getKey(), gram.getValue())).toList();
  }
}
