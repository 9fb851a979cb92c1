package io.wildling.internal.audit;

import io.wildling.Detection;
import io.wildling.Language;
import io.wildling.LanguageDetector;
import io.wildling.internal.model.csv.Labels;
import io.wildling.internal.tag.Subtags;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Says whether a text is in another language than its label, one of a file's. Immutable. */
final class LabelChecker {
  /** One of the file's languages is taken to be so much likelier than any other language. */
  private static final double OWN_LANGUAGE_ODDS = 10_000;

  private final LanguageDetector detector;

  /** For each label that the model knows: the answers that bear it out. */
  private final Map<String, Set<String>> rightAnswers = new HashMap<>();

  LabelChecker(LanguageDetector plain, Collection<String> labels) {
    Map<String, Double> prior = new HashMap<>();
    for (String label : labels) {
      for (Language named : named(plain, label)) {
        prior.put(selectorOf(named), OWN_LANGUAGE_ODDS);
        Set<String> answers = rightAnswers.computeIfAbsent(label, key -> new HashSet<>());
        plain.languages().stream()
            .filter(answer -> bearsOut(answer, named, label))
            .forEach(answer -> answers.add(answer.tag()));
      }
    }
    detector = plain.toBuilder().builtInPrior(false).prior(prior).build();
  }

  boolean knows(String label) {
    return rightAnswers.containsKey(label);
  }

  /** The text's language, if it has one that the label does not cover. */
  Optional<Detection> contradiction(String label, String text) {
    Set<String> right = rightAnswers.get(label);
    return right == null
        ? Optional.empty()
        : Optional.of(detector.detect(text))
            .filter(answer -> answer.language().isPresent() && !right.contains(answer.tag()));
  }

  /** What a label selects as written, so that "no" is both Norwegians; or else as in training. */
  private static List<Language> named(LanguageDetector detector, String label) {
    try {
      return detector.toBuilder().languages(label).build().languages();
    } catch (IllegalArgumentException unknownAsWritten) {
      try {
        return detector.toBuilder().languages(Labels.toTag(label)).build().languages();
      } catch (IllegalArgumentException unknown) {
        return List.of();
      }
    }
  }

  /** A bare code would weigh the language's other scripts once more. */
  private static String selectorOf(Language language) {
    String tag = language.tag();
    return tag.matches("[a-z]{2,3}") ? tag + "-" + language.script() : tag;
  }

  /**
   * Egyptian Arabic is Arabic, and Russian in Latin letters is Russian unless a script is named.
   */
  private static boolean bearsOut(Language answer, Language named, String label) {
    boolean namesScript =
        Subtags.isTagLike(label) && !Subtags.script(Subtags.canonical(label)).isEmpty();
    return answer.equals(named)
        || answer.macrolanguage().filter(named.tag()::equals).isPresent()
        || (!namesScript && Subtags.withoutScript(answer.tag()).equals(named.tag()));
  }
}
