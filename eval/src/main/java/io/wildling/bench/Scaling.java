package io.wildling.bench;

import io.wildling.LanguageDetector;
import io.wildling.internal.eval.TestSet;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.train.ModelCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Speed against the number of languages, on texts in the ten largest: with so many named as
 * candidates of the default model, with and without its prior, and compiled into a model of their
 * own. It also draws the plot.
 */
public final class Scaling {
  private static final List<Integer> COUNTS = List.of(10, 75, 277, 537);
  private static final int ROUNDS = 7;
  private static final List<String> COLOURS = List.of("#0072b2", "#009e73", "#d55e00");
  private static final List<String> LINES =
      List.of("named", "named, with the prior", "compiled alone");

  private Scaling() {}

  /** Takes the folder of the sets, and a work folder. */
  public static void main(String[] args) throws IOException {
    List<String> tags =
        ModelReader.bundled().languages().stream()
            .filter(language -> !language.isGarbage())
            .sorted(Comparator.comparingLong(language -> -language.webPages()))
            .map(LanguageInfo::tag)
            .toList();
    TestSet all = Texts.read(Path.of(args[0], "sentences"));
    String[] texts =
        Texts.shuffled(
            new TestSet(
                "",
                all.examples().stream()
                    .filter(example -> tags.subList(0, COUNTS.get(0)).contains(example.tag()))
                    .toList()));
    List<JavaPeer> peers = new ArrayList<>();
    for (int count : COUNTS) {
      List<String> chosen = tags.subList(0, count);
      Path file = Path.of(args[1], count + ".wild");
      if (count < tags.size()) {
        ModelCompiler.of(Path.of(System.getProperty("csv", "models/default")))
            .languages(chosen)
            .compile(file);
      }
      LanguageDetector own =
          count < tags.size()
              ? LanguageDetector.builder().model(file).build()
              : LanguageDetector.standard();
      LanguageDetector.Builder named = LanguageDetector.builder().languages(chosen);
      peers.add(JavaPeer.wildling(named.build()));
      peers.add(JavaPeer.wildling(named.builtInPrior(true).build()));
      peers.add(JavaPeer.wildling(own));
    }
    List<List<Double>> rounds =
        peers.stream().<List<Double>>map(peer -> new ArrayList<>()).toList();
    for (int i = 0; i < ROUNDS * peers.size(); i++) {
      rounds.get(i % peers.size()).add(peers.get(i % peers.size()).speed(texts));
    }
    double[] speeds = rounds.stream().mapToDouble(Texts::median).toArray();
    for (int i = 0; i < COUNTS.size(); i++) {
      System.out.printf(Locale.ROOT, "| %d |", COUNTS.get(i));
      for (int line = 0; line < LINES.size(); line++) {
        System.out.printf(Locale.ROOT, " %,.0f |", speeds[LINES.size() * i + line]);
      }
      System.out.println();
    }
    Files.writeString(Path.of(args[1], "speed.svg"), plot(speeds));
  }

  private static String plot(double[] speeds) {
    double top = 50_000 * Math.ceil(Arrays.stream(speeds).max().orElseThrow() / 50_000);
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 560 300' font-family='sans-serif'"
                + " font-size='13'>\n"
                + "<rect width='560' height='300' fill='#fff'/>\n");
    svg.append(text(10, 18, "start", "#000", "sentences a second"))
        .append(text(300, 292, "middle", "#000", "languages"));
    for (double speed = 0; speed <= top; speed += 50_000) {
      svg.append(
              String.format(Locale.ROOT, "<path d='M70 %.0fH540' stroke='#ddd'/>%n", y(speed, top)))
          .append(
              text(
                  64,
                  y(speed, top) + 4,
                  "end",
                  "#555",
                  String.format(Locale.ROOT, "%,.0f", speed)));
    }
    COUNTS.forEach(count -> svg.append(text(x(count), 272, "middle", "#555", count.toString())));
    for (int line = 0; line < LINES.size(); line++) {
      svg.append("<polyline fill='none' stroke-width='2.5' stroke='")
          .append(COLOURS.get(line))
          .append("' points='");
      for (int i = 0; i < COUNTS.size(); i++) {
        svg.append(
            String.format(
                Locale.ROOT,
                "%.0f,%.0f ",
                x(COUNTS.get(i)),
                y(speeds[LINES.size() * i + line], top)));
      }
      svg.append("'/>\n")
          .append(text(240 + 150 * line, 18, "end", COLOURS.get(line), LINES.get(line)));
    }
    return svg.append("</svg>\n").toString();
  }

  private static String text(double x, double y, String anchor, String colour, String content) {
    return String.format(
        Locale.ROOT,
        "<text x='%.0f' y='%.0f' text-anchor='%s' fill='%s'>%s</text>%n",
        x,
        y,
        anchor,
        colour,
        content);
  }

  private static double x(int count) {
    return 80 + 110 * Math.log(count / 10.0);
  }

  private static double y(double speed, double top) {
    return 255 - 220 * speed / top;
  }
}
