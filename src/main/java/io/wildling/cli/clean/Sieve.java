package io.wildling.cli.clean;

import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the records in some languages.
 *
 * @param paragraphs what cleans a kept record's texts, or null to leave them as they are
 */
public record Sieve(Selection selection, @Nullable ParagraphFilter paragraphs) implements Editor {
  @Override
  public @Nullable Edit edit(ParsedRecord record, RecordLanguage verdict) {
    boolean isSelected = selection.allows(verdict);
    if (paragraphs == null || (!isSelected && verdict.answer().isReliable())) {
      return isSelected ? Edit.NONE : null;
    }
    List<String> texts = record.texts();
    List<String> cleaned = texts.stream().map(paragraphs::clean).toList();
    if (cleaned.equals(texts)) {
      return isSelected ? Edit.NONE : null;
    }
    // The foreign lines may be all that put the record in doubt.
    return isSelected || paragraphs.isSelectedAfterAll(record.text(), String.join("\n", cleaned))
        ? Edit.replacing(cleaned)
        : null;
  }
}
