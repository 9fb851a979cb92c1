package io.wildling.internal.vote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.internal.Stages;
import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.confidence.Judge;
import io.wildling.internal.confidence.Verdict;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Scripts;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VoterTest {
  private static final double SIZE = 100;

  private final Tally tally = new Tally(Stages.MODEL.languages().size());

  @Test
  void aDoubtfulWordSharesAllOfItsVoteAmongSeveralLanguages() {
    double confidence = cast("hotel", Stages.ALL);
    double all =
        IntStream.range(0, tally.size()).map(tally::placeOfEntry).mapToDouble(tally::votes).sum();
    assertThat(all).isCloseTo(SIZE, within(1e-9));
    assertThat(tally.size()).isGreaterThan(10);
    assertThat(confidence).isLessThan(0.5);
  }

  @Test
  void garbageVotesForNoLanguage() {
    assertThat(cast("asdfgh sdfghjk asdasd", Stages.ALL)).isZero();
    assertThat(tally.votes(tally.noLanguage())).isEqualTo(SIZE);
  }

  @Test
  void theNearestCandidateGetsAVoteHoweverFarBehind() {
    Options french = Options.DEFAULT.withLanguages(List.of("fr"));
    cast("wir sind heute nicht in der Stadt", new Candidates(Stages.MODEL, french, Tuning.DEFAULT));
    assertThat(tally.votes(Stages.place("fr"))).isStrictlyBetween(0.0, 0.01);
    assertThat(tally.votes(Stages.place("de"))).isGreaterThan(99);
  }

  private double cast(String text, Candidates candidates) {
    CandidateSet set = candidates.in(Scripts.LATIN);
    Verdict verdict = new Judge(Stages.MODEL, Tuning.DEFAULT).judge(Stages.bag(text), set);
    return Voter.cast(verdict, set, SIZE, tally);
  }
}
