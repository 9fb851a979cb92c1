package io.wildling.spark;

import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.train.LanguageTrainer;
import io.wildling.internal.train.count.HashCounter;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import scala.Tuple2;

/** What one partition counted of one language, as arrays that any serializer takes. */
final class PartialCounts implements Serializable {
  private static final long serialVersionUID = 1;

  /** Counts are handed on after so much text, which bounds a task's memory. */
  private static final long CHARS_PER_BATCH = 50_000_000;

  private final String[] words;
  private final long[] counts;
  private final String[] lines;
  private final long[] copies;

  private PartialCounts(LanguageTrainer trainer) {
    Map<String, Long> counted = new HashMap<>();
    Map<String, Long> held = new HashMap<>();
    trainer.export(counted::put, held::put);
    words = counted.keySet().toArray(String[]::new);
    counts = counted.values().stream().mapToLong(count -> count).toArray();
    lines = held.keySet().toArray(String[]::new);
    copies = held.values().stream().mapToLong(count -> count).toArray();
  }

  /** Counts texts that come with their language's number, a batch at a time. */
  static Iterator<Tuple2<Integer, PartialCounts>> of(Iterator<Tuple2<Integer, String>> texts) {
    return new Iterator<>() {
      private Iterator<Tuple2<Integer, PartialCounts>> batch = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        return batch.hasNext() || texts.hasNext();
      }

      @Override
      public Tuple2<Integer, PartialCounts> next() {
        batch = batch.hasNext() ? batch : countBatch(texts);
        return batch.next();
      }
    };
  }

  void addTo(LanguageTrainer trainer) {
    for (int i = 0; i < words.length; i++) {
      trainer.addWord("", 1, words[i], counts[i]);
    }
    for (int i = 0; i < lines.length; i++) {
      trainer.addLine("", 1, List.of(lines[i].split(" ", -1)), copies[i]);
    }
  }

  private static Iterator<Tuple2<Integer, PartialCounts>> countBatch(
      Iterator<Tuple2<Integer, String>> texts) {
    Map<Integer, LanguageTrainer> trainers = new TreeMap<>();
    Tokenizer tokenizer = new Tokenizer();
    for (long chars = 0; chars < CHARS_PER_BATCH && texts.hasNext(); ) {
      Tuple2<Integer, String> text = texts.next();
      trainers
          .computeIfAbsent(text._1(), language -> new LanguageTrainer("", HashCounter::new))
          .addLine("", 1, tokenizer.split(text._2()));
      chars += text._2().length();
    }
    return trainers.entrySet().stream()
        .map(entry -> new Tuple2<>(entry.getKey(), new PartialCounts(entry.getValue())))
        .iterator();
  }
}
