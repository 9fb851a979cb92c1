package io.wildling.internal.corpus;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The columns of labelled text that has been read by other means, found as in a file. */
public record UsualColumns(String label, @Nullable String script, String text) {
  public static UsualColumns among(List<String> names) throws IOException {
    List<String> lower = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    ReadOptions options = ReadOptions.DEFAULT;
    int label = Columns.find(lower, options.labelNames());
    int script = Columns.find(lower, JsonFormat.SCRIPT_NAMES);
    int text = Columns.find(lower, options.textNames());
    if (label < 0 || text < 0) {
      throw new IllegalArgumentException(
          "found no column named "
              + String.join(" or ", label < 0 ? options.labelNames() : options.textNames())
              + " among "
              + Headers.list(names));
    }
    Columns.requireClearText("the data", lower, List.of(), options);
    return new UsualColumns(
        names.get(label), script < 0 ? null : names.get(script), names.get(text));
  }
}
