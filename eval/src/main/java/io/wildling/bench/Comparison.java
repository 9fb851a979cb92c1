package io.wildling.bench;

import io.wildling.internal.eval.Metrics;
import io.wildling.internal.eval.TestSet;
import io.wildling.internal.tag.Subtags;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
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

  private static final String CLD2 = "CLD2";
  private static final Path DRIVER = Path.of(System.getProperty("cld2", "cld2_driver"));
  private static final int WARM_UP_ROUNDS = 2;
  private static final int ROUNDS = 11;
  private static final int COLD_STARTS = 5;
  private static final int TEXTS_BEFORE_MEMORY = 3000;

  private final List<String> names = new ArrayList<>();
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
    for (String name :
        System.getProperty("peers", "Wildling,CLD2,Lingua,OpenNLP,Optimaize").split(",", -1)) {
      if (!name.equals(CLD2) || Files.isExecutable(DRIVER)) {
        comparison.names.add(name);
      } else {
        System.err.println("CLD2 was skipped: it needs g++ and libcld2-dev.");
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
    Table table = new Table("costs", "detector", "retained MB", "first answer, ms");
    Path texts = Files.createTempFile("texts", ".txt");
    Files.write(
        texts,
        sets.stream()
            .flatMap(set -> Stream.of(Texts.shuffled(set)).limit(TEXTS_BEFORE_MEMORY / sets.size()))
            .toList());
    for (String name : names) {
      Peer peer = peer(name);
      List<Double> millis = new ArrayList<>();
      for (int i = 0; i < COLD_STARTS; i++) {
        millis.add(peer.firstAnswerMillis());
      }
      table.row(
          shortName(name),
          List.of(
              Table.format("%,.1f", peer.megabytes(texts)),
              Table.format("%,.0f", Texts.median(millis))));
    }
    Files.delete(texts);
  }

  private void accuracy() throws IOException, InterruptedException {
    Map<String, List<List<Peer.Answer>>> answers = new LinkedHashMap<>();
    Set<String> common = new HashSet<>();
    sets.forEach(set -> set.examples().forEach(example -> common.add(language(example.tag()))));
    for (String name : names) {
      Peer peer = peer(name);
      List<List<Peer.Answer>> own = new ArrayList<>();
      for (TestSet set : sets) {
        own.add(peer.answers(set.examples().stream().map(TestSet.Example::text).toList()));
      }
      answers.put(name, own);
      // One that cannot list its languages is taken to have those that it ever answered.
      common.retainAll(
          Stream.concat(
                  peer.languages().stream(),
                  own.stream().flatMap(List::stream).map(Peer.Answer::tag))
              .distinct()
              .map(Comparison::language)
              .collect(Collectors.toSet()));
    }
    table(
        "peers",
        "accuracy, % (on the " + common.size() + " languages of all)",
        answers,
        common,
        metrics ->
            Table.format("%.1f", 100 * metrics.accuracy())
                + Table.format(" (%.1f)", 100 * metrics.accuracyOnKnown()));
    answers
        .values()
        .removeIf(own -> own.stream().flatMap(List::stream).noneMatch(Peer.Answer::reliable));
    table(
        "trust",
        "right and reliable / wrong yet reliable, %",
        answers,
        common,
        metrics ->
            Table.format("%.1f", 100 * metrics.rightAndReliable())
                + Table.format(" / %.1f", 100 * metrics.wrongYetReliable()));
  }

  private void table(
      String name,
      String corner,
      Map<String, List<List<Peer.Answer>>> answers,
      Set<String> common,
      Function<Metrics, String> cell) {
    Table table = new Table(name, columns(corner));
    answers.forEach(
        (peer, own) ->
            table.row(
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
    Map<String, List<String>> cells = new LinkedHashMap<>();
    for (TestSet set : sets) {
      Map<String, List<Double>> speeds = speedsByRound(Texts.shuffled(set));
      speeds.forEach(
          (name, own) ->
              cells
                  .computeIfAbsent(name, key -> new ArrayList<>())
                  .add(speedCell(own, speeds.getOrDefault(CLD2, List.of()))));
    }
    Table table = new Table("speed", columns("texts a second (times CLD2)"));
    cells.forEach((name, own) -> table.row(shortName(name), own));
  }

  private Map<String, List<Double>> speedsByRound(String[] texts)
      throws IOException, InterruptedException {
    Path file = Files.write(Files.createTempFile("texts", ".txt"), List.of(texts));
    Map<String, Worker> workers = new HashMap<>();
    Map<String, List<Double>> speeds = new LinkedHashMap<>();
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (String name : names) {
        if (!name.equals(CLD2) && !workers.containsKey(name)) {
          workers.put(name, new Worker(name, file));
        }
        Worker worker = workers.get(name);
        double speed = worker == null ? peer(name).speed(texts) : worker.speed();
        if (round >= 0) {
          speeds.computeIfAbsent(name, key -> new ArrayList<>()).add(speed);
        }
      }
    }
    workers.values().forEach(Worker::close);
    Files.delete(file);
    return speeds;
  }

  /** The median speed, and if CLD2 ran, the median of each round's ratio to it. */
  private static String speedCell(List<Double> own, List<Double> cld2) {
    String speed = Table.format("%,.0f", Texts.median(own));
    if (cld2.isEmpty()) {
      return speed;
    }
    List<Double> ratios =
        IntStream.range(0, ROUNDS).mapToObj(round -> own.get(round) / cld2.get(round)).toList();
    return speed + " (" + twoDigits(Texts.median(ratios)) + ")";
  }

  /** A compiled model goes by its file's name. */
  private static String shortName(String peer) {
    return Path.of(peer).getFileName().toString().replace(".wild", "");
  }

  private static String twoDigits(double ratio) {
    return BigDecimal.valueOf(ratio).round(new MathContext(2)).toPlainString();
  }

  private Peer peer(String name) throws IOException {
    return name.equals(CLD2) ? new Cld2Peer(DRIVER) : JavaPeer.load(name);
  }

  private List<String> columns(String corner) {
    return Stream.concat(Stream.of(corner), sets.stream().map(TestSet::name)).toList();
  }

  private static String language(String tag) {
    return Subtags.isTagLike(tag) ? Subtags.language(Subtags.canonical(tag)) : tag;
  }
}
