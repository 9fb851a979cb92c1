package io.wildling.internal.records;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a record says in the fields that were chosen. */
public interface ParsedRecord {
  /**
   * The values of the text fields, in the order in which the fields were named. A path through an
   * array gives one for each element. A missing field gives none, and a null none or an empty one.
   */
  List<String> texts();

  /** The label as it is written, with {@code _Script} if a field names that; null without one. */
  @Nullable String label();

  /** Whether this is only an empty line between the records. */
  default boolean isBlank() {
    return false;
  }

  /** All the texts, a line or more each. */
  default String text() {
    List<String> texts = texts();
    return texts.size() == 1 ? texts.get(0) : String.join("\n", texts);
  }
}
