package io.wildling.internal.model;

import io.wildling.internal.binary.BinaryFormat;
import io.wildling.internal.binary.BinaryReader;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.support.Resources;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Tokenizer;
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
import java.util.Optional;

/** Reads what {@link ModelWriter} wrote, and refuses anything else. */
public final class ModelReader {
  static final BinaryFormat FORMAT = new BinaryFormat("a compiled model", "WILDLING", 6);

  private static final String BUNDLED = "/io/wildling/internal/model/default.wild";

  private static final boolean IS_BUNDLED = Resources.exists(BUNDLED);

  private ModelReader() {}

  public static Model read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), Files.size(file), true);
    }
  }

  public static Model read(URL resource) throws IOException {
    return read(resource, true);
  }

  /** Reads a stream to its end, and leaves it open. */
  public static Model read(InputStream stream) throws IOException {
    return read(stream, "the model's stream", BinaryReader.UNKNOWN_SIZE, true);
  }

  /**
   * The model inside the jar, which is read on first use.
   *
   * @throws IllegalStateException if the jar has none
   */
  public static Model bundled() {
    requireBundled();
    return Bundled.MODEL;
  }

  /** Asked before any holder's initialiser runs, because one that fails says why only once. */
  public static void requireBundled() {
    if (!IS_BUNDLED) {
      throw new IllegalStateException(
          "Wildling's jar has no model: depend on io.wildling:wildling-detect without the"
              + " classifier bare, or give a model to LanguageDetector.builder().model(...). If the"
              + " jar was repackaged, keep "
              + BUNDLED.substring(1));
    }
  }

  private static final class Bundled implements Resources.Use<Model> {
    static final Model MODEL = Resources.read(BUNDLED, new Bundled());

    @Override
    public Model apply(URL resource) throws IOException {
      return read(resource, false);
    }
  }

  public static Model read(byte[] bytes, String name) throws IOException {
    return read(new ByteArrayInputStream(bytes), name, bytes.length, true);
  }

  private static Model read(URL resource, boolean strict) throws IOException {
    URLConnection connection = resource.openConnection();
    try (InputStream in = connection.getInputStream()) {
      long size = connection.getContentLengthLong();
      return read(in, resource.toString(), size < 0 ? BinaryReader.UNKNOWN_SIZE : size, strict);
    }
  }

  private static Model read(InputStream stream, String name, long size, boolean strict)
      throws IOException {
    BinaryReader in = new BinaryReader(new BufferedInputStream(stream), name, size, strict);
    int version = FORMAT.readHeader(in);
    GuardKind guard = GuardKind.readKind(in);
    int tokenizer = version == 1 ? 1 : in.readInt();
    if (tokenizer < 1 || tokenizer > Tokenizer.VERSION) {
      throw new IOException(
          name
              + ": at byte 24: tokenizer: "
              + BinaryFormat.complaint(tokenizer, Tokenizer.VERSION));
    }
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
              version == 1 ? 0 : in.readLong(),
              version == 1 ? LanguageInfo.Role.LANGUAGE : readRole(in)));
    }
    in.require(!languages.isEmpty(), "there is no language");
    Calibration calibration =
        version < 4 ? OldFormats.readCalibration(in, version) : Calibration.read(in);
    List<ScriptModel> scripts = new ArrayList<>();
    for (int left = in.readCount(32), previous = 0; left > 0; left--) {
      int script = in.readInt();
      in.require(Scripts.exists(script), "a script number is out of range");
      in.require(script > previous, "the scripts are out of order");
      previous = script;
      scripts.add(
          version < 5
              ? OldFormats.readScript(in, version, guard, script, languages)
              : ScriptModel.read(
                  in, version, guard, script, ScriptLanguages.read(in, languages.size())));
    }
    in.verifyChecksum();
    return new Model(languages, scripts, guard, tokenizer, calibration);
  }

  private static LanguageInfo.Role readRole(BinaryReader in) throws IOException {
    Optional<LanguageInfo.Role> role = LanguageInfo.Role.of(in.readString());
    in.require(role.isPresent(), "unknown role");
    return role.get();
  }
}
