package io.wildling.internal.compile;

import io.wildling.internal.compile.PostingList.Filter;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.GramIndex;
import io.wildling.internal.model.LetterRows;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Rows;
import io.wildling.internal.model.csv.Grams;
import io.wildling.internal.model.csv.Row;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The grams of all of one script's languages, which it cuts and lays out for scoring. A gram that
 * enough of them keep gets a dense row, with the whole log-probability of its last character in
 * each of them. Any other gets a list of postings, which add to the row of its shorter form.
 */
final class GramTable {
  /** A script gets an index of trigrams only where that is a small part of its grams' bytes. */
  private static final double INDEX_SHARE = 0.1;

  /** The basic Latin letters and the boundary. Too few trigrams are made of fewer. */
  private static final int MIN_INDEXED_LETTERS = 27;

  /** The grams, their index, and the mean log-probability of a letter in each language. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Built(Lexicon grams, GramIndex index, int[] typicalLetters) {}

  private final List<GramModel> models;

  /** A posting's value is the gram's rank in its language's model. */
  private final PostingList postings;

  private final Object2IntOpenHashMap<String> keysByText;
  private final byte[] orders;

  /** {@code models} are by language index; a script whose characters are words has none. */
  GramTable(List<GramModel> models, PostingList postings) {
    this.models = models;
    this.postings = postings;
    orders = new byte[postings.keys().size()];
    keysByText = new Object2IntOpenHashMap<>(orders.length);
    for (int key = 0; key < orders.length; key++) {
      String text = postings.keys().get(key);
      orders[key] = (byte) Grams.order(text);
      keysByText.put(text, key);
    }
  }

  /** What the table and its index would take for the script's first so many languages. */
  double bytes(Cut cut, int languages, GuardKind guard) {
    double table = new Layout(cut, languages).tableBytes(guard);
    return table
        + (table > 0 ? (double) LetterRows.BYTES : 0)
        + Character.BYTES * Math.pow(indexedLetters(table), 3);
  }

  Built build(Cut cut, int languages, GuardKind guard) {
    return new Layout(cut, languages).build(guard);
  }

  private static int indexedLetters(double tableBytes) {
    double entries = INDEX_SHARE * tableBytes / Character.BYTES;
    int count = (int) Math.min(GramIndex.MAX_LETTERS, StrictMath.cbrt(entries));
    return count < MIN_INDEXED_LETTERS ? 0 : count;
  }

  /** The word boundary, then the letters by falling worth. */
  private List<String> commonestLetters() {
    Map<String, Double> worths = new TreeMap<>();
    for (int key = 0; key < orders.length; key++) {
      if (orders[key] == 1) {
        double worth = 0;
        for (int posting = postings.start(key); posting < postings.end(key); posting++) {
          worth += postings.worth(posting);
        }
        worths.put(postings.keys().get(key), worth);
      }
    }
    worths.put(String.valueOf(Row.BOUNDARY), Double.POSITIVE_INFINITY);
    return worths.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The table under one cut. */
  private final class Layout {
    private final int languages;
    private final Filter filter;
    private final double minPostingsForRow;

    Layout(Cut cut, int scriptLanguages) {
      languages = Math.min(scriptLanguages, models.size());
      filter = new Filter(cut.grams(), languages);
      minPostingsForRow = cut.minPostingsForRow(languages);
    }

    double tableBytes(GuardKind guard) {
      double bytes = 0;
      int rows = 0;
      for (int key = 0; key < orders.length; key++) {
        int kept = postings.countKept(key, filter);
        boolean dense = isDense(key, kept);
        bytes += LexiconBuilder.bytes(postings.keys().length(key), dense ? 1 : kept, guard);
        rows += dense ? 1 : 0;
      }
      return bytes + Rows.bytesAtMost(rows, languages);
    }

    Built build(GuardKind guard) {
      float[][] costs = costsOfKeptGrams();
      LexiconBuilder lexicon = new LexiconBuilder(postings.keys(), row("", costs));
      Map<String, Integer> rowsByGram = new HashMap<>();
      Set<String> sparse = new HashSet<>();
      // Short grams first: should the rows run out, it is trigrams that go without.
      for (int key : keysByOrder()) {
        int kept = postings.countKept(key, filter);
        String gram = postings.keys().get(key);
        if (isDense(key, kept) && lexicon.hasRoomForRow()) {
          rowsByGram.put(gram, lexicon.addRow(key, row(gram, costs)));
        } else if (kept > 0 && orders[key] > 1) {
          addPostings(key, costs, lexicon);
          sparse.add(gram);
        }
      }

      return new Built(
          lexicon.build(guard),
          GramIndexBuilder.build(
              commonestLetters(), indexedLetters(tableBytes(guard)), rowsByGram, sparse),
          IntStream.range(0, languages)
              .map(language -> -Nats.of(models.get(language).letterCost(costs[language])))
              .toArray());
    }

    private int[] keysByOrder() {
      return IntStream.rangeClosed(1, Grams.MAX_ORDER)
          .flatMap(order -> IntStream.range(0, orders.length).filter(key -> orders[key] == order))
          .toArray();
    }

    /** Every character starts from a row, so a letter always has one. */
    private boolean isDense(int key, int kept) {
      return kept > 0 && (orders[key] == 1 || kept >= minPostingsForRow);
    }

    /** By language and rank. */
    private float[][] costsOfKeptGrams() {
      int[] counts = new int[languages];
      for (int posting = 0; posting < postings.size(); posting++) {
        if (postings.isKept(posting, filter)) {
          int language = postings.language(posting);
          counts[language] = Math.max(counts[language], rank(posting) + 1);
        }
      }
      return IntStream.range(0, languages)
          .parallel()
          .mapToObj(i -> counts[i] == 0 ? new float[0] : models.get(i).costs(counts[i]))
          .toArray(float[][]::new);
    }

    private void addPostings(int key, float[][] costs, LexiconBuilder lexicon) {
      int neutral = orders[key] == 2 ? Postings.NEUTRAL_BIGRAM : 0;
      for (int posting = postings.start(key); posting < postings.end(key); posting++) {
        if (postings.isKept(posting, filter)) {
          int steps = (int) Math.round(cost(posting, costs) * Nats.ONE / Nats.STEP);
          lexicon.addPosting(Postings.posting(postings.language(posting), neutral - steps));
        }
      }
      lexicon.endKey(key);
    }

    /** The log-probabilities from a gram and its shorter forms, on top of an unseen character's. */
    private double[] row(String gram, float[][] costs) {
      double[] nats = new double[languages];
      Arrays.setAll(nats, language -> -models.get(language).unseenCost());
      for (String part = gram; !part.isEmpty(); part = Grams.shorter(part)) {
        int key = keysByText.getOrDefault(part, -1);
        if (key < 0) {
          continue;
        }
        for (int posting = postings.start(key); posting < postings.end(key); posting++) {
          if (postings.isKept(posting, filter)) {
            nats[postings.language(posting)] -= cost(posting, costs);
          }
        }
      }
      return nats;
    }

    private double cost(int posting, float[][] costs) {
      return costs[postings.language(posting)][rank(posting)];
    }

    private int rank(int posting) {
      return (int) postings.value(posting);
    }
  }
}
