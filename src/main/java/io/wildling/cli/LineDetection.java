package io.wildling.cli;

import io.wildling.LanguageDetector;
import io.wildling.cli.answer.Answer;
import io.wildling.internal.dataset.ShardSample;
import io.wildling.internal.io.LineReader;
import io.wildling.internal.parallel.OrderedWork;
import io.wildling.internal.text.Sample;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code detect --lines}: an answer for each line of a text. */
final class LineDetection implements OrderedWork.Source<String> {
  private final LineReader lines;
  private final boolean isPipe;

  LineDetection(Reader in, String name, boolean isPipe) {
    this.lines = new LineReader(in, name);
    this.isPipe = isPipe;
  }

  /** An even sample of the lines; of a pipe, of its first ones. */
  List<String> sample() {
    Sample sample = new Sample();
    long chars = 0;
    try {
      for (String line;
          (!isPipe || ShardSample.hasRoom(lines.number(), chars)) && (line = next()) != null; ) {
        chars += line.length();
        if (sample.wantsNext()) {
          sample.take(line);
        }
      }
    } catch (IOException faultInTheInput) {
      // The run itself reports it, after it has answered the lines before it.
    }
    return sample.texts();
  }

  void answer(
      LanguageDetector detector,
      Answer.Wanted wanted,
      AnswerFormat format,
      int threads,
      Terminal terminal)
      throws IOException {
    new OrderedWork<String, String>(
            threads,
            batch ->
                format.render(batch.stream().map(line -> wanted.of(detector, line)).toList(), true),
            terminal::printNow)
        .run(this);
  }

  @Override
  public @Nullable String next() throws IOException {
    return lines.next();
  }

  @Override
  public boolean isReady() throws IOException {
    return !isPipe || lines.isReady();
  }

  @Override
  public int chars(String line) {
    return line.length();
  }
}
