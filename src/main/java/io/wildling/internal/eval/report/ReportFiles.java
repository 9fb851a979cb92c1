package io.wildling.internal.eval.report;

import io.wildling.internal.corpus.ReportFile;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes an evaluation's CSV files and its HTML page. */
public final class ReportFiles {
  private ReportFiles() {}

  /**
   * Refuses a folder in which the report would replace one of the {@code sets}, or a user's file.
   */
  public static void requireReplaceable(Path folder, List<Path> sets) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + ": is a file, where a folder is needed");
    }
    for (ReportFile part : ReportFile.values()) {
      Path file = part.in(folder);
      for (Path set : sets) {
        if (Files.exists(file) && Files.exists(set) && Files.isSameFile(file, set)) {
          throw new BadInputException(
              file + ": is a test set, so it is not overwritten; write elsewhere");
        }
      }
      part.kind().requireReplaceable(file);
    }
  }

  public static void write(Report report, Path folder) throws IOException {
    CsvTables tables = new CsvTables(report);
    write(ReportFile.SUMMARY, folder, tables.summary().toCsv());
    write(ReportFile.LANGUAGES, folder, tables.languages().toCsv());
    write(ReportFile.CONFUSIONS, folder, tables.confusions().toCsv());
    write(ReportFile.BINS, folder, tables.bins().toCsv());
    write(ReportFile.PAGE, folder, new HtmlPage(report).render());
  }

  private static void write(ReportFile part, Path folder, String content) throws IOException {
    part.kind().write(part.in(folder), out -> out.write(content.getBytes(StandardCharsets.UTF_8)));
  }
}
