package io.wildling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainCommandTest {
  @Test
  void aLanguageInTwoScriptsIsOneLanguageWithTwoTags(@TempDir Path dir) throws IOException {
    Path corpus =
        Fixtures.write(
            dir.resolve("corpus.csv"),
            "language,text\nde,Guten Tag\nsr,Добар дан\nsr-Latn,Dobar dan\n");
    Path model = dir.resolve("model");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String[] args = {"train", corpus.toString(), "--out", model.toString()};

    Main.run(args, InputStream.nullInputStream(), out, OutputStream.nullOutputStream());

    assertThat(out.toString(UTF_8))
        .isEqualTo("Trained de, sr, sr-Latn. Languages in " + model + ": 2, with 3 tags.\n");
  }
}
