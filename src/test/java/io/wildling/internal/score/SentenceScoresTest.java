package io.wildling.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Tuning;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SentenceScoresTest {
  /** In whole nats, so that ties and the very edge of the beam are common. */
  @Property(seed = "23", tries = 300)
  void theFavouriteChangesNothing(
      @ForAll @Size(min = 2, max = 12) List<@IntRange(max = 20) Integer> nats) {
    List<Integer> falling = nats.stream().sorted(Comparator.reverseOrder()).toList();
    SentenceScores scores = new SentenceScores(new Spellings(), Tuning.DEFAULT);
    for (int language = 0; language < nats.size(); language++) {
      scores.totals()[language] = nats.get(language) * Nats.ONE;
    }
    for (int favourite = 0; favourite < nats.size(); favourite++) {
      scores.rank(nats.size(), favourite);
      assertThat(scores.best()).isEqualTo(nats.indexOf(falling.get(0)));
      assertThat(scores.margin()).isEqualTo((falling.get(0) - falling.get(1)) * Nats.ONE);
      assertThat(IntStream.range(0, scores.beamSize()).map(scores::beamLanguage).toArray())
          .containsExactly(IntStream.range(0, nats.size()).filter(scores::isInBeam).toArray());
    }
  }
}
