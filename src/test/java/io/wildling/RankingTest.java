package io.wildling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RankingTest {
  private final Language[] languages =
      LanguageDetector.standard().languages().toArray(Language[]::new);

  @Property(seed = "19")
  void isWhatAPlainSortGives(@ForAll long seed) {
    Random random = new Random(seed);
    double nats = Math.pow(10, random.nextInt(7) - 3);
    double[] byPlace = new double[languages.length];
    for (int place = 0; place < byPlace.length; place++) {
      byPlace[place] = random.nextInt(4) == 0 ? -1 : Math.exp(-nats * random.nextInt(300) / 300);
    }
    int first = random.nextInt(byPlace.length);
    double minimum = random.nextBoolean() ? 0 : random.nextDouble();
    List<Detection> sorted =
        IntStream.range(0, byPlace.length)
            .filter(place -> byPlace[place] >= minimum)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(place -> -byPlace[place])
                    .thenComparing(place -> place != first))
            .map(place -> new Detection(languages[place], byPlace[place]))
            .toList();
    assertThat(new Ranking(languages, byPlace, first, minimum)).isEqualTo(sorted);
  }
}
