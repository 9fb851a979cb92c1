package io.wildling.cli;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.cli.answer.Answer;
import io.wildling.internal.io.BadInputException;
import io.wildling.internal.io.Decoder;
import io.wildling.internal.io.LineReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "detect",
    description = "Print the language of the arguments, a file or standard input.")
final class DetectCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "TEXT", description = "Joined into one text; with --lines, a line each.")
  private List<String> texts = new ArrayList<>();

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Read this file; - is standard input.")
  private @Nullable Path file;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.Encoding.class,
      description = "For input that is not UTF-8 or UTF-16, as in windows-1252.")
  private @Nullable Charset encoding;

  @Option(names = "--lines", description = "Give one answer for each line, on one line.")
  private boolean lines;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Threads for --lines; by default one for each processor.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Give the N most likely languages.")
  private int top;

  @Option(names = "--spans", description = "Give the parts in each language, in UTF-16 offsets.")
  private boolean spans;

  @Option(names = "--fine", description = "Let a span be as short as a word; implies --spans.")
  private boolean fine;

  @Option(names = "--shares", description = "Give each language's share of the text.")
  private boolean shares;

  @Option(names = "--words", description = "Give each word's likely languages.")
  private boolean words;

  @Option(names = "--format", paramLabel = "FORMAT", description = "tsv (the default) or jsonl.")
  private AnswerFormat format = AnswerFormat.TSV;

  @Mixin private DetectorOptions detectorOptions = new DetectorOptions();

  DetectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (file != null && !texts.isEmpty()) {
      throw new IllegalArgumentException("give either text or --file, not both");
    }
    LanguageDetector detector = detectorOptions.build(terminal);
    if (!texts.isEmpty()) {
      String joined = String.join(lines ? "\n" : " ", texts);
      read(detector, new StringReader(lines ? joined + "\n" : joined), "the arguments");
    } else if (file == null || file.toString().equals("-")) {
      decode(detector, terminal.in(), "standard input");
    } else if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": is a folder, not a file");
    } else {
      try (InputStream in = Files.newInputStream(file)) {
        decode(detector, in, file.toString());
      }
    }
    return 0;
  }

  private void decode(LanguageDetector detector, InputStream in, String name) throws IOException {
    read(detector, new Decoder(in, name, encoding, lines ? terminal::warn : null), name);
  }

  private void read(LanguageDetector detector, Reader in, String name) throws IOException {
    Answer.Wanted wanted = new Answer.Wanted(top, spans, fine, words, shares);
    if (lines) {
      new LinePipeline(terminal, threads)
          .run(
              new LineReader(in, name),
              batch ->
                  format.render(
                      batch.stream().map(line -> wanted.of(detector, line)).toList(), true));
    } else {
      terminal.print(format.render(List.of(whole(detector, wanted, in)), false));
    }
  }

  /** Only offsets need the text in memory. */
  private Answer whole(LanguageDetector detector, Answer.Wanted wanted, Reader in)
      throws IOException {
    if (wanted.needsOffsets()) {
      StringWriter text = new StringWriter();
      in.transferTo(text);
      return wanted.of(detector, text.toString());
    }
    if (top == 0) {
      return new Answer(detector.detect(in), null, null, null, null);
    }
    List<Detection> ranking = detector.rank(in);
    Detection best = ranking.isEmpty() ? detector.detect("") : ranking.get(0);
    return new Answer(best, ranking.stream().limit(top).toList(), null, null, null);
  }
}
