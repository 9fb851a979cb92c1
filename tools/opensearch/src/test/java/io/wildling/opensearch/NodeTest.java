package io.wildling.opensearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opensearch.Version;
import org.opensearch.common.settings.Settings;
import org.opensearch.env.Environment;
import org.opensearch.http.HttpServerTransport;
import org.opensearch.node.Node;
import org.opensearch.plugins.PluginInfo;

/** Unpacks the zip into a real node, which loads it with its jar-hell check, and runs pipelines. */
class NodeTest {
  private static Node node;
  private static int port;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    Path plugin = Files.createDirectories(home.resolve("plugins/wildling"));
    try (ZipFile zip = new ZipFile(System.getProperty("plugin"))) {
      for (ZipEntry entry : zip.stream().toList()) {
        Files.copy(zip.getInputStream(entry), plugin.resolve(entry.getName()));
      }
    }
    assertThat(plugin.toFile().list()).hasSize(3);
    Settings settings =
        Settings.builder()
            .put("path.home", home.toString())
            .put("node.name", "test")
            .put("discovery.type", "single-node")
            .put("network.host", "127.0.0.1")
            .put("http.port", 0)
            .put("transport.port", 0)
            .put("cluster.routing.allocation.disk.threshold_enabled", false)
            .build();
    node =
        new Node(
            new Environment(settings, null),
            modules("org.opensearch.transport.Netty4", "org.opensearch.script.mustache.Mustache"),
            true) {}.start();
    port =
        node.injector()
            .getInstance(HttpServerTransport.class)
            .boundAddress()
            .publishAddress()
            .getPort();
  }

  /** OpenSearch 2 takes its own modules as classes, and 3 as descriptors under other names. */
  @SuppressWarnings("unchecked")
  private static <T> List<T> modules(String... stems) throws ClassNotFoundException {
    List<Object> modules = new ArrayList<>();
    for (String stem : stems) {
      modules.add(
          Version.CURRENT.major == 2
              ? Class.forName(stem + "Plugin")
              : new PluginInfo(
                  stem, "", "1", Version.CURRENT, "21", stem + "ModulePlugin", List.of(), false));
    }
    return (List<T>) modules;
  }

  @AfterAll
  static void stop() throws IOException {
    node.close();
  }

  private static String send(String method, String path, String body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))
            .build();
    return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body();
  }

  @Test
  void anIndexedDocumentIsFoundByItsLanguage() throws Exception {
    send("PUT", "/_ingest/pipeline/p", "{'processors':[{'wildling':{'field':'text'}}]}");
    send("PUT", "/texts/_doc/1?pipeline=p&refresh=true", "{'text':'Wo ist der Bahnhof?'}");
    send("PUT", "/texts/_doc/2?pipeline=p&refresh=true", "{'text':['Où est la gare ?','Merci']}");
    assertThat(send("POST", "/texts/_search", "{'query':{'term':{'language':'fr'}}}"))
        .contains("\"_id\":\"2\"")
        .doesNotContain("Bahnhof");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        ",'target_field':'a.b','languages':['nl'] | 'text':'hotel' | \"b\":\"nl\"",
        ",'target_field':'{{to}}_lang','languages':['nl'] | 'text':'hotel','to':'a' |"
            + " \"a_lang\":\"nl\"",
        ",'min_confidence':0.9 | 'text':'hotel' | \"language\":\"und\"",
        ",'ignore_missing':true | 'other':1 | \"_source\":{\"other\":1}",
        "~~ | 'other':1 | field [text] not present",
        "~~ | 'text':1 | must hold text, but holds Integer",
        ",'languages':['jp'] | 'text':'a' | did you mean ja",
        ",'min_confidence':2 | 'text':'a' | from 0 to 1",
        ",'colour':'red' | 'text':'a' | [colour]"
      })
  void followsItsOptions(String options, String source, String expected) throws Exception {
    assertThat(
            send(
                "POST",
                "/_ingest/pipeline/_simulate",
                "{'pipeline':{'processors':[{'wildling':{'field':'text'"
                    + options
                    + "}}]},'docs':[{'_source':{"
                    + source
                    + "}}]}"))
        .contains(expected);
  }
}
