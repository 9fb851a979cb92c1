package io.wildling.cli;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.cli.answer.Answer;
import io.wildling.internal.io.Decoding;
import io.wildling.internal.io.LineReader;
import io.wildling.internal.pipeline.Pipeline;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
      names = "--files",
      description = "Take the arguments for files and folders, and answer for each file.")
  private boolean files;

  @Option(names = "--lines", description = "Give one answer for each line, on one line.")
  private boolean lines;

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

  @Mixin private AdaptOption adapt = new AdaptOption();
  @Mixin private StreamOptions stream = new StreamOptions();
  @Mixin private DetectorOptions detectorOptions = new DetectorOptions();

  DetectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (file != null && !texts.isEmpty()) {
      throw new IllegalArgumentException("give either text or --file, not both");
    }
    Answer.Wanted wanted = new Answer.Wanted(top, spans, fine, words, shares);
    if (files && (texts.isEmpty() || lines || top > 0 || wanted.needsOffsets())) {
      throw new IllegalArgumentException(
          "--files takes one or more paths, and gives one language for each file");
    }
    if (adapt.isWanted() && !lines) {
      throw new IllegalArgumentException("--adapt learns from many texts; use it with --lines");
    }
    LanguageDetector detector = detectorOptions.build(terminal);
    if (files) {
      return new FileDetection(texts, detector, stream).run(terminal, format) ? 0 : 1;
    }
    if (texts.isEmpty()) {
      Decoding decoding =
          stream.decoding(
              text -> tags(detector, text), terminal::remark, lines ? terminal::warn : null);
      try (Reader in = StreamOptions.open(file, terminal, decoding)) {
        read(detector, wanted, in, StreamOptions.name(file));
      }
    } else {
      if (texts.stream()
          .allMatch(text -> text.matches("(?s).*[./\\\\].*") && new File(text).isFile())) {
        terminal.warn(
            "this is a file's name, and was detected as text; use --files or --file to read it");
      }
      String joined = String.join(lines ? "\n" : " ", texts);
      read(detector, wanted, new StringReader(lines ? joined + "\n" : joined), "the arguments");
    }
    return 0;
  }

  private List<String> tags(LanguageDetector detector, String text) {
    return (lines ? text.lines() : Stream.of(text))
        .map(part -> detector.detect(part).tag())
        .toList();
  }

  private void read(LanguageDetector detector, Answer.Wanted wanted, Reader in, String name)
      throws IOException {
    if (!lines) {
      terminal.print(format.render(List.of(whole(detector, wanted, in)), false));
      return;
    }
    AdaptOption.Adapted<String> adapted =
        adapt.apply(
            terminal,
            detector,
            file,
            linesOf(in, name),
            line -> line,
            sampler -> {
              try (Reader again =
                  StreamOptions.open(
                      file,
                      terminal,
                      stream.decoding(text -> tags(detector, text), note -> {}, stray -> {}))) {
                sampler.accept(linesOf(again, name));
              }
            });
    new Pipeline<String, String>(
            stream.threads(),
            batch ->
                format.render(
                    batch.stream().map(line -> wanted.of(adapted.detector(), line)).toList(), true),
            terminal::printNow)
        .run(adapted.source());
  }

  private static Pipeline.Source<String> linesOf(Reader in, String name) {
    LineReader reader = new LineReader(in, name);
    return new Pipeline.Source<>() {
      @Override
      public @Nullable String next() throws IOException {
        return reader.next();
      }

      @Override
      public boolean isReady() throws IOException {
        return reader.isReady();
      }

      @Override
      public int chars(String line) {
        return line.length();
      }
    };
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
