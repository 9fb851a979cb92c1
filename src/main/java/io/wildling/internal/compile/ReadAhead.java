package io.wildling.internal.compile;

import io.wildling.internal.tag.LanguageInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;

/** Hands out languages in order, while other threads read the next few. */
final class ReadAhead {
  /** More would only hold more memory. */
  private static final int LANGUAGES_AHEAD = 4;

  private final Iterator<LanguageInfo> unread;
  private final RatedModel.Source source;
  private final Deque<CompletableFuture<LanguageTables>> ahead = new ArrayDeque<>();

  ReadAhead(List<LanguageInfo> languages, RatedModel.Source source) {
    this.unread = languages.iterator();
    this.source = source;
  }

  LanguageTables next() throws IOException {
    while (ahead.size() < LANGUAGES_AHEAD && unread.hasNext()) {
      LanguageInfo language = unread.next();
      ahead.add(CompletableFuture.supplyAsync(() -> read(language), ForkJoinPool.commonPool()));
    }
    try {
      return ahead.remove().join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw Objects.requireNonNull(failure.getCause());
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  private LanguageTables read(LanguageInfo language) {
    try {
      return LanguageTables.of(source.read(language));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
