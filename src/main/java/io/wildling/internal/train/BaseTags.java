package io.wildling.internal.train;

import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.tag.Subtags;
import io.wildling.internal.text.Scripts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the language of a base model that a labelled row extends. A region makes no language of its
 * own, so {@code en-US} extends {@code en}. A label without a script covers all that the base has,
 * so a row labelled {@code sr} may extend {@code sr-Latn}: its words decide. Any thread may ask.
 */
final class BaseTags {
  /** Another script takes a row only if it explains the words a hundred times better. */
  private static final double MARGIN = StrictMath.log(100);

  private final CsvModel base;

  /** By label: the tag that it suggests, and then the same language in other scripts. */
  private final Map<String, List<LanguageInfo>> choices = new ConcurrentHashMap<>();

  private final Map<String, WordList> wordLists = new HashMap<>();

  BaseTags(CsvModel base) {
    this.base = base;
  }

  /** Whether all rows with this label train that very tag. */
  boolean keeps(String label) {
    return choices(label).stream().allMatch(language -> language.tag().equals(label));
  }

  /** The base's tag for a row, or the label itself if that is a new language. */
  String tagFor(String label, List<String> words) throws IOException {
    List<LanguageInfo> languages = choices(label);
    if (languages.size() <= 1) {
      return languages.isEmpty() ? label : languages.get(0).tag();
    }
    LanguageInfo best = languages.get(0);
    double scoreToBeat = wordList(best).logLikelihood(words) + MARGIN;
    for (LanguageInfo other : languages.subList(1, languages.size())) {
      double score = wordList(other).logLikelihood(words);
      if (score > scoreToBeat) {
        best = other;
        scoreToBeat = score;
      }
    }
    return best.tag();
  }

  private List<LanguageInfo> choices(String label) {
    return choices.computeIfAbsent(label, this::findChoices);
  }

  private List<LanguageInfo> findChoices(String label) {
    String tag = listed(label).isPresent() ? label : Subtags.withoutRegion(label);
    Optional<LanguageInfo> suggested =
        listed(tag + "-" + Subtags.scriptOfRegion(label)).or(() -> listed(tag));
    List<LanguageInfo> found = new ArrayList<>(suggested.stream().toList());
    if (suggested.isPresent()) {
      base.languages().stream()
          .filter(other -> other.isAnswer() && !other.equals(suggested.get()))
          .filter(other -> Subtags.withoutScript(other.tag()).equals(tag))
          .forEach(found::add);
    }
    return List.copyOf(found);
  }

  private Optional<LanguageInfo> listed(String tag) {
    return base.languages().stream().filter(language -> language.tag().equals(tag)).findFirst();
  }

  private synchronized WordList wordList(LanguageInfo language) throws IOException {
    WordList list = wordLists.get(language.tag());
    if (list == null) {
      list = new WordList(language, base.read(language).words());
      wordLists.put(language.tag(), list);
    }
    return list;
  }

  /** How often a language has each word, in parts of {@link Row#FREQUENCY_SCALE}, as logarithms. */
  private static final class WordList {
    private final Map<String, Double> listed = new HashMap<>();
    private final String script;

    /**
     * An unlisted word of the language's script counts as its rarest word, and any other as one
     * part. An opt-in romanisation needs listed words, since Latin letters are often just a name.
     */
    private final double unlisted;

    WordList(LanguageInfo language, List<Row> words) {
      double scale = Row.FREQUENCY_SCALE / Row.scale(words);
      words.forEach(row -> listed.put(row.key(), StrictMath.log(scale * (double) row.count())));
      script = language.script();
      unlisted =
          language.role() == LanguageInfo.Role.OPT_IN
              ? 0
              : listed.values().stream().min(Double::compare).orElse(0.0);
    }

    double logLikelihood(List<String> words) {
      double sum = 0;
      for (String word : words) {
        Double known = listed.get(word);
        sum += known != null ? known : isInScript(word) ? unlisted : 0;
      }
      return sum;
    }

    private boolean isInScript(String word) {
      return Subtags.isSameScript(script, Scripts.code(Scripts.of(word)));
    }
  }
}
