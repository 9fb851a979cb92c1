package io.wildling.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import io.wildling.internal.model.Lexicon;
import io.wildling.internal.model.Probe;
import io.wildling.internal.text.Scripts;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BagTest {
  private static final Lexicon LATIN = Stages.ALL.in(Scripts.LATIN).model().words();

  @Test
  void holdsEachWordOfItsScriptOnce() {
    assertThat(weights("the cat and THE dog и кот")).containsOnlyKeys("the", "cat", "and", "dog");
  }

  @Test
  void aCapitalAmongSmallWordsMarksAName() {
    assertThat(weights("We met Anna")).isEqualTo(Map.of("we", 8, "met", 8, "anna", 3));
    assertThat(weights("Anna Karenina is long")).containsEntry("anna", 3);
  }

  @Test
  void aTitleInCapitalsHasNoNames() {
    assertThat(weights("War And Peace").values()).containsOnly(Bag.FULL);
  }

  @Test
  void aModelNumberCountsLessUnlessItIsAlone() {
    assertThat(weights("cable 2m")).containsEntry("2m", 3);
    assertThat(weights("2m")).containsEntry("2m", Bag.FULL);
  }

  @Test
  void itsSizeIsItsLettersButRepeatsCountOnlyTwice() {
    assertThat(Stages.bag("good morning").size()).isEqualTo(11);
    assertThat(Stages.bag("no no no no no no").size()).isEqualTo(4);
    assertThat(Stages.bag("東京都").size()).isEqualTo(9);
  }

  @Test
  void theFirstBatchIsSpreadOverTheSentenceAndTheSecondIsTheRest() {
    Bag bag = Stages.bag("a b c d e f g h i j k l m n");
    assertThat(texts(bag, bag.lookUpMore(LATIN)))
        .containsExactly("a", "d", "f", "h", "j", "l", "n");
    assertThat(bag.isAllLookedUp()).isFalse();
    assertThat(texts(bag, bag.lookUpMore(LATIN))).hasSize(14).doesNotHaveDuplicates();
    assertThat(bag.isAllLookedUp()).isTrue();
  }

  @Test
  void allAtOnceAreTheBatchesInTheirOrder() {
    String text = "a b c d e f g h i j k l m n o p";
    Bag inBatches = Stages.bag(text);
    while (!inBatches.isAllLookedUp()) {
      inBatches.lookUpMore(LATIN);
    }
    Bag atOnce = Stages.bag(text);
    assertThat(texts(atOnce, atOnce.lookUpAll(LATIN)))
        .hasSize(16)
        .isEqualTo(texts(inBatches, inBatches.lookedUp()));
  }

  @Test
  void inTheSampleANameOrALoneLetterGivesWayToTheNextWord() {
    Bag bag = Stages.bag("we met Anna in the old town a week ago and had some tea");
    assertThat(texts(bag, bag.lookUpMore(LATIN)))
        .containsExactly("we", "in", "the", "town", "week", "and", "some");
    bag = Stages.bag("we met her in the park a week ago and had some green tea");
    assertThat(texts(bag, bag.lookUpMore(LATIN)))
        .containsExactly("we", "her", "the", "week", "ago", "had", "green");
  }

  @Test
  void aLongSentenceIsLookedUpSevenWordsAtATime() {
    Bag bag = Stages.bag("a b c d e f g h i j k l m n o p");
    assertThat(bag.lookUpMore(LATIN).count()).isEqualTo(7);
    assertThat(bag.lookUpMore(LATIN).count()).isEqualTo(14);
    assertThat(texts(bag, bag.lookUpMore(LATIN))).hasSize(16).doesNotHaveDuplicates();
  }

  private static Map<String, Integer> weights(String text) {
    Bag bag = Stages.bag(text);
    List<String> words = texts(bag, bag.lookUpAll(LATIN));
    return IntStream.range(0, words.size())
        .boxed()
        .collect(Collectors.toMap(words::get, bag::weight));
  }

  private static List<String> texts(Bag bag, Probe words) {
    char[] letters = bag.sentence().words().letters();
    return IntStream.range(0, words.count())
        .mapToObj(word -> new String(letters, words.start(word), words.length(word)))
        .toList();
  }
}
