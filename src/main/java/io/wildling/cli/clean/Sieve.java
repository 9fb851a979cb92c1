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
  public @Nullable Edit edit(ParsedRecord record, Verdict verdict) {
    if (!selection.allows(verdict)) {
      return null;
    }
    if (paragraphs == null) {
      return Edit.NONE;
    }
    List<String> texts = record.texts();
    List<String> cleaned = texts.stream().map(paragraphs::clean).toList();
    return cleaned.equals(texts) ? Edit.NONE : Edit.replacing(cleaned);
  }
}
