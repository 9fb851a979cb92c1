package io.wildling.cli;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shows how far a job of several named steps has come. A person at a terminal gets a bar for each
 * step that can be counted. A log gets a line when a step starts, and another every few seconds.
 */
final class StepProgress implements AutoCloseable {
  private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(5);

  private final Consumer<String> lines;
  private final boolean drawsBars;
  private final LongSupplier clock;
  private String currentStep = "";
  private long lastLineAt;
  private @Nullable Progress bar;

  StepProgress(Consumer<String> lines, boolean drawsBars, LongSupplier clock) {
    this.lines = lines;
    this.drawsBars = drawsBars;
    this.clock = clock;
  }

  /** Says that {@code done} of a step's parts are done. A total of 0 is a step without parts. */
  synchronized void show(String step, int done, int total) {
    if (!step.equals(currentStep)) {
      start(step, total);
    }
    if (total == 0) {
      return;
    }
    int percent = (int) (100L * done / total);
    if (bar != null) {
      bar.accept(percent, 100);
    } else if (clock.getAsLong() - lastLineAt >= NANOS_BETWEEN_LINES) {
      print(step + ": " + percent + "%");
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  private void start(String step, int total) {
    close();
    currentStep = step;
    if (drawsBars && total > 0) {
      bar = new Progress(step, true, 100);
    } else {
      print(step);
    }
  }

  private void print(String line) {
    lines.accept(line);
    lastLineAt = clock.getAsLong();
  }
}
