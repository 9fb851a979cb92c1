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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VoterTest {
  private static final double SIZE = 100;

  private final Tally tally = new Tally(Stages.MODEL.languages().size());

  @Test
  void aDoubtfulWordSharesAllOfItsVoteAmongSeveralLanguages() {
    double confidence = cast("hotel", Stages.ALL);
    double all =
        IntStream.range(0, tally.entryCount())
            .map(tally::placeOfEntry)
            .mapToDouble(tally::votes)
            .sum();
    assertThat(all).isCloseTo(SIZE, within(1e-9));
    assertThat(tally.entryCount()).isGreaterThan(10);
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

  @ParameterizedTest
  @ValueSource(strings = {"hotel", "qz", "bon", "wir sind heute nicht in der Stadt", "lorem dolor"})
  void aWholeTextVotesOnlyForItsBestAndGetsTheSameOutcome(String text) {
    cast(text, Stages.ALL);
    Outcome plain = new Outcome(tally, Tuning.DEFAULT).count(Stages.ALL, 1);
    Tally alone = new Tally(Stages.MODEL.languages().size());
    cast(new ScriptPart(Stages.bag(text)).withShare(1, SIZE), Stages.ALL, alone);
    Outcome fast = new Outcome(alone, Tuning.DEFAULT).count(Stages.ALL, 1);

    assertThat(alone.entryCount()).isOne();
    assertThat(fast.winner()).isEqualTo(plain.winner());
    assertThat(fast.confidence()).isCloseTo(plain.confidence(), within(1e-12));
  }

  /** As half of a longer text. */
  private double cast(String text, Candidates candidates) {
    return cast(new ScriptPart(Stages.bag(text)).withShare(0.5, 2 * SIZE), candidates, tally);
  }

  private static double cast(ScriptPart part, Candidates candidates, Tally into) {
    CandidateSet set = candidates.in(Scripts.LATIN);
    Verdict verdict = new Judge(Stages.MODEL, Tuning.DEFAULT).judge(part.bag(), set);
    return Voter.cast(verdict, set, part, into);
  }
}
