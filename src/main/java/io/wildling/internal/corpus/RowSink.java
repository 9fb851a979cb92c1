package io.wildling.internal.corpus;

import io.wildling.internal.model.csv.Labels;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.tag.LanguageInfo;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives one file's rows their tags and passes them on. */
public final class RowSink {
  private final String file;
  private final @Nullable String fileTag;
  private final Sink sink;
  private final Map<String, String> tagsByLabel = new HashMap<>();

  RowSink(String file, @Nullable String fileTag, Sink sink) {
    this.file = file;
    this.fileTag = fileTag;
    this.sink = sink;
  }

  String file() {
    return file;
  }

  /** A null label stands for the file's own language. */
  void text(long line, @Nullable String label, String text) throws IOException {
    if (!text.isBlank()) {
      sink.text(tag(line, label), text);
    }
  }

  void count(long line, @Nullable String label, String entry, long count) throws IOException {
    if (count > 0) {
      sink.count(tag(line, label), entry, count);
    }
  }

  void note(String note) {
    sink.note(file + ": " + note);
  }

  BadInputException error(long line, String problem) {
    return new BadInputException(file, line, problem);
  }

  private String tag(long line, @Nullable String label) throws IOException {
    if (label == null && fileTag != null) {
      return fileTag;
    }
    if (label == null || label.isBlank()) {
      throw error(line, "the row has no label");
    }
    if (sink.acceptsUndetermined() && label.equalsIgnoreCase(LanguageInfo.UNDETERMINED)) {
      return LanguageInfo.UNDETERMINED;
    }
    try {
      return tagsByLabel.computeIfAbsent(label, Labels::toTag);
    } catch (IllegalArgumentException e) {
      throw error(line, String.valueOf(e.getMessage()));
    }
  }
}
