package io.wildling.internal.train.trie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BonsaiTrieTest {
  @ParameterizedTest
  @CsvSource({
    "512,25097,16730,18822",
    "1024,50177,33450,37632",
    "2048,100357,66911,15846",
    "4096,200713,133812,180642",
    "8192,401411,267606,100352",
    "16384,802829,535218,602121",
    "32768,1605677,1070450,1204257",
    "65536,3211279,2140856,963384",
    "131072,6422531,4281687,6422528",
    "262144,12845069,8563378,9633801",
    "524288,25690121,17126746,19267590",
    "1048576,51380233,34253493,43475582",
    "2097152,102760453,68506968,51380225",
    "4194304,205520911,137013941,3",
    "8388608,411041831,274027886,102760457",
    "16777216,822083597,548055730,616562697"
  })
  void derivesThePapersTableOne(long slots, long prime, long multiplier, long inverse) {
    assertThat(Randomizer.ofPaper(49 * slots))
        .isEqualTo(new Randomizer(prime, multiplier, inverse));
  }

  @Test
  void theHashIsInvertibleForTheLargestTables() {
    Randomizer randomizer = Randomizer.of(1L << 44);
    new Random(1)
        .longs(10_000, 0, 1L << 44)
        .forEach(key -> assertThat(randomizer.unscramble(randomizer.scramble(key))).isEqualTo(key));
  }

  @Property(seed = "3", tries = 40)
  void behavesLikeAMapOfPaths(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 300) int alphabet) {
    Random random = new Random(seed);
    BonsaiTrie trie = new BonsaiTrie(alphabet, 64, 0.95);
    Map<List<Integer>, Long> expected = new HashMap<>();
    double highestLoad = 0;
    for (int step = 0; step < 1500; step++) {
      int root = random.nextInt(3);
      int[] path = random.ints(random.nextInt(7), 0, alphabet).toArray();
      long amount = random.nextInt(20) == 0 ? random.nextLong() >>> 14 : random.nextInt(40);
      int node = trie.add(root, path, path.length, amount);
      List<Integer> key = new ArrayList<>(List.of(root));
      for (int symbol : path) {
        expected.putIfAbsent(List.copyOf(key), 0L);
        key.add(symbol);
      }
      expected.merge(key, amount, Long::sum);
      boolean leaf =
          IntStream.range(0, alphabet).allMatch(s -> trie.child(node, s) == BonsaiTrie.NONE);
      if (leaf && random.nextInt(4) == 0) {
        trie.removeLeaf(node);
        expected.remove(key);
      }
      highestLoad = Math.max(highestLoad, trie.load());
    }
    Map<List<Integer>, Long> found = new HashMap<>();
    trie.forEachNode(node -> found.put(pathOf(trie, node), trie.count(node)));
    assertThat(found).isEqualTo(expected);
    assertThat(trie.size()).isEqualTo(expected.size());
    assertThat(highestLoad).isGreaterThan(0.92);
    expected.forEach(
        (key, count) ->
            assertThat(trie.count(key.stream().skip(1).reduce(trie.root(key.get(0)), trie::child)))
                .isEqualTo(count));
  }

  @Test
  void aFullCollisionGroupLosesNothing() {
    BonsaiTable twin = new BonsaiTable(64, 5001);
    int root = twin.find(twin.key(BonsaiTrie.NONE, 0), true);
    Randomizer randomizer = Randomizer.of((16L * 5001 + 1) * 64);
    int[] crowd =
        IntStream.range(0, 5000)
            .filter(s -> randomizer.scramble(twin.key(root, s)) % 64 == 9)
            .limit(20)
            .toArray();
    assertThat(crowd).hasSize(20);
    assertThat(Arrays.stream(crowd).map(s -> twin.find(twin.key(root, s), true)))
        .contains(BonsaiTrie.NONE);

    BonsaiTrie trie = new BonsaiTrie(5000, 64, 0.95);
    Arrays.stream(crowd).forEach(symbol -> trie.add(0, new int[] {symbol}, 1, symbol % 50 + 1));
    for (int symbol : crowd) {
      assertThat(trie.count(trie.child(trie.root(0), symbol))).isEqualTo(symbol % 50 + 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 8", "126, 13", "254, 14"})
  void takesSixBitsAndTheSymbolsANode(int alphabet, int bits) {
    assertThat(new BonsaiTrie(alphabet, 1000, 0.8).structureBitsPerNode()).isEqualTo(bits);
  }

  @Test
  void refusesToRemoveAnInnerNode() {
    BonsaiTrie trie = new BonsaiTrie(3, 64, 0.8);
    int inner = trie.parent(trie.add(0, new int[] {1, 2}, 2, 1));
    assertThatThrownBy(() -> trie.removeLeaf(inner)).hasMessageContaining("not a leaf");
  }

  private static List<Integer> pathOf(BonsaiTrie trie, int node) {
    List<Integer> path = new ArrayList<>();
    for (int at = node; at != BonsaiTrie.NONE; at = trie.parent(at)) {
      path.add(0, trie.symbol(at));
    }
    return path;
  }
}
