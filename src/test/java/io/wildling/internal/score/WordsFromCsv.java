package io.wildling.internal.score;

import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.tag.LanguageInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Works from a model's CSV files by the textbook's formulas, and so checks the compiler too. */
final class WordsFromCsv implements PlainWords {
  private static final double DISCOUNT = 0.9;
  private static final double UNSEEN_COUNT = 0.1;

  /** One language's word frequencies, its gram counts, and those of each context's followers. */
  private record Counts(
      Map<String, Double> words, Map<String, Double> grams, Map<String, List<Double>> followers) {
    double total(String gram) {
      double followed = followers.getOrDefault(gram, List.of()).stream().reduce(0.0, Double::sum);
      return Math.max(grams.getOrDefault(gram, 0.0), followed);
    }

    /**
     * Interpolated absolute discounting: the probability of the last character after the others.
     */
    double probability(String gram) {
      if (gram.length() == 1) {
        return (total(gram) + UNSEEN_COUNT) / (1 + total(""));
      }
      String context = gram.substring(0, gram.length() - 1);
      double shorter = probability(gram.substring(1));
      if (!followers.containsKey(context)) {
        return shorter;
      }
      double kept = followers.get(context).stream().mapToDouble(count -> count - DISCOUNT).sum();
      double own = Math.max(0, grams.getOrDefault(gram, 0.0) - DISCOUNT);
      return (own + (total(context) - kept) * shorter) / total(context);
    }
  }

  private final List<Counts> languages = new ArrayList<>();

  /** Takes the languages of one script, in the order of their indexes. */
  WordsFromCsv(CsvModel csv, List<LanguageInfo> inScript) throws IOException {
    for (LanguageInfo language : inScript) {
      Profile profile = csv.read(language);
      Counts counts = new Counts(new HashMap<>(), new HashMap<>(), new HashMap<>());
      double scale = Row.scale(profile.words());
      profile.words().forEach(row -> counts.words().put(row.key(), (double) row.count() / scale));
      for (Row row : profile.grams()) {
        String context = row.key().substring(0, row.key().length() - 1);
        counts.grams().put(row.key(), (double) row.count());
        counts
            .followers()
            .computeIfAbsent(context, key -> new ArrayList<>())
            .add((double) row.count());
      }
      languages.add(counts);
    }
  }

  /** As the format says: in quarters of a nat, and -2 at most. */
  @Override
  public Map<Integer, Double> listed(String word) {
    Map<Integer, Double> logs = new TreeMap<>();
    for (int language = 0; language < languages.size(); language++) {
      Double frequency = languages.get(language).words().get(word);
      if (frequency != null) {
        double sixtyFourths = (double) Math.round(64 * Math.log(frequency));
        logs.put(language, Math.min(-2, (double) Math.round(sixtyFourths / 16) / 4));
      }
    }
    return logs;
  }

  @Override
  public double spelled(String word, int language) {
    String padded = "_" + word + "_";
    double log = 0;
    for (int end = 2; end <= padded.length(); end++) {
      log +=
          Math.log(
              languages.get(language).probability(padded.substring(Math.max(0, end - 3), end)));
    }
    return log;
  }
}
