package io.wildling.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrInputDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The processor inside the chain that a new collection has. */
class SchemalessTest {
  private static final Path CONFIGSET = Path.of("src/test/resources/schemaless");

  @Test
  void aDocumentGetsItsLanguageAndItsNewFields(@TempDir Path home) throws Exception {
    Path conf = Files.createDirectories(home.resolve("core/conf"));
    for (String name : List.of("solrconfig.xml", "managed-schema.xml")) {
      Files.copy(CONFIGSET.resolve(name), conf.resolve(name));
    }
    Files.writeString(home.resolve("solr.xml"), "<solr/>");
    Files.writeString(home.resolve("core/core.properties"), "name=core");
    try (EmbeddedSolrServer solr = new EmbeddedSolrServer(home, "core")) {
      solr.add(new SolrInputDocument("body", "Die Kinder spielen im Garten.", "star count", "5"));
      solr.commit();
      List<SolrDocument> found = solr.query(new SolrQuery("language_s:de")).getResults();
      assertThat(found).hasSize(1);
      assertThat(found.get(0).get("star_count")).isEqualTo(5L);
    }
  }

  @Test
  void theManualShowsThisConfiguration() throws Exception {
    String shown =
        Pattern.compile("(?s)```xml\n(.*?)```")
            .matcher(Files.readString(Path.of("../../docs/solr.md")))
            .results()
            .findFirst()
            .map(block -> block.group(1))
            .orElseThrow();
    assertThat(CONFIGSET.resolve("solrconfig.xml")).content().containsIgnoringWhitespaces(shown);
  }
}
