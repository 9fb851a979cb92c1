package io.wildling.bench;

import io.wildling.cli.answer.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** CLD2 in C++, through the driver in src/main/cpp, which does its own timing. */
record Cld2Peer(Path driver) implements Peer {
  @Override
  public List<Answer> answers(List<String> texts) throws IOException, InterruptedException {
    return run("answers", texts)
        .lines()
        .map(line -> new Answer(line.substring(2), line.startsWith("1")))
        .toList();
  }

  @Override
  public double speed(String[] texts) throws IOException, InterruptedException {
    return Double.parseDouble(run("speed", List.of(texts)));
  }

  @Override
  public Collection<String> languages() {
    return List.of();
  }

  /** The whole process, since its tables are mapped when it starts. */
  @Override
  public double firstAnswerMillis() throws IOException, InterruptedException {
    long start = System.nanoTime();
    answers(List.of("Wo ist der Bahnhof?"));
    return 1000 * Texts.secondsSince(start);
  }

  @Override
  public double megabytes(Path texts) throws IOException, InterruptedException {
    return Double.parseDouble(run("memory", Files.readAllLines(texts)));
  }

  private String run(String task, List<String> texts) throws IOException, InterruptedException {
    Path file = Files.createTempFile("cld2", ".txt");
    try {
      Files.write(file, texts.stream().map(text -> text.replace('\n', ' ')).toList());
      return Texts.output(List.of(driver.toString(), task, file.toString()));
    } finally {
      Files.delete(file);
    }
  }
}
