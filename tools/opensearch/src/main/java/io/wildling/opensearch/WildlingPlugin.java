package io.wildling.opensearch;

import java.util.Map;
import org.opensearch.ingest.Processor;
import org.opensearch.plugins.IngestPlugin;
import org.opensearch.plugins.Plugin;

/** Adds the ingest processor {@code wildling}. */
public final class WildlingPlugin extends Plugin implements IngestPlugin {
  /** For OpenSearch, which makes it from the plugin's descriptor. */
  public WildlingPlugin() {}

  @Override
  public Map<String, Processor.Factory> getProcessors(Processor.Parameters parameters) {
    return Map.of(
        LanguageProcessor.TYPE,
        (others, tag, description, config) ->
            new LanguageProcessor(tag, description, config, parameters.scriptService));
  }
}
