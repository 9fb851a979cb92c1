package io.wildling.internal.records;

/** The kinds of file that hold records. */
public enum RecordFormat {
  CSV("CSV", "csv"),
  TSV("TSV", "tsv"),
  JSON_LINES("JSON Lines", "jsonl"),
  LINES("plain lines", "txt"),
  PARQUET("Parquet", "parquet");

  private final String description;
  private final String extension;

  RecordFormat(String description, String extension) {
    this.description = description;
    this.extension = extension;
  }

  /** What messages call it. */
  public String description() {
    return description;
  }

  /** The usual end of a file's name, without the dot. */
  public String extension() {
    return extension;
  }
}
