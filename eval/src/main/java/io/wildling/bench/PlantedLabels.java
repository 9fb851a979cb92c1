package io.wildling.bench;

import io.wildling.LanguageDetector;
import io.wildling.internal.audit.Audit;
import io.wildling.internal.audit.Findings;
import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.eval.TestSet.Example;
import io.wildling.internal.textfile.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;

/** How many planted wrong labels {@code audit} puts near the top of its list. */
public final class PlantedLabels {
  private static final int ROWS = 3000;
  private static final int PLANTED = 100;
  private static final int READ = 150;
  private static final int TARGET = 90;
  private static final int ROUNDS = 10;

  private PlantedLabels() {}

  /** Takes the folder of the sets. */
  public static void main(String[] args) throws IOException {
    Path sets = Path.of(args[0]);
    List<Example> posts = Texts.read(sets.resolve("ud-social")).examples();
    Table table =
        new Table(
            "audit",
            "the rest are",
            "found, mean",
            "found, worst round",
            "other rows listed, mean");
    for (String filler : List.of("sentences", "word-pairs")) {
      List<Example> others = new ArrayList<>();
      for (String tag : tags(posts)) {
        Files.readAllLines(sets.resolve(filler).resolve(tag + ".txt"))
            .forEach(text -> others.add(new Example(tag, text)));
      }
      IntSummaryStatistics found = new IntSummaryStatistics();
      IntSummaryStatistics falseAlarms = new IntSummaryStatistics();
      for (int round = 0; round < ROUNDS; round++) {
        Random random = new Random(round);
        Collections.shuffle(others, random);
        List<Example> rows = new ArrayList<>(posts);
        rows.addAll(others.subList(0, ROWS - posts.size()));
        Collections.shuffle(rows, random);
        List<Findings.Suspect> listed = audit(rows, random).surest();
        int hits = (int) listed.stream().filter(suspect -> suspect.row() <= PLANTED).count();
        found.accept(hits);
        falseAlarms.accept(listed.size() - hits);
      }
      table.row(filler, found.getAverage(), found.getMin(), falseAlarms.getAverage());
      table.require(found.getMin() >= TARGET, "audit finds " + TARGET + " with " + filler);
    }
    table.finish();
  }

  /** Gives each of the first rows the label of another of the languages. */
  private static Findings audit(List<Example> rows, Random random) throws IOException {
    List<String> lines = new ArrayList<>(List.of("label,text"));
    for (Example row : rows) {
      String label = row.tag();
      while (lines.size() <= PLANTED && label.equals(row.tag())) {
        label = rows.get(random.nextInt(rows.size())).tag();
      }
      lines.add(label + ",\"" + row.text().replace("\"", "\"\"") + '"');
    }
    Path file = Files.write(Files.createTempFile("planted", ".csv"), lines);
    try {
      Reading reading =
          new Reading(ReadOptions.DEFAULT, Reading.PlainLines.NEVER, note -> {}, warning -> {});
      return new Audit(LanguageDetector.standard(), Audit.USUAL_CONFIDENCE, READ, 1)
          .of(file, reading);
    } finally {
      Files.delete(file);
    }
  }

  private static List<String> tags(List<Example> examples) {
    return examples.stream().map(Example::tag).distinct().toList();
  }
}
