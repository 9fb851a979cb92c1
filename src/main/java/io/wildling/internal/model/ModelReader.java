package io.wildling.internal.model;

import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.io.BinaryReader;
import io.wildling.internal.tag.LanguageInfo;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads what {@link ModelWriter} wrote, and refuses anything else. */
public final class ModelReader {
  private static final String BUNDLED = "default.wild";

  private ModelReader() {}

  public static Model read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), Files.size(file), true);
    }
  }

  public static Model read(URL resource) throws IOException {
    return read(resource, true);
  }

  /** The model inside the jar. */
  public static Model readBundled() throws IOException {
    URL resource = ModelReader.class.getResource(BUNDLED);
    if (resource == null) {
      throw new IOException(
          "the default model is missing: keep io/wildling/internal/model/"
              + BUNDLED
              + " when repackaging");
    }
    return read(resource, false);
  }

  public static Model read(byte[] bytes, String name) throws IOException {
    return read(new ByteArrayInputStream(bytes), name, bytes.length, true);
  }

  private static Model read(URL resource, boolean strict) throws IOException {
    URLConnection connection = resource.openConnection();
    try (InputStream in = connection.getInputStream()) {
      long size = connection.getContentLengthLong();
      return size < 0
          ? read(in.readAllBytes(), resource.toString())
          : read(in, resource.toString(), size, strict);
    }
  }

  private static Model read(InputStream stream, String name, long size, boolean strict)
      throws IOException {
    BinaryReader in = new BinaryReader(new BufferedInputStream(stream), name, size, strict);
    ModelWriter.FORMAT.readHeader(in);
    GuardKind guard = GuardKind.readKind(in);
    List<LanguageInfo> languages = new ArrayList<>();
    for (int left = in.readCount(32); left > 0; left--) {
      languages.add(
          new LanguageInfo(
              in.readString(),
              in.readString(),
              in.readString(),
              in.readString(),
              in.readLong(),
              in.readLong(),
              0,
              LanguageInfo.Role.LANGUAGE));
    }
    in.require(!languages.isEmpty(), "there is no language");
    Calibration calibration = Calibration.read(in);
    List<ScriptModel> scripts = new ArrayList<>();
    for (int left = in.readCount(32), previous = 0; left > 0; left--) {
      ScriptModel script = ScriptModel.read(in, guard, languages.size());
      in.require(script.script() > previous, "the scripts are out of order");
      previous = script.script();
      scripts.add(script);
    }
    in.verifyChecksum();
    return new Model(languages, scripts, guard, calibration);
  }
}
