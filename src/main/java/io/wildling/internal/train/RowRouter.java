package io.wildling.internal.train;

import io.wildling.internal.model.csv.Labels;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** Decides which tag each row trains, and counts the rows that do not train their own label. */
final class RowRouter {
  private final @Nullable BaseTags baseTags;
  private final Set<String> described;
  private final Map<String, Long> rowsByNote = new ConcurrentSkipListMap<>();

  /** A tag that the corpus has {@code described} in its own languages.csv is meant as it is. */
  RowRouter(@Nullable Base base, Set<String> described) {
    this.baseTags = base != null && base.isExtended() ? new BaseTags(base.model()) : null;
    this.described = described;
  }

  /** Whether all rows with this label train that very tag. */
  boolean keeps(String label) {
    return !Labels.isUndetermined(label)
        && (baseTags == null || described.contains(label) || baseTags.keeps(label));
  }

  /** Empty for a row that trains nothing. Any thread may call it. */
  Optional<String> tagFor(String label, List<String> words) throws IOException {
    if (Labels.isUndetermined(label)) {
      count("labelled und: skipped, since that is no language");
      return Optional.empty();
    }
    String tag = baseTags == null || keeps(label) ? label : baseTags.tagFor(label, words);
    if (!tag.equals(label)) {
      count("labelled " + label + ": added to the base's " + tag);
    }
    return Optional.of(tag);
  }

  /** Sentences for people about the rows so far. */
  List<String> notes() {
    return rowsByNote.entrySet().stream()
        .map(note -> note.getValue() + (note.getValue() == 1 ? " row " : " rows ") + note.getKey())
        .toList();
  }

  private void count(String note) {
    rowsByNote.merge(note, 1L, Long::sum);
  }
}
