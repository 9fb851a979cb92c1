package io.wildling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class StepProgressTest {
  @Test
  void aLogGetsEachStepAtOnceAndThenALineEveryFewSeconds() {
    List<String> lines = new ArrayList<>();
    AtomicLong clock = new AtomicLong();
    try (StepProgress progress = new StepProgress(lines::add, false, clock::get)) {
      for (int done = 0; done <= 12; done++) {
        progress.show("Reading", done, 12);
        clock.addAndGet(TimeUnit.SECONDS.toNanos(1));
      }
      progress.show("Writing", 0, 0);
    }
    assertThat(lines).containsExactly("Reading", "Reading: 41%", "Reading: 83%", "Writing");
  }
}
