package io.wildling.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Times a Java peer in a process of its own, where no other's heap or garbage slows it. */
public final class Worker implements AutoCloseable {
  private final Process process;
  private final BufferedReader answers;
  private final PrintWriter requests;

  /** Takes a peer's name or a compiled model's path, and texts without line breaks. */
  Worker(String peer, Path texts) throws IOException {
    process =
        new ProcessBuilder(
                Texts.java(
                    "-cp",
                    System.getProperty("java.class.path"),
                    Worker.class.getName(),
                    peer,
                    texts.toString()))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    answers = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
    requests = new PrintWriter(process.getOutputStream(), true, UTF_8);
  }

  public static void main(String[] args) throws IOException {
    String[] texts = Files.readAllLines(Path.of(args[1])).toArray(String[]::new);
    JavaPeer peer = JavaPeer.load(args[0]);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    while (in.readLine() != null) {
      System.out.println(peer.speed(texts));
    }
  }

  /** Texts a second, over about a second. */
  double speed() throws IOException {
    requests.println();
    return Double.parseDouble(String.valueOf(answers.readLine()));
  }

  @Override
  public void close() {
    process.destroy();
  }
}
