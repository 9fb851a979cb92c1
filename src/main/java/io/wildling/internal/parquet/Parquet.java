package io.wildling.internal.parquet;

import io.wildling.internal.records.Fields;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/**
 * Recognises and opens Parquet files. It is the one class here that works without Parquet's
 * libraries.
 */
public final class Parquet {
  /** What a Parquet file starts and ends with. */
  static final String MAGIC = "PAR1";

  private Parquet() {}

  /** Goes by the name, or else by both ends of the file: Hive's shards have no extension. */
  public static boolean isOne(Path file) throws IOException {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".parquet")) {
      return true;
    }
    byte[] magic = MAGIC.getBytes(StandardCharsets.US_ASCII);
    if (!Files.isRegularFile(file) || Files.size(file) < 3L * magic.length) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (!Arrays.equals(in.readNBytes(magic.length), magic)) {
        return false;
      }
      in.skipNBytes(Files.size(file) - 2L * magic.length);
      return Arrays.equals(in.readNBytes(magic.length), magic);
    }
  }

  /** Reads the file's schema, and finds the chosen fields in it. */
  public static RecordSource open(Path file, Fields.Chooser chooser) throws IOException {
    prepareLibraries(file);
    return new ParquetRecords(file, chooser);
  }

  /** The fields that {@link #open} would read. */
  public static Fields fields(Path file, Fields.Chooser chooser) throws IOException {
    prepareLibraries(file);
    return chooser.choose(file.toString(), Footer.read(file).schema().names());
  }

  private static void prepareLibraries(Path file) throws IOException {
    try {
      Class.forName(
          "org.apache.parquet.hadoop.ParquetFileWriter", false, Parquet.class.getClassLoader());
      ParquetLog.silence();
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      throw new BadInputException(
          file
              + ": only the command line reads Parquet; use it, or put its jar (the classifier"
              + " \"cli\") on the class path in place of the library, or export the file as JSON"
              + " Lines",
          e);
    }
  }
}
