package io.wildling.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, if a person is watching. */
final class Progress implements BiConsumer<Integer, Integer>, AutoCloseable {
  private final @Nullable ProgressBar bar;

  Progress(String task, boolean wanted) {
    this(task, wanted && isWatched(), 0);
  }

  Progress(String task, boolean shown, long total) {
    bar =
        shown
            ? new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .build()
            : null;
  }

  /** For work of unknown length. It stays away from a terminal that also gets the results. */
  static Progress counting(String task, boolean resultsGoElsewhere) {
    boolean shown =
        isTerminal(2) ? resultsGoElsewhere || !isTerminal(1) : resultsGoElsewhere && isWatched();
    return new Progress(task, shown, -1);
  }

  /** For a job of several steps. */
  static StepProgress steps(Terminal terminal) {
    return new StepProgress(terminal::note, isWatched(), System::nanoTime);
  }

  void step(long count) {
    if (bar != null) {
      bar.stepBy(count);
    }
  }

  /**
   * Java can only tell whether both input and output are a terminal; Linux says it of each stream.
   */
  static boolean isTerminal(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException elsewhere) {
      return false;
    }
  }

  boolean isShown() {
    return bar != null;
  }

  @Override
  public void accept(Integer done, Integer total) {
    if (bar != null) {
      bar.maxHint(total).stepTo(done);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }

  /** Java 22 to 24 hand out a console even when there is no terminal. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isWatched() {
    int version = Runtime.version().feature();
    return (version < 22 || version > 24) && System.console() != null;
  }
}
