package io.wildling.internal.score;

import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.ScriptModel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The formula of {@link Scores}, in nats: one key, one language and one character at a time. */
record PlainScores(ScriptModel model) {
  private static final double RARE = -Parameter.RARE_WORD.value;

  /** Takes words of letters, as they were typed. */
  double[] of(List<String> typed) {
    Map<String, Double> weights = weights(typed);
    double[] scores =
        IntStream.range(0, model.languages().count()).mapToDouble(this::prior).toArray();
    weights.forEach(
        (word, weight) -> {
          double[] gains = gains(word, Parameter.RARE_EVIDENCE.value / weights.size());
          for (int i = 0; i < scores.length; i++) {
            scores[i] += weight * (nats(model.languages().biases()[i]) + gains[i]);
          }
        });
    return scores;
  }

  private static Map<String, Double> weights(List<String> typed) {
    Map<String, Boolean> capitals = new LinkedHashMap<>();
    typed.forEach(word -> capitals.putIfAbsent(lower(word), !word.equals(lower(word))));
    boolean hasNames = capitals.containsValue(false);
    if (typed.size() > 1 && typed.get(1).equals(lower(typed.get(1)))) {
      capitals.put(lower(typed.get(0)), false);
    }
    Map<String, Double> weights = new LinkedHashMap<>();
    capitals.forEach(
        (word, capital) ->
            weights.put(word, hasNames && capital ? Parameter.NAME_WEIGHT.value / 8 : 1));
    return weights;
  }

  private double[] gains(String word, double allowance) {
    Map<Integer, Integer> postings = postings(model.words(), word);
    double[] logs = new double[model.languages().count()];
    Arrays.setAll(
        logs,
        i ->
            postings.containsKey(i)
                ? nats(Postings.logProbability(postings.get(i)))
                : postings.isEmpty() ? spelling(word, i) : Double.NEGATIVE_INFINITY);
    int likeliest = postings.isEmpty() ? 0 : postings.keySet().iterator().next();
    double top =
        IntStream.range(0, logs.length)
            .mapToDouble(i -> logs[i] + Parameter.OWNER_POWER.value * prior(i))
            .max()
            .orElseThrow();
    double common =
        Math.max(
            RARE, (RARE + logs[likeliest] + Parameter.LOAN_POWER.value * prior(likeliest)) / 2);
    double floor =
        postings.isEmpty()
            ? top - allowance
            : Math.max(
                RARE - Parameter.LETTER.value * word.length(), Math.min(common, top - allowance));
    return Arrays.stream(logs).map(log -> Math.max(0, log - floor)).toArray();
  }

  /** Backs off from each character's trigram to the first gram that has a row. */
  private double spelling(String word, int language) {
    String padded = "_" + word + "_";
    double log =
        nats(model.languages().biases()[language] < 0 ? 0 : model.languages().biases()[language]);
    for (int end = 2; end <= padded.length(); end++) {
      int row = 0;
      for (int start = Math.max(0, end - 3); start < end && row == 0; start++) {
        String gram = padded.substring(start, end);
        Map<Integer, Integer> postings = postings(model.grams(), gram);
        if (postings.isEmpty()) {
          row = Postings.index(find(model.grams(), gram).firsts[0]);
        } else if (gram.length() > 1 && postings.containsKey(language)) {
          log +=
              (Postings.weight(postings.get(language))
                      - (gram.length() == 2 ? Postings.NEUTRAL_BIGRAM : 0))
                  / 4.0;
        }
      }
      log +=
          10 - (model.grams().rows().get(row)[language / 8] >>> (8 * (language % 8)) & 0xFF) / 4.0;
    }
    return log;
  }

  private static Map<Integer, Integer> postings(Lexicon lexicon, String key) {
    Probe probe = find(lexicon, key);
    Map<Integer, Integer> postings = new LinkedHashMap<>();
    int at = probe.listStarts[0];
    for (int posting = probe.firsts[0];
        at >= 0 || Postings.isLast(posting);
        posting = lexicon.lists(probe.shards[0])[++at]) {
      postings.put(Postings.language(posting), posting);
      if (Postings.isLast(posting)) {
        break;
      }
    }
    return postings;
  }

  private static Probe find(Lexicon lexicon, String key) {
    Probe probe = new Probe(1);
    probe.add(0, key.length());
    lexicon.find(key.toCharArray(), probe);
    return probe;
  }

  private double prior(int language) {
    return nats(model.languages().priors()[language]);
  }

  private static double nats(int units) {
    return (double) units / Nats.ONE;
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
