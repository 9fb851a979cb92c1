package io.wildling.internal.vote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.internal.Stages;
import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Tuning;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutcomeTest {
  private final Tally tally = new Tally(Stages.MODEL.languages().size());

  /** Gives the first places these votes, and counts them. */
  private Outcome count(double newSentences, double trust, double... votes) {
    tally.clear(false);
    for (int place = 0; place < votes.length; place++) {
      tally.add(place, votes[place], trust);
    }
    return new Outcome(tally, Tuning.DEFAULT).count(Stages.ALL, newSentences);
  }

  @Test
  void oneSentenceKeepsItsProbabilityTimesItsTrust() {
    Outcome outcome = count(1, 0.5, 20, 80);
    assertThat(outcome.winner()).isEqualTo(1);
    assertThat(outcome.confidence()).isCloseTo(0.4, within(1e-9));
  }

  @Test
  void aClearMajorityOfManySentencesIsSureAndAPluralityIsNot() {
    assertThat(count(6, 1, 70, 30).confidence()).isCloseTo(0.967, within(0.001));
    assertThat(count(6, 1, 34, 22, 22, 22).confidence()).isCloseTo(0.34, within(0.001));
  }

  @Test
  void agreeingSentencesConfirmAHighTrustButNotAMiddlingOne() {
    assertThat(count(1, 0.88, 100).confidence()).isCloseTo(0.88, within(1e-9));
    assertThat(count(4, 0.88, 100).confidence()).isCloseTo(0.948, within(0.001));
    assertThat(count(4, 0.75, 100).confidence()).isCloseTo(0.75, within(1e-9));
  }

  @Test
  void aCloseRivalKeepsTheTrustFromBeingConfirmed() {
    assertThat(count(4, 0.88, 90, 10).confidence()).isCloseTo(0.948, within(0.001));
    assertThat(count(4, 0.88, 80, 20).confidence()).isCloseTo(0.877, within(0.001));
  }

  @Test
  void aLineThatIsHardlyTrustedHardlyLowersTheTrustInTheOthers() {
    Outcome outcome = count(1, 0.99, 100);
    tally.add(0, 100, 0.02);
    assertThat(outcome.count(Stages.ALL, 1).confidence()).isCloseTo(0.971, within(0.001));
  }

  @Test
  void mostlyNoLanguageIsNoAnswer() {
    Outcome outcome = count(2, 1, 10);
    tally.add(tally.noLanguage(), 11, 0);
    assertThat(outcome.count(Stages.ALL, 2).winner()).isEqualTo(Outcome.NONE);
  }

  @Test
  void aLanguageThatIsNoCandidateLowersTheConfidenceButNeverWins() {
    Options second = Options.DEFAULT.withLanguages(List.of(Stages.tag(1)));
    Outcome outcome =
        count(1, 1, 90, 10).count(new Candidates(Stages.MODEL, second, Tuning.DEFAULT), 1);
    assertThat(outcome.winner()).isEqualTo(1);
    assertThat(outcome.confidence()).isCloseTo(0.1, within(1e-9));
  }
}
