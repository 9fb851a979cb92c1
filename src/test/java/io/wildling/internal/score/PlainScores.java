package io.wildling.internal.score;

import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.ScriptModel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The formula of {@link SentenceScorer}, in nats: one word and one language at a time. */
record PlainScores(ScriptModel model, PlainWords words) {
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
    Map<Integer, Double> listed = words.listed(word);
    double[] logs = new double[model.languages().count()];
    Arrays.setAll(
        logs,
        i ->
            listed.isEmpty()
                ? words.spelled(word, i) + nats(model.languages().unlisted()[i])
                : listed.getOrDefault(i, Double.NEGATIVE_INFINITY));
    int likeliest = 0;
    for (int i = 1; i < logs.length; i++) {
      likeliest = logs[i] + headStart(i) > logs[likeliest] + headStart(likeliest) ? i : likeliest;
    }
    double top = logs[likeliest] + headStart(likeliest);
    double common =
        Math.max(
            RARE, (RARE + logs[likeliest] + Parameter.LOAN_POWER.value * prior(likeliest)) / 2);
    double floor =
        listed.isEmpty()
            ? top - allowance
            : Math.max(
                RARE - Parameter.LETTER.value * word.length(), Math.min(common, top - allowance));
    return Arrays.stream(logs).map(log -> Math.max(0, log - floor)).toArray();
  }

  private double headStart(int language) {
    return nats((int) (Parameter.OWNER_POWER.value * model.languages().priors()[language]));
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
