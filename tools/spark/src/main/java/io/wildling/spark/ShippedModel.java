package io.wildling.spark;

import io.wildling.LanguageDetector;
import io.wildling.internal.cluster.Cluster;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A model's bytes. Spark unpacks a broadcast once in each executor, so it is loaded once there. */
final class ShippedModel implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;
  private transient volatile @Nullable LanguageDetector detector;

  /** Loads the model here first, so that a bad one fails on the driver. */
  ShippedModel(Path model) throws IOException {
    bytes = Cluster.compiled(model);
  }

  LanguageDetector detector() throws IOException {
    LanguageDetector loaded = detector;
    return loaded != null ? loaded : load();
  }

  private synchronized LanguageDetector load() throws IOException {
    LanguageDetector loaded = detector;
    if (loaded == null) {
      Path file = Files.createTempFile("wildling", ".wild");
      try {
        loaded = LanguageDetector.builder().model(Files.write(file, bytes)).build();
      } finally {
        Files.delete(file);
      }
      detector = loaded;
    }
    return loaded;
  }
}
