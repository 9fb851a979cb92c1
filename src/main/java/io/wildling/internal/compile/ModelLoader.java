package io.wildling.internal.compile;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.csv.CsvModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Opens a model of either form. Only a CSV folder leads to third-party classes. */
public final class ModelLoader {
  private ModelLoader() {}

  public static Model load(Path path) throws IOException {
    return Files.isDirectory(path) ? compile(path) : ModelReader.read(path);
  }

  private static Model compile(Path folder) throws IOException {
    try {
      return new Compilation(new CsvModel(folder, null), List.of())
          .build(Compilation.DEFAULT_GUARD);
    } catch (NoClassDefFoundError e) {
      throw new IOException(
          folder
              + ": a CSV model needs io.wildling:wildling with its dependencies, and "
              + e.getMessage()
              + " is missing; add them, or compile the model first with \"wildling compile\"",
          e);
    }
  }
}
