package io.wildling.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PostingOrderTest {
  /** Language 0 is far likelier than the others, by eight steps of weight. */
  private static final int[] HEAD_STARTS = {0, -8 * Nats.STEP, -8 * Nats.STEP, -8 * Nats.STEP};

  @Test
  void theOwnerComesFirstAndTheOthersByFallingProbability() {
    char[] list = {inner(0, 20), inner(1, 10), inner(2, 25), last(3, 15)};
    PostingOrder.sortAll(list, HEAD_STARTS);
    assertThat(list).containsExactly(inner(0, 20), inner(2, 25), inner(3, 15), last(1, 10));
  }

  @Test
  void eachListIsSortedOnItsOwn() {
    char[] lists = {inner(0, 5), last(1, 30), inner(1, 2), inner(2, 40), last(3, 50)};
    PostingOrder.sortAll(lists, HEAD_STARTS);
    assertThat(lists)
        .containsExactly(inner(1, 30), last(0, 5), inner(3, 50), inner(2, 40), last(1, 2));
    assertThat(PostingOrder.isKeptIn(lists)).isTrue();
  }

  @Test
  void ofTwoEqualClaimsTheLowerLanguageOwnsTheWord() {
    char[] list = {inner(1, 28), last(0, 20)};
    PostingOrder.sortAll(list, HEAD_STARTS);
    assertThat(list).containsExactly(inner(0, 20), last(1, 28));
  }

  @Test
  void onlyTheOwnerMayBeRarerThanTheLanguageAfterIt() {
    assertThat(PostingOrder.isKeptIn(new char[] {inner(0, 20), inner(1, 25), last(2, 9)})).isTrue();
    assertThat(PostingOrder.isKeptIn(new char[] {inner(0, 20), inner(2, 9), last(1, 25)}))
        .isFalse();
  }

  private static char inner(int language, int weight) {
    return Postings.posting(language, weight);
  }

  private static char last(int language, int weight) {
    return Postings.asLast(inner(language, weight));
  }
}
