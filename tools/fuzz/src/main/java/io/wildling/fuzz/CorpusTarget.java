package io.wildling.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.wildling.internal.corpus.Corpus;
import io.wildling.internal.corpus.CorpusFile;
import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.corpus.Sink;
import io.wildling.internal.support.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Any corpus file is either refused by name, or gives labelled texts and counts. */
public final class CorpusTarget implements Sink {
  private static final List<String> NAMES =
      List.of("de.txt", "de.csv", "de.tsv", "de.jsonl", "de.xml");

  /** Guessing the encoding would take nearly all the time. */
  private static final ReadOptions OPTIONS = ReadOptions.DEFAULT.withEncoding(ISO_8859_1);

  private CorpusTarget() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    Path path = Path.of(NAMES.get(Math.floorMod(input[0] - '0', NAMES.size())));
    Files.write(path, Arrays.copyOfRange(input, 1, input.length));
    try {
      for (CorpusFile file : new Corpus(List.of(path), OPTIONS).files()) {
        file.read(new CorpusTarget());
      }
    } catch (BadInputException refused) {
      if (!String.valueOf(refused.getMessage()).contains(path.toString())) {
        throw refused;
      }
    }
  }

  @Override
  public void text(String tag, String text) {
    count(tag, text, 1);
  }

  @Override
  public void count(String tag, String entry, long count) {
    if (tag.isBlank() || count < 0) {
      throw new IllegalStateException("tag \"" + tag + "\", count " + count);
    }
  }
}
