package io.wildling.tika;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.metadata.filter.MetadataFilter;
import org.junit.jupiter.api.Test;

class Tika4Test {
  @Test
  void theFilterInTheComponentIndexRuns() throws Exception {
    Properties index = new Properties();
    index.load(
        Files.newBufferedReader(Path.of("src/main/resources/META-INF/tika/metadata-filters.idx")));
    String name = index.getProperty("wildling-metadata-filter").split(":", -1)[0];
    Metadata metadata = new Metadata();
    metadata.set(TikaCoreProperties.TIKA_CONTENT, "Die Kinder spielen gern im Garten.");
    Class.forName(name)
        .asSubclass(MetadataFilter.class)
        .getConstructor()
        .newInstance()
        .filter(new ArrayList<>(List.of(metadata)));
    assertThat(metadata.get(TikaCoreProperties.TIKA_DETECTED_LANGUAGE)).isEqualTo("de");
    assertThat(metadata.get(TikaCoreProperties.TIKA_DETECTED_LANGUAGE_CONFIDENCE))
        .isEqualTo("HIGH");
  }
}
