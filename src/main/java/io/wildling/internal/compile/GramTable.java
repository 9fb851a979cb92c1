package io.wildling.internal.compile;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.GramIndex;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Rows;
import io.wildling.internal.model.csv.Grams;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.text.Scripts;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The grams of all of one script's languages, cut to a threshold and laid out for scoring. */
final class GramTable {

  /** In a script with few languages a row's header outweighs its contents. */
  private static final int MIN_DENSE_POSTINGS = 12;

  /** A script gets an index only where that is a small part of its grams' bytes. */
  private static final double INDEX_SHARE = 0.1;

  private static final int MIN_INDEXED_LETTERS = 27;

  private final List<GramModel> models = new ArrayList<>();

  /** A posting's value is the gram's place in its language's model. */
  private final PostingList postings = new PostingList();

  private final Object2IntOpenHashMap<String> keysByText = new Object2IntOpenHashMap<>();
  private byte[] orders = {};

  /** Adds the next language; {@code importance} is how much a nat in this language matters. */
  void addLanguage(GramModel model, int script, double importance) {
    for (int i = 0; i < model.grams.size(); i++) {
      GramModel.Gram gram = model.grams.get(i);
      int gramScript = Scripts.of(gram.text);
      if (gramScript == script || gramScript == Scripts.NONE) {
        postings.add(gram.text, models.size(), i, importance * gram.worth);
      }
    }
    models.add(model);
  }

  void seal() {
    postings.seal();
    orders = new byte[postings.keys.size()];
    for (int key = 0; key < orders.length; key++) {
      String text = postings.keys.get(key);
      orders[key] = (byte) Grams.order(text);
      keysByText.put(text, key);
    }
  }

  double bytes(Cut cut, GuardKind guard) {
    double table = tableBytes(cut, guard);
    return table + 2 * Math.pow(indexedLetters(table), 3);
  }

  private double tableBytes(Cut cut, GuardKind guard) {
    double bytes = 0;
    for (int key = 0; key < orders.length; key++) {
      int kept = postings.kept(key, cut.grams());
      boolean dense = isDense(key, kept, cut);
      bytes += LexiconBuilder.bytes(postings.keys.length(key), dense ? 1 : kept, guard);
      bytes += dense ? (double) Rows.bytesEach(models.size()) : 0;
    }
    return bytes;
  }

  private int indexedLetters(double tableBytes) {
    int count =
        (int) Math.min(GramIndex.MAX_LETTERS, StrictMath.cbrt(INDEX_SHARE * tableBytes / 2));
    return count < MIN_INDEXED_LETTERS ? 0 : count;
  }

  /** The grams, their index, and the mean log-probability of a letter in each language. */
  @SuppressWarnings("ArrayRecordComponent")
  record Built(Lexicon grams, GramIndex index, int[] typicalLetters) {}

  Built build(Cut cut, GuardKind guard) {
    float threshold = cut.grams();
    float[][] costs = costsOfPrefixes(threshold);
    LexiconBuilder lexicon = new LexiconBuilder(postings.keys, row("", threshold, costs));
    Map<String, Integer> rowNumbers = new HashMap<>();
    Set<String> sparse = new HashSet<>();
    // Short grams first: should the rows run out, it is trigrams that go without.
    for (int key :
        IntStream.range(0, orders.length)
            .boxed()
            .sorted(Comparator.comparingInt(k -> orders[k]))
            .toList()) {
      int kept = postings.kept(key, threshold);
      String gram = postings.keys.get(key);
      if (isDense(key, kept, cut) && lexicon.hasRoomForRow()) {
        rowNumbers.put(gram, lexicon.addRow(key, row(gram, threshold, costs)));
      } else if (kept > 0 && orders[key] > 1) {
        addPostings(key, threshold, costs, lexicon);
        sparse.add(gram);
      }
    }
    String letters = commonestLetters(indexedLetters(tableBytes(cut, guard)));
    return new Built(
        lexicon.build(guard),
        GramIndexBuilder.build(letters, rowNumbers, sparse),
        IntStream.range(0, costs.length)
            .map(language -> -Nats.of(models.get(language).letterCost(costs[language])))
            .toArray());
  }

  /** The word boundary, then the letters that are worth the most. */
  private String commonestLetters(int count) {
    Map<String, Double> worths = new TreeMap<>();
    for (int key = 0; key < orders.length; key++) {
      for (int at = postings.starts[key]; orders[key] == 1 && at < postings.starts[key + 1]; at++) {
        worths.merge(postings.keys.get(key), (double) postings.worths[at], Double::sum);
      }
    }
    worths.put(String.valueOf(Row.BOUNDARY), Double.POSITIVE_INFINITY);
    return worths.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .filter(letter -> letter.charAt(0) < GramIndex.LETTER_LIMIT)
        .limit(count)
        .collect(Collectors.joining());
  }

  private boolean isDense(int key, int kept, Cut cut) {
    return kept > 0
        && (orders[key] == 1
            || kept >= Math.max(MIN_DENSE_POSTINGS, cut.denseShare() * models.size()));
  }

  /** By language, the costs of the grams that it keeps. */
  private float[][] costsOfPrefixes(float threshold) {
    int[] counts = new int[models.size()];
    for (int at = 0; at < postings.languages.length; at++) {
      if (postings.worths[at] >= threshold) {
        int language = postings.languages[at];
        counts[language] = Math.max(counts[language], (int) postings.values[at] + 1);
      }
    }
    return IntStream.range(0, counts.length)
        .parallel()
        .mapToObj(
            language ->
                counts[language] == 0 ? new float[0] : models.get(language).costs(counts[language]))
        .toArray(float[][]::new);
  }

  private void addPostings(int key, float threshold, float[][] costs, LexiconBuilder lexicon) {
    int neutral = orders[key] == 2 ? Postings.NEUTRAL_BIGRAM : 0;
    for (int at = postings.starts[key]; at < postings.starts[key + 1]; at++) {
      if (postings.worths[at] >= threshold) {
        long steps = Math.round(cost(costs, at) * Nats.ONE / Nats.STEP);
        lexicon.addPosting(Postings.posting(postings.languages[at], neutral - (int) steps));
      }
    }
    lexicon.endKey(key);
  }

  /** The log-probabilities from a gram and its shorter forms, on top of an unseen character's. */
  private double[] row(String gram, float threshold, float[][] costs) {
    double[] nats = models.stream().mapToDouble(model -> -model.unseenCost()).toArray();
    for (String part = gram; !part.isEmpty(); part = Grams.shorter(part)) {
      int key = keysByText.getOrDefault(part, -1);
      for (int at = key < 0 ? 0 : postings.starts[key];
          key >= 0 && at < postings.starts[key + 1];
          at++) {
        nats[postings.languages[at]] -= postings.worths[at] >= threshold ? cost(costs, at) : 0;
      }
    }
    return nats;
  }

  private double cost(float[][] costs, int posting) {
    return costs[postings.languages[posting]][(int) postings.values[posting]];
  }
}
