package io.wildling.opensearch;

import io.wildling.LanguageDetector;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.opensearch.ingest.AbstractProcessor;
import org.opensearch.ingest.ConfigurationUtils;
import org.opensearch.ingest.IngestDocument;
import org.opensearch.script.ScriptService;
import org.opensearch.script.TemplateScript;

/** Writes the language of one field's text into another field. */
final class LanguageProcessor extends AbstractProcessor {
  static final String TYPE = "wildling";

  private final String field;
  private final TemplateScript.Factory targetField;
  private final boolean ignoreMissing;
  private final LanguageDetector detector;

  /** Takes its options out of {@code config}; OpenSearch refuses any that are left. */
  LanguageProcessor(
      String tag, String description, Map<String, Object> config, ScriptService scripts) {
    super(tag, description);
    field = ConfigurationUtils.readStringProperty(TYPE, tag, config, "field");
    targetField =
        ConfigurationUtils.compileTemplate(
            TYPE,
            tag,
            "target_field",
            ConfigurationUtils.readStringProperty(TYPE, tag, config, "target_field", "language"),
            scripts);
    ignoreMissing =
        ConfigurationUtils.readBooleanProperty(TYPE, tag, config, "ignore_missing", false);
    List<Object> languages = ConfigurationUtils.readOptionalList(TYPE, tag, config, "languages");
    LanguageDetector.Builder builder = LanguageDetector.builder();
    String option = "min_confidence";
    try {
      builder.minimumConfidence(Double.parseDouble(Objects.toString(config.remove(option), "0")));
      option = "languages";
      detector =
          (languages == null
                  ? builder
                  : builder.languages(languages.stream().map(String::valueOf).toList()))
              .build();
    } catch (IllegalArgumentException e) {
      throw ConfigurationUtils.newConfigurationException(TYPE, tag, option, e.getMessage());
    }
  }

  @Override
  public IngestDocument execute(IngestDocument document) {
    Object value = document.getFieldValue(field, Object.class, ignoreMissing);
    if (value == null && ignoreMissing) {
      return document;
    }
    List<?> values = value instanceof List<?> list ? list : Collections.singletonList(value);
    StringBuilder text = new StringBuilder();
    for (Object each : values) {
      if (!(each instanceof String string)) {
        throw new IllegalArgumentException(
            "field ["
                + field
                + "] must hold text, but holds "
                + (each == null ? "null" : each.getClass().getSimpleName()));
      }
      text.append(string).append('\n');
    }
    document.setFieldValue(document.renderTemplate(targetField), detector.detect(text).tag());
    return document;
  }

  @Override
  public String getType() {
    return TYPE;
  }
}
