package io.wildling.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.Fixtures;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class BallotTest {
  private static Model model;
  private static Candidates all;

  @BeforeAll
  static void load() throws IOException {
    model = ModelReader.read(Fixtures.FORMAT_1.resolve("fp8.wild"));
    all = Candidates.all(model, Tuning.FITTED);
  }

  private static Ballot counted(int sentences, double known, double... votes) {
    Ballot ballot = new Ballot(model);
    ballot.clear(false);
    ballot.sentences = sentences;
    IntStream.range(0, votes.length)
        .forEach(language -> ballot.add(language, votes[language], known));
    ballot.count(all);
    return ballot;
  }

  @Test
  void oneSentenceKeepsItsProbabilityTimesThatOfBeingKnown() {
    Ballot ballot = counted(1, 0.5, 20, 80);
    assertThat(ballot.winner).isEqualTo(1);
    assertThat(ballot.confidence).isCloseTo(0.4, within(0.001));
  }

  @Test
  void aClearMajorityOfManySentencesIsSureAndAPluralityIsNot() {
    assertThat(counted(30, 1, 70, 30).confidence).isCloseTo(0.966, within(0.002));
    assertThat(counted(30, 1, 34, 22, 22, 22).confidence).isCloseTo(0.655, within(0.002));
  }

  @Test
  void mostlyNoLanguageIsNoAnswer() {
    Ballot ballot = counted(2, 1, 10);
    ballot.addNoLanguage(11);
    ballot.count(all);
    assertThat(ballot.winner).isEqualTo(-1);
  }
}
