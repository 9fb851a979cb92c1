package io.wildling.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Tuning;
import org.junit.jupiter.api.Test;

class VotesTest {
  private final Model model = ModelReader.bundled();
  private final Candidates all = new Candidates(model, Options.DEFAULT, Tuning.DEFAULT);

  /** Each sentence is one word, given by its hash. */
  private Votes counted(int[] sentences, double trust, double... sizes) {
    Votes votes = new Votes(model.languages().size(), Tuning.DEFAULT);
    for (int hash : sentences) {
      Probe words = new Probe(1);
      words.add(0, 1);
      words.locate(0, (long) hash << 24, 0, 0);
      votes.hear(words, 1);
    }
    for (int place = 0; place < sizes.length; place++) {
      votes.add(place, sizes[place], trust);
    }
    votes.count(all);
    return votes;
  }

  @Test
  void oneSentenceKeepsItsProbabilityTimesItsTrust() {
    Votes votes = counted(new int[] {1}, 0.5, 20, 80);
    assertThat(votes.winner).isEqualTo(1);
    assertThat(votes.confidence).isCloseTo(0.4, within(1e-9));
  }

  @Test
  void aClearMajorityOfManySentencesIsSureAndAPluralityIsNot() {
    int[] many = {1, 2, 3, 4, 5, 6};
    assertThat(counted(many, 1, 70, 30).confidence).isCloseTo(0.967, within(0.001));
    assertThat(counted(many, 1, 34, 22, 22, 22).confidence).isCloseTo(0.34, within(0.001));
  }

  @Test
  void aRepeatedSentenceSharpensNothing() {
    assertThat(counted(new int[] {1, 1, 1, 1}, 1, 70, 30).confidence).isCloseTo(0.7, within(1e-9));
  }

  @Test
  void mostlyNoLanguageIsNoAnswer() {
    Votes votes = counted(new int[] {1, 2}, 1, 10);
    votes.addNoLanguage(11);
    votes.count(all);
    assertThat(votes.winner).isEqualTo(-1);
  }
}
