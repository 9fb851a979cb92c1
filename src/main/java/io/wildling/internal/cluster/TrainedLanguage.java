package io.wildling.internal.cluster;

import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.tag.LanguageInfo;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One language's pruned counts on their way to the driver, as arrays that any serializer takes. */
public final class TrainedLanguage implements Serializable {
  private static final long serialVersionUID = 1;

  private final String[] names;
  private final long speakers;
  private final long vocabulary;
  private final long webPages;
  private final LanguageInfo.Role role;
  private final int wordCount;
  private final String[] keys;
  private final long[] counts;
  private final String[] heldOut;
  private final String[] warnings;

  TrainedLanguage(Profile profile, List<String> warnings) {
    LanguageInfo info = profile.info();
    List<Row> rows = Stream.concat(profile.words().stream(), profile.grams().stream()).toList();
    this.names = new String[] {info.tag(), info.name(), info.script(), info.iso6393()};
    this.speakers = info.speakers();
    this.vocabulary = info.vocabulary();
    this.webPages = info.webPages();
    this.role = info.role();
    this.wordCount = profile.words().size();
    this.keys = rows.stream().map(Row::key).toArray(String[]::new);
    this.counts = rows.stream().mapToLong(Row::count).toArray();
    this.heldOut = profile.heldOut().toArray(String[]::new);
    this.warnings = warnings.toArray(String[]::new);
  }

  Profile profile() {
    return new Profile(
        new LanguageInfo(
            names[0], names[1], names[2], names[3], speakers, vocabulary, webPages, role),
        rows(0, wordCount),
        rows(wordCount, keys.length),
        List.of(heldOut));
  }

  List<String> warnings() {
    return List.of(warnings);
  }

  private List<Row> rows(int from, int to) {
    return IntStream.range(from, to).mapToObj(i -> new Row(keys[i], counts[i])).toList();
  }
}
