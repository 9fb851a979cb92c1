package io.wildling.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
  /** A header and a block of data. */
  private static final int BYTES_PER_FILE = 1024;

  @TempDir Path dir;

  /** Each file holds its own name. */
  private Path tar(String... names) throws IOException {
    Path archive = dir.resolve("a.tar");
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(Files.newOutputStream(archive))) {
      for (String name : names) {
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(name.length());
        out.putArchiveEntry(entry);
        out.write(name.getBytes(UTF_8));
        out.closeArchiveEntry();
      }
    }
    return archive;
  }

  private static String read(Opener opener, Path file) throws IOException {
    try (BufferedReader in = opener.open(file, Decoding.strictly(UTF_8))) {
      return in.readLine();
    }
  }

  @Test
  void filesInTheirOrderTakeOnePass() throws IOException {
    Path archive = tar("c", "a", "b");
    List<Path> files = Archive.files(archive);
    try (Opener opener = new Opener()) {
      assertThat(read(opener, files.get(0))).isEqualTo("c");
      // A second pass would find this other archive.
      Files.move(archive, dir.resolve("moved.tar"));
      tar("other");
      for (Path file : files) {
        assertThat(List.of(read(opener, file), read(opener, file)))
            .containsOnly(file.getFileName().toString());
      }
    }
  }

  @Test
  void anEarlierFileIsFoundToo() throws IOException {
    Path archive = tar("a", "b");
    try (Opener opener = new Opener()) {
      assertThat(read(opener, archive.resolve("b"))).isEqualTo("b");
      assertThat(read(opener, archive.resolve("a"))).isEqualTo("a");
      assertThatIOException()
          .isThrownBy(() -> read(opener, archive.resolve("c")))
          .withMessageContaining("no such file in the archive");
    }
  }

  @Test
  void aCutAnywhereIsNoticed() throws IOException {
    Path archive = tar("a", "b");
    byte[] whole = Files.readAllBytes(archive);
    for (int length = 0; length <= 2 * BYTES_PER_FILE; length += 64) {
      Files.write(archive, Arrays.copyOf(whole, length));
      assertThatIOException()
          .isThrownBy(() -> Archive.files(archive))
          .withMessageMatching("(?i).*a.tar: .*truncated.*");
    }
  }
}
