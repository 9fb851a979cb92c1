package io.wildling.bench;

import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.TestSet;
import io.wildling.internal.tag.Subtags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares Wildling with its peers on folders of {@code <tag>.txt} files, and prints Markdown.
 * Speed is taken in rounds in which the peers take turns, so that a busy machine slows all alike.
 */
public final class Comparison {
  /** Before a folder: joins its sentences into pages. */
  private static final String PAGES = "pages:";

  private static final int ROUNDS = 9;
  private static final int COLD_STARTS = 5;
  private static final int TEXTS_BEFORE_MEMORY = 3000;

  private final Map<String, Peer> peers = new LinkedHashMap<>();
  private final List<TestSet> sets = new ArrayList<>();

  private Comparison() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Comparison comparison = new Comparison();
    for (String folder : args) {
      comparison.sets.add(
          folder.startsWith(PAGES)
              ? Texts.pages(Texts.read(Path.of(folder.substring(PAGES.length()))))
              : Texts.read(Path.of(folder)));
    }
    Path driver = Path.of(System.getProperty("cld2", "cld2_driver"));
    for (String name :
        System.getProperty("peers", "Wildling,CLD2,Lingua,OpenNLP,Optimaize").split(",", -1)) {
      if (!name.equals("CLD2")) {
        comparison.peers.put(name, JavaPeer.load(name));
      } else if (Files.isExecutable(driver)) {
        comparison.peers.put(name, new Cld2Peer(driver));
      } else {
        System.out.println("CLD2 was skipped: it needs g++ and libcld2-dev.\n");
      }
    }
    String parts = System.getProperty("parts", "costs,accuracy,speed");
    if (parts.contains("costs")) {
      comparison.costs();
    }
    if (parts.contains("accuracy")) {
      comparison.accuracy();
    }
    if (parts.contains("speed")) {
      comparison.speed();
    }
  }

  private void costs() throws IOException, InterruptedException {
    header("Memory and start", List.of("retained MB", "first answer, ms"));
    Path texts = Files.createTempFile("texts", ".txt");
    Files.write(
        texts,
        sets.stream()
            .flatMap(set -> Stream.of(Texts.shuffled(set)).limit(TEXTS_BEFORE_MEMORY / sets.size()))
            .toList());
    for (Map.Entry<String, Peer> peer : peers.entrySet()) {
      List<Double> millis = new ArrayList<>();
      for (int i = 0; i < COLD_STARTS; i++) {
        millis.add(peer.getValue().firstAnswerMillis());
      }
      row(
          peer.getKey(),
          List.of(
              format("%,.1f", peer.getValue().megabytes(texts)),
              format("%,.0f", Texts.median(millis))));
    }
    Files.delete(texts);
  }

  private void accuracy() throws IOException, InterruptedException {
    Map<String, List<List<Peer.Answer>>> answers = new LinkedHashMap<>();
    Set<String> common = new HashSet<>();
    sets.forEach(set -> set.examples().forEach(example -> common.add(language(example.tag()))));
    for (Map.Entry<String, Peer> peer : peers.entrySet()) {
      List<List<Peer.Answer>> own = new ArrayList<>();
      for (TestSet set : sets) {
        own.add(
            peer.getValue().answers(set.examples().stream().map(TestSet.Example::text).toList()));
      }
      answers.put(peer.getKey(), own);
      // One that cannot list its languages is taken to have those that it ever answered.
      common.retainAll(
          Stream.concat(
                  peer.getValue().languages().stream(),
                  own.stream().flatMap(List::stream).map(Peer.Answer::tag))
              .distinct()
              .map(Comparison::language)
              .collect(Collectors.toSet()));
    }
    table(
        "Accuracy in percent, on all languages (on the " + common.size() + " that all peers have)",
        answers,
        common,
        metrics ->
            format("%.1f", 100 * metrics.accuracy())
                + format(" (%.1f)", 100 * metrics.accuracyOnKnown()));
    table(
        "Right and reliable / wrong yet reliable, in percent of all texts",
        answers,
        common,
        metrics ->
            format("%.1f", 100 * metrics.rightAndReliable())
                + format(" / %.1f", 100 * metrics.wrongYetReliable()));
  }

  private void table(
      String title,
      Map<String, List<List<Peer.Answer>>> answers,
      Set<String> common,
      Function<Metrics, String> cell) {
    header(title, names());
    answers.forEach(
        (peer, own) ->
            row(
                peer,
                IntStream.range(0, sets.size())
                    .mapToObj(i -> cell.apply(score(sets.get(i), own.get(i), common)))
                    .toList()));
  }

  private static Metrics score(TestSet set, List<Peer.Answer> answers, Set<String> common) {
    Metrics metrics =
        new Metrics(
            set.examples().stream()
                .map(TestSet.Example::tag)
                .distinct()
                .filter(tag -> !common.contains(language(tag)))
                .toList());
    for (int i = 0; i < answers.size(); i++) {
      metrics.add(
          set.examples().get(i).tag(),
          language(answers.get(i).tag()),
          answers.get(i).reliable() ? 1 : 0,
          "");
    }
    return metrics;
  }

  private void speed() throws IOException, InterruptedException {
    header("Texts a second on one thread (how many times as fast the first is)", names());
    Map<String, List<String>> cells = new LinkedHashMap<>();
    for (TestSet set : sets) {
      String[] texts = Texts.shuffled(set);
      Map<String, List<Double>> speeds = new LinkedHashMap<>();
      for (int round = 0; round < ROUNDS; round++) {
        for (Map.Entry<String, Peer> peer : peers.entrySet()) {
          speeds
              .computeIfAbsent(peer.getKey(), key -> new ArrayList<>())
              .add(peer.getValue().speed(texts));
        }
      }
      double first = Texts.median(speeds.values().iterator().next());
      speeds.forEach(
          (name, rounds) ->
              cells
                  .computeIfAbsent(name, key -> new ArrayList<>())
                  .add(
                      format("%,.0f", Texts.median(rounds))
                          + format(" (%.2f)", first / Texts.median(rounds))));
    }
    cells.forEach(Comparison::row);
  }

  private List<String> names() {
    return sets.stream().map(TestSet::name).toList();
  }

  private static String language(String tag) {
    return Subtags.isTagLike(tag) ? Subtags.language(Subtags.canonical(tag)) : tag;
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }

  private static void header(String title, List<String> columns) {
    System.out.println("\n" + title + ":\n");
    row("", columns);
    row("---", Collections.nCopies(columns.size(), "---:"));
  }

  private static void row(String name, List<String> cells) {
    System.out.println("| " + name + " | " + String.join(" | ", cells) + " |");
  }
}
