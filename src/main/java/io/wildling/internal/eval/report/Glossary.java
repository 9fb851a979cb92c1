package io.wildling.internal.eval.report;

import static java.util.Map.entry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Explains the headings that a newcomer cannot be expected to know. */
final class Glossary {
  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          entry("accuracy", "% of texts that got their language, as the mean over the languages"),
          entry("on known", "the accuracy without the languages that the model lacks"),
          entry("macro F1", "as accuracy, but a language also loses by taking others' texts"),
          entry("calibration error", "the mean gap between confidence and accuracy; 0 is best"),
          entry(
              "right, reliable",
              "% of texts with a right answer that is reliable: confidence 0.9 or more"),
          entry("wrong, reliable", "% of texts with a reliable answer that is wrong"),
          entry(
              "unknown, reliable",
              "% of the texts in languages that the model lacks that got a reliable answer"),
          entry("reliable %", "% of its texts whose answer had a confidence of 0.9 or more"),
          entry(
              "guard",
              "how the model tells unknown words from listed ones; fp8 keeps 8 bits of each word's"
                  + " hash"),
          entry("false +%", "% of unknown words that the guard lets pass for listed ones"),
          entry(
              "min-confidence", "below this confidence the answer is und, which means no language"),
          entry(
              "errors %",
              "% of the answers that are wrong, those in languages that the model lacks included"),
          entry("precision", "% of the answers with this language that are right"),
          entry("recall", "% of this language's texts that got it"),
          entry("F1", "the harmonic mean of precision and recall"),
          entry("hash", "finds a word's place in a table"),
          entry("offsets", "where each word's list of languages starts"),
          entry("values", "the words' and trigrams' probabilities"),
          entry("other", "the languages' names, the character table and one thread's buffers"));

  private Glossary() {}

  /** The meanings of those headings that need one, in their order. */
  static Map<String, String> explain(List<String> headings) {
    Map<String, String> meanings = new LinkedHashMap<>();
    for (String heading : headings) {
      String meaning = MEANINGS.get(heading);
      if (meaning != null) {
        meanings.put(heading, meaning);
      }
    }
    return meanings;
  }
}
