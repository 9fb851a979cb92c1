package io.wildling.internal.corpus;

import io.wildling.internal.store.FileKind;
import java.io.IOException;
import java.nio.file.Path;

/** The files of an evaluation's report. They are known here so that none is taken for a corpus. */
public enum ReportFile {
  SUMMARY("summary.csv", "set,model,accuracy,accuracy_known,macro_f1,"),
  LANGUAGES("per-language.csv", "set,model,language,known,texts,"),
  CONFUSIONS("confusions.csv", "set,model,language,answer,texts,"),
  BINS("bins.csv", "set,model,by,range,texts,"),
  PAGE(
      "report.html",
      """
      <!doctype html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Wildling evaluation</title>
      """);

  private final String fileName;
  private final String start;

  ReportFile(String fileName, String start) {
    this.fileName = fileName;
    this.start = start;
  }

  public Path in(Path folder) {
    return folder.resolve(fileName);
  }

  public FileKind kind() {
    return new FileKind("part of a report", start);
  }

  static boolean isOne(Path file) throws IOException {
    for (ReportFile part : values()) {
      if (file.endsWith(part.fileName) && part.kind().matches(file)) {
        return true;
      }
    }
    return false;
  }
}
