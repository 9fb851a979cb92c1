package io.wildling.internal.compile;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelWriter;
import io.wildling.internal.model.csv.CsvModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The build's step that compiles the jars' models. Beside each it keeps a stamp, the checksum of
 * the CSV model and the code that made it, and it compiles only those whose stamp has changed.
 */
public final class BundledModels {
  private static final long SMALL_BYTES = 6_000_000;
  private static final String RESOURCE = "io/wildling/internal/model/default.wild";

  /** The internal packages that cannot change a model. Any other, such as a new one, counts. */
  private static final List<String> UNRELATED =
      List.of("audit", "corpus", "dataset", "eval", "output", "parquet", "textfile", "train");

  private enum Bundle {
    DEFAULT("classes"),
    SMALL("small");

    private final String folder;

    Bundle(String folder) {
      this.folder = folder;
    }

    Path file(Path target) {
      return target.resolve(folder).resolve(RESOURCE);
    }

    Path stamp(Path target) {
      return target.resolve(name().toLowerCase(Locale.ROOT) + "-model.stamp");
    }

    boolean isCurrent(Path target, String checksum) throws IOException {
      return Files.exists(file(target))
          && Files.exists(stamp(target))
          && Files.readString(stamp(target)).equals(checksum);
    }

    Model build(Compilation compilation) {
      return this == SMALL
          ? compilation.build(SMALL_BYTES, Compilation.DEFAULT_GUARD, Compilation.Parts.BOTH)
          : compilation.build(Compilation.DEFAULT_GUARD);
    }
  }

  private BundledModels() {}

  /** Takes the CSV model's folder, Maven's target folder, and a list such as "default,small". */
  public static void main(String[] args) throws IOException {
    Path csv = Path.of(args[0]);
    Path target = Path.of(args[1]);
    List<Bundle> wanted =
        Stream.of(args[2].toUpperCase(Locale.ROOT).split(",", -1)).map(Bundle::valueOf).toList();
    String checksum = checksum(csv, target.resolve("classes/io/wildling/internal"));
    List<Bundle> stale = new ArrayList<>();
    for (Bundle bundle : wanted) {
      if (!bundle.isCurrent(target, checksum)) {
        Files.deleteIfExists(bundle.stamp(target));
        stale.add(bundle);
      }
    }
    if (!stale.isEmpty()) {
      compile(csv, stale, target);
    }
    // Unchanged stamps too: their time tells the launcher when a build last came this far.
    for (Bundle bundle : wanted) {
      Files.writeString(bundle.stamp(target), checksum);
    }
  }

  private static void compile(Path csv, List<Bundle> bundles, Path target) throws IOException {
    Compilation compilation = new Compilation(new CsvModel(csv, null), List.of());
    List<CompletableFuture<Model>> models =
        bundles.stream()
            .map(bundle -> CompletableFuture.supplyAsync(() -> bundle.build(compilation)))
            .toList();
    for (int i = 0; i < bundles.size(); i++) {
      ModelWriter.write(models.get(i).join(), bundles.get(i).file(target));
    }
  }

  /** Of all that decides a compiled model: its CSV, and the classes of the internal packages. */
  static String checksum(Path csv, Path internal) throws IOException {
    CRC32 checksum = new CRC32();
    for (Path folder : List.of(csv, internal)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
          if (!file.endsWith(RESOURCE)
              && !file.endsWith("trust.csv")
              && UNRELATED.stream().map(internal::resolve).noneMatch(file::startsWith)) {
            checksum.update(Files.readAllBytes(file));
          }
        }
      }
    }
    return Long.toHexString(checksum.getValue());
  }
}
