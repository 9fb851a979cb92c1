package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PostingListTest {
  @Test
  void postingsAreGroupedByKeyAndARepeatedOneAddsUp() {
    PostingList.Builder builder = new PostingList.Builder();
    builder.addLanguage(words("x", "y", "x", "x"));
    builder.addLanguage(words());
    builder.addLanguage(words("z", "y", "x", "z"));
    PostingList list = builder.build();
    assertThat(IntStream.range(0, list.keys().size()).mapToObj(key -> describe(list, key)))
        .containsExactly("x [0=3.0, 2=1.0]", "y [0=1.0, 2=1.0]", "z [2=2.0]");
    assertThat(list.size()).isEqualTo(5);
  }

  @Test
  void aPostingKeepsItsWorth() {
    Entries grams = new Entries();
    grams.addGram("b", 0, 0.5);
    grams.addGram("a", 1, 0.25);
    PostingList.Builder builder = new PostingList.Builder();
    builder.addLanguage(words("a", "a"));
    builder.addLanguage(grams);
    PostingList list = builder.build();
    assertThat(IntStream.range(0, list.size()).mapToObj(list::worth))
        .containsExactly(0f, 0.25f, 0.5f);
  }

  private static Entries words(String... words) {
    Entries entries = new Entries();
    List.of(words).forEach(word -> entries.addWord(word, 1));
    return entries;
  }

  private static String describe(PostingList list, int key) {
    return list.keys().get(key)
        + " "
        + IntStream.range(list.start(key), list.end(key))
            .mapToObj(posting -> list.language(posting) + "=" + list.value(posting))
            .toList();
  }
}
