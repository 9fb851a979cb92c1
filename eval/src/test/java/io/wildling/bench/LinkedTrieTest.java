package io.wildling.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkedTrieTest {
  private final LinkedTrie trie = new LinkedTrie();

  LinkedTrieTest() {
    List.of("the", "their", "there", "then", "tee", "rat", "ratchet", "a", "𐐨a")
        .forEach(trie::insert);
  }

  @Test
  void aPrefixIsNotAWord() {
    assertThat(Stream.of("rat", "ratch", "ratchet", "ratchets", "", "𐐨a").map(trie::contains))
        .containsExactly(true, false, true, false, false, true);
  }

  @ParameterizedTest
  @CsvSource({
    "teh, tee the",
    "thei, the their then",
    "thre, the there",
    "thare, there",
    "the, tee then",
    "'', a",
    "a𐐨, a 𐐨a"
  })
  void findsTheWordsOneEditAway(String word, String expected) {
    assertThat(String.join(" ", trie.oneEditAway(word))).isEqualTo(expected);
  }
}
