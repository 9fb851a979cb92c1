package io.wildling.internal.score;

import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.PostingCursor;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.ScriptModel;
import java.util.Map;
import java.util.TreeMap;

/** Reads the compiled tables one key, one language and one character at a time. */
record WordsFromTables(ScriptModel model) implements PlainWords {
  @Override
  public Map<Integer, Double> listed(String word) {
    Map<Integer, Double> logs = new TreeMap<>();
    PostingCursor cursor = new PostingCursor();
    for (boolean more = cursor.open(model.words(), find(model.words(), word), 0);
        more;
        more = cursor.next()) {
      logs.put(cursor.language(), Nats.toNats(cursor.logProbability()));
    }
    return logs;
  }

  /** Backs off from each character's trigram to the first gram that has a row. */
  @Override
  public double spelled(String word, int language) {
    String padded = "_" + word + "_";
    PostingCursor cursor = new PostingCursor();
    double log = 0;
    for (int end = 2; end <= padded.length(); end++) {
      int row = 0;
      for (int start = Math.max(0, end - 3); start < end && row == 0; start++) {
        String gram = padded.substring(start, end);
        Probe probe = find(model.grams(), gram);
        row = probe.row(0);
        if (gram.length() > 1
            && cursor.open(model.grams(), probe, 0)
            && cursor.advanceTo(language)) {
          log += (cursor.weight() - (gram.length() == 2 ? Postings.NEUTRAL_BIGRAM : 0)) / 4.0;
        }
      }
      log +=
          10
              - ((model.grams().rows().get(row)[language / 8] >>> (8 * (language % 8))) & 0xFF)
                  / 4.0;
    }
    return log;
  }

  private static Probe find(Lexicon lexicon, String key) {
    Probe probe = new Probe(1);
    probe.add(0, key.length());
    lexicon.find(key.toCharArray(), probe);
    return probe;
  }
}
