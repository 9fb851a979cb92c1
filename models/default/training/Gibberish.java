import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes the word lists of the garbage classes that are made by rule: java Gibberish.java FOLDER */
final class Gibberish {
  private static final int WORDS = 3000;

  private static final Map<String, List<String>> KEYBOARDS =
      Map.of(
          "qwerty", List.of("qwertyuiop", "asdfghjkl", "zxcvbnm"),
          "cyrillic", List.of("йцукенгшщзхъ", "фывапролджэ", "ячсмитьбю"),
          "arabic", List.of("ضصثقفغعهخحجد", "شسيبلاتنمكط", "ئءؤرىةوزظ"),
          "greek", List.of("ερτυθιοπ", "ασδφγηξκλ", "ζχψωβνμ"),
          "hebrew", List.of("קראטוןםפ", "שדגכעיחלךף", "זסבהנמצתץ"));

  private Gibberish() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    for (var keyboard : KEYBOARDS.entrySet()) {
      write(folder, keyboard.getKey(), random -> mash(keyboard.getValue(), random));
    }
    write(folder, "dna", random -> bases(random));
    write(folder, "numerals", random -> numeral(1 + random.nextInt(2100)));
  }

  private static void write(Path folder, String name, Function<Random, String> word)
      throws IOException {
    Random random = new Random(1);
    Files.write(
        folder.resolve("zxx-x-" + name + ".tsv"),
        IntStream.range(0, WORDS).mapToObj(i -> word.apply(random) + "\t1").toList());
  }

  /** Mostly the next key of a row, else the one before, any in the row, or any at all. */
  private static String mash(List<String> rows, Random random) {
    StringBuilder word = new StringBuilder();
    String row = rows.get(random.nextInt(rows.size()));
    int key = random.nextInt(row.length());
    for (int left = 5 + random.nextInt(8); left > 0; left--) {
      word.append(row.charAt(key));
      int move = random.nextInt(10);
      key += move < 4 ? 1 : -1;
      row = move >= 8 ? rows.get(random.nextInt(rows.size())) : row;
      key = move >= 6 || key < 0 || key >= row.length() ? random.nextInt(row.length()) : key;
    }
    return word.toString();
  }

  private static String bases(Random random) {
    StringBuilder word = new StringBuilder();
    random.ints(10 + random.nextInt(20), 0, 4).forEach(base -> word.append("acgt".charAt(base)));
    return word.toString();
  }

  private static String numeral(int number) {
    return "i"
        .repeat(number)
        .replace("iiiii", "v")
        .replace("vv", "x")
        .replace("xxxxx", "l")
        .replace("ll", "c")
        .replace("ccccc", "d")
        .replace("dd", "m")
        .replace("dcccc", "cm")
        .replace("cccc", "cd")
        .replace("lxxxx", "xc")
        .replace("xxxx", "xl")
        .replace("viiii", "ix")
        .replace("iiii", "iv");
  }
}
