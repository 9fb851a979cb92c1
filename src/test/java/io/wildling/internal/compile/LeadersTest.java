package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.model.Nats;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class LeadersTest {
  private static final int LANGUAGES = 3;

  /** The languages take turns, so that most are offered several times. */
  @Property(seed = "31", tries = 500)
  void aCompetitorIsTheBestOfferOfAnyOtherLanguage(
      @ForAll @Size(min = 1, max = 9) List<@IntRange(min = -6, max = 0) Integer> scores) {
    Leaders leaders = new Leaders();
    for (int turn = 0; turn < scores.size(); turn++) {
      leaders.offer(turn % LANGUAGES, scores.get(turn));
    }
    for (int language = 0; language < LANGUAGES; language++) {
      assertThat(leaders.competitorOf(language)).isEqualTo(bestOfOthers(scores, language));
    }
  }

  private static int bestOfOthers(List<Integer> scores, int language) {
    return IntStream.range(0, scores.size())
        .filter(turn -> turn % LANGUAGES != language)
        .map(scores::get)
        .max()
        .orElse(Nats.NEVER);
  }
}
