import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Cuts the jars of wildling-detect out of the compiled library: one with the default model, one
 * with the small model, and a bare one. They hold the classes that the package io.wildling can
 * reach, and the resources beside those, so there is no list of packages to keep up to date.
 */
public final class DetectJars {
  private static final String API = "io/wildling";
  private static final String MODEL = "io/wildling/internal/model/default.wild";

  /** What it leads to is left out: given a CSV model, it says that the compiler is missing. */
  private static final String LOADER = "io/wildling/internal/compile/ModelLoader.class";

  private static final long MAX_BARE_BYTES = 1_000_000;

  /** A class file spells out the name of every class that it uses. */
  private static final Pattern CLASS_NAME = Pattern.compile("io/wildling/[\\w/$]+");

  private DetectJars() {}

  /** Takes Maven's target folder, the version, and the time to give every entry. */
  public static void main(String[] args) throws IOException {
    Path target = Path.of(args[0]);
    String version = args[1];
    LocalDateTime time = OffsetDateTime.parse(args[2]).toLocalDateTime();
    Path classes = target.resolve("classes");

    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put("META-INF/MANIFEST.MF", manifest(version));
    entries.put("module-info.class", compileModule(target.resolve("detect"), classes, version));
    for (String name : detectionFiles(classes)) {
      entries.put(name, Files.readAllBytes(classes.resolve(name)));
    }

    String stem = "wildling-detect-" + version;
    Path bare = target.resolve(stem + "-bare.jar");
    write(bare, entries, time);
    if (Files.size(bare) > MAX_BARE_BYTES) {
      throw new IllegalStateException(bare + " has grown past " + MAX_BARE_BYTES + " bytes");
    }
    entries.put(MODEL, Files.readAllBytes(target.resolve("small").resolve(MODEL)));
    write(target.resolve(stem + "-small.jar"), entries, time);
    entries.put(MODEL, Files.readAllBytes(classes.resolve(MODEL)));
    write(target.resolve(stem + ".jar"), entries, time);
  }

  /** All that detection needs but the model, in the order of their names. */
  private static Set<String> detectionFiles(Path classes) throws IOException {
    Set<String> all;
    try (Stream<Path> paths = Files.walk(classes)) {
      all =
          paths
              .filter(Files::isRegularFile)
              .map(file -> classes.relativize(file).toString().replace('\\', '/'))
              .collect(Collectors.toSet());
    }
    Set<String> kept = reachableClasses(classes, all);
    Set<String> packages = kept.stream().map(DetectJars::folder).collect(Collectors.toSet());
    for (String name : all) {
      boolean belongsToItsPackage =
          !name.endsWith(".class") || name.endsWith("/package-info.class");
      if (name.startsWith("META-INF/")
          || (belongsToItsPackage && packages.contains(folder(name)))) {
        kept.add(name);
      }
    }
    kept.remove(MODEL);
    return kept;
  }

  private static Set<String> reachableClasses(Path classes, Set<String> all) throws IOException {
    Set<String> reached = new TreeSet<>();
    Deque<String> pending = new ArrayDeque<>();
    all.stream().filter(name -> folder(name).equals(API)).forEach(pending::add);
    while (!pending.isEmpty()) {
      String name = pending.pop();
      if (all.contains(name) && reached.add(name) && !name.equals(LOADER)) {
        String bytes = Files.readString(classes.resolve(name), StandardCharsets.ISO_8859_1);
        CLASS_NAME.matcher(bytes).results().forEach(use -> pending.add(use.group() + ".class"));
      }
    }
    return reached;
  }

  private static String folder(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('/')));
  }

  private static byte[] manifest(String version) {
    return String.join(
            "\r\n",
            "Manifest-Version: 1.0",
            "Implementation-Title: Wildling",
            "Implementation-Version: " + version,
            "")
        .getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] compileModule(Path folder, Path classes, String version)
      throws IOException {
    List<String> arguments =
        List.of(
            "--release=17",
            "--module-version=" + version,
            "--patch-module=io.wildling=" + classes,
            "-d",
            folder.toString(),
            folder.resolve("module-info.java").toString());
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    if (javac.run(System.out, System.err, arguments.toArray(String[]::new)) != 0) {
      throw new IllegalStateException("the module descriptor does not compile");
    }
    return Files.readAllBytes(folder.resolve("module-info.class"));
  }

  /** Stores the entries as they are, since inflating them would delay the first answer. */
  private static void write(Path jar, Map<String, byte[]> entries, LocalDateTime time)
      throws IOException {
    try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        CRC32 checksum = new CRC32();
        checksum.update(file.getValue());
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(file.getValue().length);
        entry.setCrc(checksum.getValue());
        entry.setTimeLocal(time);
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    }
  }
}
