package io.wildling.cli;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.parallel.OrderedWork;
import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code detect --files}: an answer for each file below some paths, in sorted order. */
final class FileDetection implements OrderedWork.Source<Path> {
  /** Only sets how many files make a batch. */
  private static final int CHARS_PER_FILE = 10_000;

  /** A file's answer, or null if it could not be read, and what to tell the user. */
  private record Outcome(Path file, @Nullable Detection answer, List<String> messages) {}

  private final Deque<Path> waiting;
  private final LanguageDetector detector;
  private final StreamOptions stream;
  private boolean failed;

  FileDetection(List<String> paths, LanguageDetector detector, StreamOptions stream) {
    this.waiting =
        new ArrayDeque<>(
            paths.stream()
                .map(
                    path ->
                        Path.of(path)
                            .resolve(
                                Files.isDirectory(Path.of(path))
                                        && Files.isSymbolicLink(Path.of(path))
                                    ? "."
                                    : ""))
                .toList());
    this.detector = detector;
    this.stream = stream;
  }

  /** Returns whether every file could be read. */
  boolean run(Terminal terminal, AnswerFormat format) throws IOException {
    try (Progress progress = Progress.counting("Files", false)) {
      new OrderedWork<Path, List<Outcome>>(
              stream.threads(),
              files -> files.stream().map(this::detect).toList(),
              outcomes -> {
                for (Outcome outcome : outcomes) {
                  outcome
                      .messages()
                      .forEach(outcome.answer() == null ? terminal::error : terminal::remark);
                  failed |= outcome.answer() == null;
                  terminal.printNow(
                      outcome.answer() == null
                          ? ""
                          : format.render(outcome.answer(), outcome.file()));
                }
                progress.step(outcomes.size());
              })
          .run(this);
    }
    return !failed;
  }

  /** Links to folders are not followed below the paths that were named, since they may loop. */
  @Override
  public @Nullable Path next() {
    for (Path path = waiting.poll(); path != null; path = waiting.poll()) {
      if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        return path;
      }
      try (Stream<Path> entries = Files.list(path)) {
        entries.sorted(Comparator.reverseOrder()).forEach(waiting::push);
      } catch (IOException | UncheckedIOException unreadable) {
        return path;
      }
    }
    return null;
  }

  @Override
  public boolean isReady() {
    return true;
  }

  @Override
  public int chars(Path file) {
    return CHARS_PER_FILE;
  }

  private Outcome detect(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return new Outcome(
          file, null, List.of(file + ": is neither a file nor a folder that can be walked"));
    }
    List<String> notes = new ArrayList<>();
    try (Reader in =
        TextFiles.open(
            file, stream.decoding(text -> detector.detect(text).tag(), notes::add, null))) {
      return new Outcome(file, detector.detect(in), notes);
    } catch (IOException e) {
      return new Outcome(file, null, List.of(Problems.describe(e)));
    }
  }
}
