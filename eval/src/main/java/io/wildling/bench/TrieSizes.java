package io.wildling.bench;

import io.wildling.internal.corpus.Corpus;
import io.wildling.internal.corpus.CorpusFile;
import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.corpus.Sink;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.train.count.BonsaiCounter;
import io.wildling.internal.train.count.Counter;
import io.wildling.internal.train.count.HashCounter;
import io.wildling.internal.train.trie.BonsaiTrie;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphStats;

/** Bonsai's memory: on the paper's text beside the linked trie, and on a corpus beside the map. */
public final class TrieSizes {
  private static final int DEPTH = 7;
  private static final double PAPERS_LOAD = 0.8;

  private TrieSizes() {}

  /** Takes the Calgary corpus's book1, then corpus files. */
  public static void main(String[] args) throws IOException {
    substrings(Files.readString(Path.of(args[0]), StandardCharsets.ISO_8859_1));
    counters(Stream.of(args).skip(1).map(Path::of).toList());
  }

  private static void substrings(String book) {
    String alphabet =
        book.chars().distinct().mapToObj(Character::toString).collect(Collectors.joining());
    BonsaiTrie grown = count(book, alphabet, 64);
    long used = Math.round(grown.load() * grown.capacity());
    BonsaiTrie sized = count(book, alphabet, (int) (used / PAPERS_LOAD) + 1);
    for (BonsaiTrie trie : List.of(sized, grown)) {
      System.out.printf(
          "Bonsai, %s: %,d nodes besides the root, %.0f%% load, %.2f bytes a node%n",
          trie == sized ? "sized ahead" : "grown from empty",
          trie.size() - 1,
          100 * trie.load(),
          bytes(trie) / (trie.size() - 1));
    }
    LinkedTrie linked = new LinkedTrie();
    for (int i = 0; i < book.length(); i++) {
      linked.insert(book.substring(i, Math.min(book.length(), i + DEPTH)));
    }
    System.out.printf(
        "Linked trie: %,d nodes with its sentinels, %.2f bytes a node%n",
        linked.nodes(), bytes(linked) / linked.nodes());
  }

  /** Every substring is counted, as in the paper. */
  private static BonsaiTrie count(String book, String alphabet, int capacity) {
    BonsaiTrie trie = new BonsaiTrie(alphabet.length(), capacity, 0.9);
    int[] symbols = book.chars().map(alphabet::indexOf).toArray();
    for (int i = 0; i < symbols.length; i++) {
      int[] path = Arrays.copyOfRange(symbols, i, Math.min(symbols.length, i + DEPTH));
      for (int length = 1; length <= path.length; length++) {
        trie.add(0, path, length, 1);
      }
    }
    return trie;
  }

  private static void counters(List<Path> paths) throws IOException {
    double hashBytes = 0;
    double bonsaiBytes = 0;
    Tokenizer tokenizer = new Tokenizer();
    for (CorpusFile file : new Corpus(paths, ReadOptions.DEFAULT).files()) {
      List<Counter> both = List.of(new HashCounter(), new BonsaiCounter());
      file.read(
          new Sink() {
            @Override
            public void text(String tag, String text) {
              count(tag, text, 1);
            }

            @Override
            public void count(String tag, String entry, long count) {
              tokenizer
                  .split(entry)
                  .forEach(word -> both.forEach(counter -> counter.add(word, count)));
            }
          });
      hashBytes += bytes(both.get(0));
      bonsaiBytes += bytes(both.get(1));
    }
    System.out.printf(
        "Word counts: hash %.1f MB, Bonsai %.1f MB, ratio %.3f%n",
        hashBytes / 1e6, bonsaiBytes / 1e6, bonsaiBytes / hashBytes);
  }

  private static double bytes(Object root) {
    return (double) GraphStats.parseInstance(root).totalSize();
  }
}
