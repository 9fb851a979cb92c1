package io.wildling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Made-up languages and small helpers for the tests. */
public final class Fixtures {
  public static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

  public static final Path FORMAT_2 = Path.of("src/test/resources/format-2");

  public static final Path FORMAT_3 = Path.of("src/test/resources/format-3");
  public static final Path FORMAT_6 = Path.of("src/test/resources/format-6");

  private Fixtures() {}

  /** Sentences of a language whose words are strung from these syllables, with Zipf's skew. */
  public static List<String> sentences(String syllables, int count, long seed) {
    String[] parts = syllables.split(" ", -1);
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<String> words = new ArrayList<>();
      for (int n = 5 + random.nextInt(6); n > 0; n--) {
        StringBuilder word = new StringBuilder();
        for (int rank = (int) Math.pow(5000, random.nextDouble()); rank > 0; rank /= parts.length) {
          word.append(parts[rank % parts.length]);
        }
        words.add(word.toString());
      }
      lines.add(String.join(" ", words));
    }
    return lines;
  }

  public static List<String> north(int count, long seed) {
    return sentences("brö sk ung vät ols gry hem dra", count, seed);
  }

  public static List<String> south(int count, long seed) {
    return sentences("la mi pé co ra nu ti sa", count, seed);
  }

  public static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Every file below a folder, by relative name, in hex. */
  public static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        contents.put(
            folder.relativize(file).toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
