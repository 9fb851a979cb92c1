package io.wildling.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.wildling.Detection;
import io.wildling.Span;
import io.wildling.cli.answer.Answer;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** How {@code detect} prints its answers. */
enum AnswerFormat {
  /** Rows of {@code tag, confidence}, then {@code start-end, tag}; side by side if on one line. */
  TSV {
    @Override
    String render(List<Answer> answers, boolean oneLineEach) {
      char rowEnd = oneLineEach ? '\t' : '\n';
      StringBuilder text = new StringBuilder();
      for (Answer answer : answers) {
        List<Detection> top = answer.top();
        for (Detection detection : top == null || top.isEmpty() ? List.of(answer.best()) : top) {
          text.append(detection.tag()).append('\t');
          text.append(Answer.decimal(detection.confidence())).append(rowEnd);
        }
        for (Span span : answer.spans() == null ? List.<Span>of() : answer.spans()) {
          text.append(range(span)).append(span.tag()).append(rowEnd);
        }
        for (Span word : answer.words() == null ? List.<Span>of() : answer.words()) {
          List<String> likely =
              word.ranking().stream()
                  .map(d -> d.tag() + ':' + Answer.decimal(d.confidence()))
                  .toList();
          text.append(range(word))
              .append(likely.isEmpty() ? word.tag() : String.join(" ", likely))
              .append(rowEnd);
        }
        if (answer.shares() != null) {
          answer
              .shares()
              .forEach(
                  (tag, share) ->
                      text.append(
                          String.format(Locale.ROOT, "%.1f%%\t%s%c", 100 * share, tag, rowEnd)));
        }
        text.setCharAt(text.length() - 1, '\n');
      }
      return text.toString();
    }

    @Override
    String render(Detection answer, Path file) {
      return answer.tag()
          + "\t"
          + Answer.decimal(answer.confidence())
          + "\t"
          + file.toString().replaceAll("\\p{Cc}", "?")
          + "\n";
    }
  },
  JSONL {
    @Override
    String render(Detection answer, Path file) throws IOException {
      String path =
          new String(
              com.fasterxml.jackson.core.io.JsonStringEncoder.getInstance()
                  .quoteAsString(file.toString()));
      return "{\"path\":\""
          + path
          + "\","
          + render(List.of(new Answer(answer, null, null, null, null)), true).substring(1);
    }

    @Override
    String render(List<Answer> answers, boolean oneLineEach) throws IOException {
      StringWriter text = new StringWriter();
      try (JsonGenerator json = new JsonFactory().setRootValueSeparator("").createGenerator(text)) {
        for (Answer answer : answers) {
          answer.write(json);
          json.writeRaw('\n');
        }
      }
      return text.toString();
    }
  };

  abstract String render(List<Answer> answers, boolean oneLineEach) throws IOException;

  /** One line for a file. */
  abstract String render(Detection answer, Path file) throws IOException;

  private static String range(Span span) {
    return span.start() + "-" + span.end() + "\t";
  }
}
