package io.wildling.tika;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.tika.config.TikaConfig;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Tika3Test {
  @Test
  void theFilterIsLoadedFromAConfiguration(@TempDir Path dir) throws Exception {
    Path config =
        Files.writeString(
            dir.resolve("config"),
            "<properties><metadataFilters><metadataFilter"
                + " class='io.wildling.tika.WildlingMetadataFilter'/></metadataFilters></properties>");
    Metadata metadata = new Metadata();
    metadata.set(TikaCoreProperties.TIKA_CONTENT, "Die Kinder spielen gern im Garten.");
    new TikaConfig(config).getMetadataFilter().filter(metadata);
    assertThat(metadata.get(TikaCoreProperties.TIKA_DETECTED_LANGUAGE)).isEqualTo("de");
    assertThat(metadata.get(TikaCoreProperties.TIKA_DETECTED_LANGUAGE_CONFIDENCE))
        .isEqualTo("HIGH");
  }
}
