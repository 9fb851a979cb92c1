package io.wildling.cli;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.cli.answer.Answer;
import io.wildling.internal.io.Decoding;
import io.wildling.internal.io.Rewindable;
import io.wildling.internal.io.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "detect",
    description = "Print the language of the arguments, a file or standard input.",
    customSynopsis = "wildling detect [OPTION...] [TEXT...]",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wildling detect \"Wo ist der Bahnhof?\"",
      "  wildling detect --lines --languages de,en,fr < queries.txt",
      "  wildling detect --files letters/"
    })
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
    if (!texts.isEmpty()) {
      detectArguments(detector, wanted);
    } else if (lines) {
      detectLines(detector, wanted);
    } else {
      Decoding decoding = stream.decoding(text -> tags(detector, text), terminal::remark, null);
      try (Reader in = StreamOptions.open(file, terminal, decoding)) {
        print(whole(detector, wanted, in));
      }
    }
    return 0;
  }

  private void detectArguments(LanguageDetector detector, Answer.Wanted wanted) throws IOException {
    if (texts.stream()
        .allMatch(text -> text.matches("(?s).*[./\\\\].*") && new File(text).isFile())) {
      terminal.warn(
          "this is a file's name, and was detected as text; use --files or --file to read it");
    }
    if (!lines) {
      print(whole(detector, wanted, new StringReader(String.join(" ", texts))));
      return;
    }
    String joined = String.join("\n", texts) + "\n";
    LanguageDetector adapted =
        adapt.isWanted()
            ? AdaptOption.adapt(detector, joined.lines().toList(), terminal)
            : detector;
    new LineDetection(new StringReader(joined), "the arguments", false)
        .answer(adapted, wanted, format, stream.threads(), terminal);
  }

  private void detectLines(LanguageDetector detector, Answer.Wanted wanted) throws IOException {
    String name = StreamOptions.name(file);
    InputStream pipe = StreamOptions.pipe(file, terminal);
    LanguageDetector adapted = detector;
    if (adapt.isWanted()) {
      Rewindable start = pipe == null ? null : new Rewindable(pipe);
      try (Reader in = openLines(start, detector, note -> {}, stray -> {})) {
        List<String> sample = new LineDetection(in, name, pipe != null).sample();
        adapted = AdaptOption.adapt(detector, sample, terminal);
      }
      pipe = start == null ? null : start.rewound();
    }
    try (Reader in = openLines(pipe, detector, terminal::remark, terminal::warn)) {
      new LineDetection(in, name, pipe != null)
          .answer(adapted, wanted, format, stream.threads(), terminal);
    }
  }

  private Reader openLines(
      @Nullable InputStream pipe,
      LanguageDetector detector,
      Consumer<String> notes,
      Consumer<String> strayWarnings)
      throws IOException {
    Decoding decoding = stream.decoding(text -> tags(detector, text), notes, strayWarnings);
    return pipe == null
        ? StreamOptions.open(file, terminal, decoding)
        : TextFiles.open(pipe, StreamOptions.name(file), decoding);
  }

  private void print(Answer answer) throws IOException {
    terminal.print(format.render(List.of(answer), false));
  }

  private List<String> tags(LanguageDetector detector, String text) {
    return (lines ? text.lines() : Stream.of(text))
        .map(part -> detector.detect(part).tag())
        .toList();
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
