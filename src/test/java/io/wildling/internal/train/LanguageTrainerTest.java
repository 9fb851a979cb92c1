package io.wildling.internal.train;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.Fixtures;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.train.count.HashCounter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LanguageTrainerTest {
  private static LanguageTrainer trained(List<String> lines) {
    LanguageTrainer trainer = new LanguageTrainer("xx", HashCounter::new);
    lines.forEach(line -> trainer.addLine("", 1, List.of(line.split(" ", -1))));
    return trainer;
  }

  @Test
  void mergedPartsGiveTheProfileOfTheWhole() throws IOException {
    List<String> lines = new ArrayList<>(Fixtures.north(5000, 1));
    lines.addAll(Fixtures.north(1000, 1));
    LanguageTrainer merged = trained(List.of());
    for (List<String> part : List.of(lines.subList(0, 3500), lines.subList(3500, 6000))) {
      trained(part)
          .export(
              (word, count) -> merged.addWord("", 1, word, count),
              (line, copies) -> merged.addLine("", 1, List.of(line.split(" ", -1)), copies));
    }
    Profile whole =
        trained(lines).finish(Optional.empty(), LanguageTrainer.BY_VOCABULARY).profile();
    assertThat(whole.heldOut()).hasSize(100);
    assertThat(merged.finish(Optional.empty(), LanguageTrainer.BY_VOCABULARY).profile())
        .isEqualTo(whole);
  }

  @Test
  void aWordSeenOnceIsDiscounted() throws IOException {
    List<Row> words = trained(List.of("aa aa bb")).finish(Optional.empty(), 10).profile().words();
    assertThat((double) words.get(0).count() / words.get(1).count()).isBetween(6.0, 10.0);
  }
}
