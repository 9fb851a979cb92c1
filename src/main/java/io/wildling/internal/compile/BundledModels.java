package io.wildling.internal.compile;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelWriter;
import io.wildling.internal.model.csv.CsvModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The build's step that compiles the jars' two models, unless nothing they depend on changed. */
public final class BundledModels {
  private static final long SMALL_BYTES = 6_000_000;
  private static final String RESOURCE = "io/wildling/internal/model/default.wild";
  private static final List<String> PACKAGES =
      List.of("binary", "compile", "hash", "io", "model", "score", "tag", "text");

  private BundledModels() {}

  /** Takes the CSV model's folder and Maven's target folder. */
  public static void main(String[] args) throws IOException {
    Path csv = Path.of(args[0]);
    Path target = Path.of(args[1]);
    Path standard = target.resolve("classes").resolve(RESOURCE);
    Path small = target.resolve("small").resolve(RESOURCE);
    Path stamp = target.resolve("models.stamp");
    CRC32 inputs = new CRC32();
    addFiles(inputs, csv);
    for (String name : PACKAGES) {
      addFiles(inputs, target.resolve("classes/io/wildling/internal").resolve(name));
    }
    String current = Long.toHexString(inputs.getValue());
    if (Stream.of(standard, small, stamp).allMatch(Files::exists)
        && Files.readString(stamp).equals(current)) {
      return;
    }
    Files.deleteIfExists(stamp);
    Compilation compilation = new Compilation(new CsvModel(csv, null), List.of());
    CompletableFuture<Model> smallModel =
        CompletableFuture.supplyAsync(
            () ->
                compilation.build(SMALL_BYTES, Compilation.DEFAULT_GUARD, Compilation.Parts.BOTH));
    ModelWriter.write(compilation.build(Compilation.DEFAULT_GUARD), standard);
    ModelWriter.write(smallModel.join(), small);
    Files.writeString(stamp, current);
  }

  private static void addFiles(CRC32 checksum, Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        if (!file.endsWith(RESOURCE) && !file.endsWith("trust.csv")) {
          checksum.update(Files.readAllBytes(file));
        }
      }
    }
  }
}
