package io.wildling.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.Fixtures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileKindTest {
  private static final FileKind NOTE = new FileKind("a note", "NOTE");

  @TempDir Path dir;

  private static FileKind.Content text(String text) {
    return out -> out.write(text.getBytes(UTF_8));
  }

  @Test
  void whatAKilledRunLeftIsClearedEvenIfItsProcessIdIsInUse() throws IOException {
    Fixtures.write(dir.resolve(".a.staged-" + ProcessHandle.current().pid() + "-1/new"), "half");
    NOTE.write(dir.resolve("a"), text("NOTE 1"));
    assertThat(dir.toFile().list()).containsExactly("a");
  }

  @Test
  void aBusyStagingDirectoryIsLeftAlone() throws IOException {
    Path lock = Fixtures.write(dir.resolve(".a.staged-999999999-1/lock"), "");
    try (FileChannel owner = FileChannel.open(lock, StandardOpenOption.WRITE)) {
      assertThat(owner.lock().isValid()).isTrue();
      NOTE.write(dir.resolve("a"), out -> NOTE.write(dir.resolve("a"), text("NOTE inner")));
    }
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder("a", ".a.staged-999999999-1");
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = dir.resolve("n".repeat(250));
    NOTE.write(file, text("NOTE 1"));
    assertThatThrownBy(
            () ->
                NOTE.write(
                    file,
                    out -> {
                      throw new IOException("failed");
                    }))
        .hasMessage("failed");
    assertThat(file).hasContent("NOTE 1");
    assertThat(dir.toFile().list()).hasSize(1);
  }

  @Test
  void aFullDiskIsReportedWithItsFile() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] bytes, int from, int length) throws IOException {
            write(0);
          }
        };
    assertThatThrownBy(() -> new NamedOutput(full, "m.wild").write(new byte[9]))
        .hasMessage("m.wild: No space left on device");
  }
}
