package io.wildling.internal.records;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a record changes on its way out.
 *
 * @param added a value for each of the writer's added columns, of the class that its type names
 * @param texts what replaces each of {@link ParsedRecord#texts}, or null to keep them
 */
public record Edit(List<Object> added, @Nullable List<String> texts) {
  public static final Edit NONE = new Edit(List.of(), null);

  public static Edit adding(List<Object> values) {
    return new Edit(values, null);
  }

  public static Edit replacing(List<String> texts) {
    return new Edit(List.of(), texts);
  }
}
