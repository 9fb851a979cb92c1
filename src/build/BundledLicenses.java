import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Gathers the licence of each library in the cli jar under META-INF/licenses/LIBRARY/, and fails
 * the build if one is missing. Most jars hold their own. For the others we keep a copy: NAME.txt
 * stands for the libraries NAME and NAME-*.
 */
public final class BundledLicenses {
  private static final Pattern LICENSE = Pattern.compile("META-INF/LICENSE[^/]*");
  private static final Pattern LEGAL_FILE = Pattern.compile("META-INF/[^/]*(LICENSE|NOTICE)[^/]*");

  private BundledLicenses() {}

  /**
   * Takes a file with the libraries' class path, the folder of our copies, the jar to write, and
   * the time to give every entry.
   */
  public static void main(String[] args) throws IOException {
    String[] jars = Files.readString(Path.of(args[0])).strip().split(File.pathSeparator);
    LocalDateTime time = OffsetDateTime.parse(args[3]).toLocalDateTime();
    Path copies = Path.of(args[1]);
    try (var out = new ZipOutputStream(Files.newOutputStream(Path.of(args[2])))) {
      for (Path jar : Stream.of(jars).map(Path::of).toList()) {
        // A Maven repository keeps a jar in LIBRARY/VERSION/.
        String library = jar.getParent().getParent().getFileName().toString();
        Map<String, byte[]> texts = legalFiles(jar);
        if (texts.keySet().stream().noneMatch(LICENSE.asMatchPredicate())) {
          texts.put("META-INF/LICENSE", Files.readAllBytes(copyFor(library, copies)));
        }
        for (Map.Entry<String, byte[]> text : texts.entrySet()) {
          String name = Path.of(text.getKey()).getFileName().toString();
          ZipEntry entry = new ZipEntry("META-INF/licenses/" + library + "/" + name);
          entry.setTimeLocal(time);
          out.putNextEntry(entry);
          out.write(text.getValue());
        }
      }
    }
  }

  private static Map<String, byte[]> legalFiles(Path jar) throws IOException {
    Map<String, byte[]> texts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (LEGAL_FILE.matcher(entry.getName()).matches()) {
          texts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
        }
      }
    }
    return texts;
  }

  private static Path copyFor(String library, Path copies) throws IOException {
    for (int end = library.length(); end > 0; end = library.lastIndexOf('-', end - 1)) {
      Path copy = copies.resolve(library.substring(0, end) + ".txt");
      if (Files.exists(copy)) {
        return copy;
      }
    }
    throw new IOException(
        library + " holds no licence text: add it as " + copies.resolve(library + ".txt"));
  }
}
