package io.wildling.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Trains on made-up corpora in small heaps: how time and memory follow size and vocabulary. */
public final class TrainingScale {
  private static final String[] SYLLABLES =
      "ka lo mi ne su ta ri po ve da gu he an or is el".split(" ", -1);

  private TrainingScale() {}

  /** Takes the command-line jar and a scratch folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path work = Files.createDirectories(Path.of(args[1]));
    for (int[] shape :
        new int[][] {{3_000_000, 100_000}, {30_000_000, 100_000}, {6_000_000, 2_000_000}}) {
      Path corpus = write(work.resolve("made-up.txt"), shape[0], shape[1]);
      for (String counter : List.of("hash", "bonsai")) {
        List<String> command =
            Texts.java(
                "-Xmx96m",
                "-jar",
                args[0],
                "train",
                corpus.toString(),
                "--counter",
                counter,
                "--out",
                work.resolve(counter).toString());
        long start = System.nanoTime();
        String outcome = "trained";
        try {
          Texts.output(command);
        } catch (IOException e) {
          outcome = "failed";
        }
        System.out.printf(
            "%,d words, vocabulary %,d, %s, -Xmx96m: %s in %.1f s%n",
            shape[0], shape[1], counter, outcome, Texts.secondsSince(start));
      }
      Files.delete(corpus);
    }
  }

  private static Path write(Path file, int words, int vocabulary) throws IOException {
    Random random = new Random(1);
    try (var out = Files.newBufferedWriter(file)) {
      for (int i = 1; i <= words; i++) {
        long rest = (random.nextInt(vocabulary) * 0x9E3779B9L) & 0xFFFFFF;
        for (; rest > 0; rest /= SYLLABLES.length) {
          out.write(SYLLABLES[(int) (rest % SYLLABLES.length)]);
        }
        out.write(i % 12 == 0 ? '\n' : ' ');
      }
    }
    return file;
  }
}
