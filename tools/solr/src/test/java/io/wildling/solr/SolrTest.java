package io.wildling.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrInputDocument;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Indexes into a real core and queries it. */
class SolrTest {
  private static final String GERMAN = "Die Kinder spielen gern im Garten hinter dem Haus.";
  private static final String FRENCH =
      "Les enfants aiment jouer dans le jardin derrière la maison de leurs parents.";
  private static final String NORWEGIAN =
      "Barna liker å leke i hagen bak huset, men de får ikke være ute etter middag.";

  private static EmbeddedSolrServer solr;

  @BeforeAll
  static void start(@TempDir Path home) throws IOException {
    Path conf = Files.createDirectories(home.resolve("core/conf"));
    for (String name : List.of("solrconfig.xml", "schema.xml")) {
      Files.copy(Path.of("src/test/resources", name), conf.resolve(name));
    }
    Files.writeString(home.resolve("solr.xml"), "<solr/>");
    Files.writeString(home.resolve("core/core.properties"), "name=core");
    solr = new EmbeddedSolrServer(home, "core");
  }

  @AfterAll
  static void stop() throws IOException {
    solr.close();
  }

  /** {@code parameters} are name=value, without "langid.", between ampersands. */
  private static SolrDocument index(String parameters, String... fields) throws Exception {
    return indexWith("langid", parameters, fields);
  }

  private static SolrDocument indexWith(String chain, String parameters, String... fields)
      throws Exception {
    SolrInputDocument document = new SolrInputDocument(fields);
    document.setField("id", "1");
    UpdateRequest request = new UpdateRequest().add(document);
    Stream.of(parameters.split("&", -1))
        .filter(p -> !p.isEmpty())
        .map(p -> p.split("=", 2))
        .forEach(p -> request.setParam(p[0].isEmpty() ? "langid" : "langid." + p[0], p[1]));
    request.setParam("update.chain", chain);
    request.process(solr);
    solr.commit();
    return solr.query(new SolrQuery("id:1")).getResults().get(0);
  }

  @Test
  void aDocumentIsFoundByItsLanguage() throws Exception {
    index("", "body", GERMAN);
    assertThat(solr.query(new SolrQuery("language:de")).getResults()).hasSize(1);
    assertThat(index("=false", "body", GERMAN).get("language")).isNull();
  }

  @Test
  void aGivenLanguageStaysUnlessItIsOverwritten() throws Exception {
    assertThat(index("", "body", GERMAN, "language", "fr").get("language")).isEqualTo("fr");
    assertThat(index("overwrite=true", "body", GERMAN, "language", "fr").get("language"))
        .isEqualTo("de");
  }

  @Test
  void doubtAndOtherLanguagesFallBack() throws Exception {
    assertThat(index("", "body", "42").get("language")).isNull();
    assertThat(index("threshold=0.9&fallback=xx", "body", "hotel").get("language")).isEqualTo("xx");
    assertThat(
            index("allowlist=fr,it&fallback=xx&fallbackFields=usual", "body", GERMAN, "usual", "it")
                .get("language"))
        .isEqualTo("it");
  }

  @Test
  void codesFollowTheParameters() throws Exception {
    assertThat(index("allowlist=no,de", "body", NORWEGIAN).get("language")).isEqualTo("no");
    assertThat(index("", "body", "請輸入您的電話號碼").get("language")).isEqualTo("zh");
    assertThat(index("lcmap=ja:cjk zh:cjk&map=true", "body", "請輸入您的電話號碼").getFieldNames())
        .contains("body_cjk");
  }

  @Test
  void fieldsMoveToTheirLanguage() throws Exception {
    assertThat(index("map=true", "body", GERMAN).getFieldNames())
        .containsExactlyInAnyOrder("id", "language", "body_de");
    SolrDocument mixed =
        index(
            "map=true&map.individual=true&map.keepOrig=true&langsField=languages",
            "title",
            GERMAN,
            "body",
            FRENCH);
    assertThat(mixed.getFieldNames()).contains("title", "title_de", "body", "body_fr");
    assertThat(mixed.getFieldValues("languages")).containsExactlyInAnyOrder("de", "fr");
    assertThat(
            index(
                    "map=true&map.pattern=b(.*)&map.replace=x$1_{lang}&map.lcmap=de:fr",
                    "body",
                    GERMAN)
                .get("xody_fr"))
        .isEqualTo(GERMAN);
  }

  @ParameterizedTest
  @CsvSource({
    "model=x.bin, does not support the parameter langid.model",
    "threshold=2, from 0 to 1",
    "lcmap=ja, write pairs",
    "map=true, 'body_nb, which the schema lacks'"
  })
  void refusesByName(String parameters, String message) {
    assertThatThrownBy(() -> index(parameters, "body", NORWEGIAN)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "allowlist=zh-cn,zh-tw, | 請輸入您的電話號碼 | zh-tw",
        "allowlist=zh-cn,zh-tw | 请输入您的电话号码 | zh-cn",
        "lcmap=zh-cn:cjk,zh-tw:cjk, | 请输入您的电话号码 | cjk",
        "map=true | 請輸入您的電話號碼 | zh-tw",
        "map=true&map.lcmap=zh-cn:cjk | 请输入您的电话号码 | zh-cn",
        "map=true&fl=usual | " + NORWEGIAN + " | no"
      })
  void solrsOwnCodesWork(String parameters, String text, String code) throws Exception {
    assertThat(index(parameters, "body", text, "usual", text).get("language")).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "allowlist=de,fr,no,zh-cn,zh-tw,",
        "allowlist=fr&fallback=xx&langsField=languages",
        "allowlist=de,zh-tw&fallback=fr&map=true",
        "allowlist=de&fallback=fr&map=true&map.keepOrig=true&map.overwrite=true",
        "lcmap=zh-cn:cjk zh-tw:cjk no:de&map=true&map.individual=true",
        "map=true&map.lcmap=zh-cn:cjk,zh-tw:cjk,no:fr"
      })
  void givesTheDocumentsThatSolrsOwnProcessorDoes(String parameters) throws Exception {
    for (String text :
        List.of(
            GERMAN, FRENCH, NORWEGIAN, "请输入您的电话号码，我们会尽快与您联系并确认订单。", "請輸入您的電話號碼，我們會盡快與您聯繫並確認訂單。")) {
      assertThat(indexWith("langid", parameters, "body", text, "body_de", "old").entrySet())
          .isEqualTo(indexWith("solr", parameters, "body", text, "body_de", "old").entrySet());
    }
  }

  @Test
  void aMappedFieldIsSet() throws Exception {
    assertThat(
            index("map=true&map.keepOrig=true&map.overwrite=true", "body", GERMAN, "body_de", "old")
                .get("body_de"))
        .isEqualTo(GERMAN);
  }
}
