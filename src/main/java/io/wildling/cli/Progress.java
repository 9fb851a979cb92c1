package io.wildling.cli;

import java.util.function.BiConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, if a person is watching. */
final class Progress implements BiConsumer<Integer, Integer>, AutoCloseable {
  private final @Nullable ProgressBar bar;

  Progress(String task, boolean wanted) {
    bar =
        wanted && isWatched()
            ? new ProgressBarBuilder()
                .setTaskName(task)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .build()
            : null;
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
