package io.wildling.internal.dataset;

import io.wildling.internal.io.TextFiles;
import io.wildling.internal.parquet.Parquet;
import io.wildling.internal.support.BadInputException;
import io.wildling.internal.textfile.Reading;
import io.wildling.internal.textfile.TextRecords;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the shards that a user's paths stand for. Folders are walked in sorted order. */
public final class Shards {
  private static final Set<String> EXTENSIONS = Set.of("csv", "tsv", "tab", "jsonl", "ndjson");

  /** Spark and its like hide their own files with an underscore. */
  private static final Pattern NO_DATA =
      Pattern.compile("(?i)[._].*|(readme|licen[cs]e|notice)(\\..*)?");

  private static final int MAX_SKIPPED_SHOWN = 5;

  /** Tells what a run writes itself, which is never its input. */
  public interface OwnFiles {
    boolean include(Path path) throws IOException;
  }

  private final Reading reading;
  private final OwnFiles ownFiles;
  private final List<Shard> shards = new ArrayList<>();
  private final List<Path> skipped = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();

  private Shards(Reading reading, OwnFiles ownFiles) {
    this.reading = reading;
    this.ownFiles = ownFiles;
  }

  /** No path at all, or {@code -}, is standard input. */
  public static List<Shard> find(
      List<Path> paths, InputStream standardInput, Reading reading, OwnFiles ownFiles)
      throws IOException {
    Shards found = new Shards(reading, ownFiles);
    for (Path path : paths.isEmpty() ? List.of(Path.of("-")) : paths) {
      if (path.toString().equals("-")) {
        found.shards.add(new Shard.Piped("standard input", Path.of("stdin"), standardInput));
      } else if (Files.isDirectory(path)) {
        found.addNamedFolder(path, paths.size() == 1 ? Path.of("") : nameOf(path));
      } else {
        found.addNamedFile(path);
      }
    }
    if (!found.skipped.isEmpty()) {
      reading.notes().accept(found.describeSkipped());
    }
    return withDistinctPlaces(found.shards);
  }

  private void addNamedFile(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      addFile(file, nameOf(file));
    } else if (Files.exists(file)) {
      shards.add(
          new Shard.Piped(file.toString(), nameOf(file), new FileInputStream(file.toFile())));
    } else {
      // It may lie in an archive. If not, the run stops before it has begun on other files.
      Shard member = new Shard.File(file, nameOf(file));
      member.open(reading.quietly()).close();
      shards.add(member);
    }
  }

  private void addNamedFolder(Path folder, Path place) throws IOException {
    int before = shards.size();
    boolean isNew = !seen.contains(folder.toRealPath());
    addFolder(folder, place);
    if (isNew && shards.size() == before) {
      throw new BadInputException(
          folder
              + ": holds no files of records, such as .parquet, .jsonl or .csv"
              + (skipped.isEmpty() ? "" : "; " + describeSkipped()));
    }
  }

  private void addFolder(Path folder, Path place) throws IOException {
    if (!seen.add(folder.toRealPath())) {
      return;
    }
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      entries = listed.sorted().toList();
    }
    for (Path entry : entries) {
      if (ownFiles.include(entry)) {
        continue;
      }
      if (NO_DATA.matcher(nameOf(entry).toString()).matches()) {
        skipped.add(entry);
      } else if (Files.isDirectory(entry)) {
        addFolder(entry, place.resolve(nameOf(entry)));
      } else if (holdsRecords(entry)) {
        addFile(entry, place.resolve(nameOf(entry)));
      } else {
        skipped.add(entry);
      }
    }
  }

  /** By the path and not by what it links to, since a download cache links equal shards to one. */
  private void addFile(Path file, Path place) {
    if (seen.add(absolute(file))) {
      shards.add(new Shard.File(file, place));
    }
  }

  private boolean holdsRecords(Path file) throws IOException {
    String extension = TextRecords.extension(file);
    if (extension.equals("txt")) {
      return reading.plainLines() != Reading.PlainLines.NEVER;
    }
    if (extension.equals("json")) {
      return !isMetadata(file);
    }
    return EXTENSIONS.contains(extension) || Parquet.isOne(file);
  }

  /** Such as dataset_info.json: one JSON value, which cannot be read as a record. */
  private boolean isMetadata(Path file) throws IOException {
    try (BufferedReader in = TextFiles.open(file, StandardCharsets.ISO_8859_1)) {
      List<String> lines = TextFiles.peek(in);
      if (lines.stream().filter(line -> line.startsWith("{")).count() > 1) {
        return false;
      }
    }
    try {
      new Shard.File(file, file).open(reading.quietly()).close();
      return false;
    } catch (BadInputException noRecords) {
      return true;
    }
  }

  private String describeSkipped() {
    int more = skipped.size() - MAX_SKIPPED_SHOWN;
    return "skipped what is hidden or holds no records: "
        + skipped.stream()
            .limit(MAX_SKIPPED_SHOWN)
            .map(Path::toString)
            .collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  /** Where names repeat, as in 2023/part-0 and 2024/part-0, the folders tell the shards apart. */
  private static List<Shard> withDistinctPlaces(List<Shard> shards) {
    if (shards.stream().map(Shard::place).distinct().count() == shards.size()) {
      return shards;
    }
    List<Path> files =
        shards.stream()
            .flatMap(shard -> shard instanceof Shard.File file ? Stream.of(file.path()) : null)
            .map(Shards::absolute)
            .toList();
    if (files.size() < shards.size()) {
      throw new IllegalArgumentException("a pipe has the same name as another input");
    }
    Path common =
        Stream.iterate(files.get(0), path -> path != null, Path::getParent)
            .filter(folder -> files.stream().allMatch(file -> file.startsWith(folder)))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("two inputs have the same name"));
    return shards.stream()
        .map(shard -> ((Shard.File) shard).path())
        .<Shard>map(path -> new Shard.File(path, common.relativize(absolute(path))))
        .toList();
  }

  private static Path nameOf(Path path) {
    Path name = absolute(path).getFileName();
    return name == null ? Path.of("") : name;
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
