package io.wildling.internal.output;

import io.wildling.internal.io.TextFiles;
import io.wildling.internal.records.RecordFormat;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.textfile.TextRecords;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/** Records keep their format, so an output's name must not promise another. */
public final class OutputNames {
  private static final Map<String, RecordFormat> FORMATS =
      Map.of(
          "csv", RecordFormat.CSV,
          "tsv", RecordFormat.TSV,
          "tab", RecordFormat.TSV,
          "jsonl", RecordFormat.JSON_LINES,
          "ndjson", RecordFormat.JSON_LINES,
          "json", RecordFormat.JSON_LINES,
          "parquet", RecordFormat.PARQUET);

  private static final Set<String> NEVER_WRITTEN =
      Set.of(
          "xlsx", "xls", "ods", "arrow", "feather", "orc", "avro", "xml", "html", "pkl", "sqlite",
          "db", "duckdb", "zip", "tar", "tgz", "7z", "lz4", "br");

  private OutputNames() {}

  /** Whether a name that does not exist yet is meant for a file, rather than for a folder. */
  public static boolean isOfFile(Path name) {
    String extension = TextRecords.extension(name);
    return FORMATS.containsKey(extension)
        || NEVER_WRITTEN.contains(extension)
        || extension.equals("txt")
        || isCompressed(name);
  }

  static void requireFit(Path out, RecordSource source) throws BadInputException {
    String extension = TextRecords.extension(out);
    RecordFormat format = source.format();
    RecordFormat promised = FORMATS.get(extension);
    boolean isNamedAsInput = extension.equals(TextRecords.extension(Path.of(source.name())));
    boolean promisesAnother =
        promised == null ? NEVER_WRITTEN.contains(extension) : promised != format;
    if ((promisesAnother && !isNamedAsInput)
        || (format == RecordFormat.PARQUET && (isCompressed(out) || extension.equals("txt")))) {
      throw new BadInputException(
          out
              + ": the input is "
              + format.description()
              + ", and records keep their format; end the name with ."
              + format.extension());
    }
  }

  private static boolean isCompressed(Path name) {
    return !TextFiles.plainName(name).equals(String.valueOf(name.getFileName()));
  }
}
