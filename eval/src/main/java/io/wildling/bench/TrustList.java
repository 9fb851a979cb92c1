package io.wildling.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wildling.eval.Evaluator;
import io.wildling.eval.Result;
import io.wildling.internal.io.TableReader;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.tag.LanguageInfo;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Brings the default model's {@code trust.csv} up to date. Its column {@code data} is kept as it
 * is.
 */
public final class TrustList {
  /** A tag's accuracy is from the first of these sets of whole sentences that has it. */
  private static final List<String> SETS =
      List.of("flores", "sentences", "udhr-more", "dakshina", "xsid");

  private TrustList() {}

  /** Takes the folder of the sets, and the file. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[1]);
    Map<String, String> kinds = new HashMap<>();
    try (BufferedReader in = TextFiles.open(file, UTF_8)) {
      for (TableReader table = TableReader.withColumns(in, args[1], "tag", "data");
          table.next(); ) {
        kinds.put(table.optional("tag"), table.optional("data"));
      }
    }
    Evaluator evaluator = Evaluator.create();
    SETS.forEach(set -> evaluator.set(Path.of(args[0], set)));
    List<Result> results = evaluator.run().results();
    try (CSVPrinter out =
        new CSVPrinter(
            Files.newBufferedWriter(file),
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get())) {
      out.printRecord("tag", "name", "vocabulary", "data", "accuracy", "measured_on");
      for (LanguageInfo language : ModelReader.bundled().languages()) {
        Optional<Result> result =
            results.stream().filter(each -> each.recall().containsKey(language.tag())).findFirst();
        if (!language.isGarbage()) {
          out.printRecord(
              language.tag(),
              language.name(),
              language.vocabulary(),
              kinds.getOrDefault(language.tag(), "not stated"),
              result
                  .map(
                      found ->
                          String.format(Locale.ROOT, "%.1f", found.recall().get(language.tag())))
                  .orElse("not measured"),
              result.map(Result::set).orElse(""));
        }
      }
    }
  }
}
