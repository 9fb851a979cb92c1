package io.wildling.internal.records;

import io.wildling.internal.support.Problems;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The fields to read from records that name theirs.
 *
 * <p>Each is a path in lower case, which matches names in any case. A dot steps into an object, and
 * an array is passed through, so {@code messages.content} is the content of every message. A field
 * whose own name has the dot wins over the nested one.
 *
 * @param label of an array the first element counts, as in a ranking of languages
 * @param script where some data sets keep the script of the label
 */
public record Fields(List<String> texts, @Nullable String label, @Nullable String script) {
  /** Picks the fields, as the user asked or by their usual names. */
  public interface Chooser {
    /**
     * A path that the user gave comes back unchecked, since only the format can follow it.
     *
     * @param columns the names at the top level, in order and in any case
     * @throws IOException if no column is known to hold the text, or two are as likely
     */
    Fields choose(String file, List<String> columns) throws IOException;
  }

  /** For {@link RecordSource#choice}. */
  public String describe() {
    return "the text is "
        + texts.stream().map(Problems::quote).collect(Collectors.joining(" and "));
  }

  /** The complaint about a text field that holds objects, one of whose fields is {@code inner}. */
  public static String holdsObjects(String path, String inner) {
    return Problems.quote(path)
        + " holds an object, not text; name a field in it, as in --text-column "
        + path
        + "."
        + inner;
  }
}
