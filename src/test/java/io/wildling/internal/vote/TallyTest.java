package io.wildling.internal.vote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TallyTest {
  private final Tally tally = new Tally(5);

  @Test
  void aPlaceKeepsOneEntryForAllItsVotes() {
    tally.add(3, 10, 1);
    tally.add(1, 5, 1);
    tally.add(3, 20, 1);
    assertThat(tally.entryCount()).isEqualTo(2);
    assertThat(tally.votes(3)).isEqualTo(30);
    assertThat(tally.votes(1)).isEqualTo(5);
    assertThat(tally.votes(0)).isZero();
  }

  @Test
  void nothingIsLeftOfTheTextBefore() {
    tally.add(3, 10, 0.1);
    tally.add(1, 5, 0.1);
    tally.clear(false);
    tally.add(4, 7, 1);
    assertThat(tally.votes(3)).as("a place whose entry went to another").isZero();
    assertThat(tally.votes(1)).as("a place whose entry is unused").isZero();
    tally.add(1, 2, 0.5);
    assertThat(tally.votes(1)).isEqualTo(2);
    assertThat(tally.trust(1)).isEqualTo(0.5);
  }

  @Test
  void aVoteCountsForTheTrustAsFarAsItIsTrusted() {
    tally.add(2, 10, 0.9);
    tally.add(2, 10, 0.1);
    assertThat(tally.trust(2)).isCloseTo(0.9 * 0.9 + 0.1 * 0.1, within(1e-12));
  }
}
