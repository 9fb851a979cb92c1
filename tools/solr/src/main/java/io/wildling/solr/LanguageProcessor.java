package io.wildling.solr;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.processor.UpdateRequestProcessor;

/** Gives each added document its language, and renames its fields after it. */
final class LanguageProcessor extends UpdateRequestProcessor {
  /** What Solr's own detector calls these tags. */
  private static final Map<String, String> SOLR_NAMES = Map.of("zh", "zh-cn", "zh-Hant", "zh-tw");

  private final Settings settings;
  private final IndexSchema schema;

  LanguageProcessor(Settings settings, IndexSchema schema, UpdateRequestProcessor next) {
    super(next);
    this.settings = settings;
    this.schema = schema;
  }

  @Override
  public void processAdd(AddUpdateCommand command) throws IOException {
    SolrInputDocument document = command.getSolrInputDocument();
    // An atomic update has only the changes, which say nothing of the whole document.
    if (document.values().stream()
        .noneMatch(
            field ->
                field.getValue() instanceof Map<?, ?>
                    && !(field.getValue() instanceof SolrInputDocument))) {
      label(document);
    }
    super.processAdd(command);
  }

  private void label(SolrInputDocument document) {
    String fallback =
        Stream.concat(
                settings.fallbackFields.stream().map(field -> valueOf(document, field)),
                Stream.of(settings.fallback))
            .filter(code -> !code.isEmpty())
            .findFirst()
            .orElse("");
    String given = settings.overwrite ? "" : valueOf(document, settings.languageField);
    String language =
        given.isEmpty()
            ? detect(document, settings.fields, fallback)
            : accept(List.of(given), given, fallback);
    Set<String> languages = new LinkedHashSet<>(List.of(language));
    Set<String> written = new HashSet<>();
    for (String field : settings.mappedFields) {
      if (document.containsKey(field)) {
        String own =
            settings.individualFields.contains(field)
                ? detect(document, List.of(field), language)
                : language;
        languages.add(own);
        rename(document, field, own, written);
      }
    }
    languages.remove("");
    if (given.isEmpty() && !language.isEmpty()) {
      document.setField(settings.languageField, language);
    }
    if (!settings.languagesField.isEmpty()
        && !languages.isEmpty()
        && (settings.overwrite || !document.containsKey(settings.languagesField))) {
      document.setField(settings.languagesField, List.copyOf(languages));
    }
  }

  private String detect(SolrInputDocument document, List<String> fields, String fallback) {
    StringBuilder text = new StringBuilder();
    for (String field : fields) {
      for (Object value : document.containsKey(field) ? document.get(field) : List.of()) {
        if (value instanceof String string && text.length() < settings.maxTotalChars) {
          int room = Math.min(settings.maxValueChars, settings.maxTotalChars - text.length());
          text.append(string, 0, Math.max(0, Math.min(room, string.length()))).append('\n');
        }
      }
    }
    Detection answer = LanguageDetector.standard().detect(text);
    if (answer.language().isEmpty() || answer.confidence() < settings.threshold) {
      return fallback;
    }
    String bare = answer.tag().split("-", -1)[0];
    return accept(
        List.of(
            SOLR_NAMES.getOrDefault(answer.tag(), answer.tag()),
            answer.tag(),
            bare,
            answer.language().get().macrolanguage().orElse(bare)),
        bare,
        fallback);
  }

  /**
   * The first of a language's names that the parameters mention, or else that the schema has fields
   * for; the usual one first.
   */
  private String accept(List<String> names, String usual, String fallback) {
    String name =
        names.stream()
            .filter(each -> settings.codes.containsKey(each) || settings.allowed.contains(each))
            .findFirst()
            .or(
                () ->
                    Stream.concat(Stream.of(usual), names.stream())
                        .filter(this::hasMappedField)
                        .findFirst())
            .orElse(usual);
    String code = settings.codes.getOrDefault(name, name);
    return settings.allowed.isEmpty() || settings.allowed.contains(code) ? code : fallback;
  }

  private boolean hasMappedField(String language) {
    return settings.mappedFields.stream()
        .anyMatch(field -> schema.getFieldOrNull(mappedName(field, language)) != null);
  }

  private String mappedName(String field, String language) {
    String suffix = Matcher.quoteReplacement(settings.suffixes.getOrDefault(language, language));
    return settings
        .mapPattern
        .matcher(field)
        .replaceFirst(settings.mapReplacement.replace("{lang}", suffix));
  }

  /**
   * A field whose language is not known keeps its name. Fields that get the same name are joined.
   */
  private void rename(
      SolrInputDocument document, String field, String language, Set<String> written) {
    String name = mappedName(field, language);
    if (language.isEmpty() || name.equals(field)) {
      return;
    }
    if (settings.enforceSchema && schema.getFieldOrNull(name) == null) {
      throw Settings.badRequest(
          "langid.map would move "
              + field
              + " to "
              + name
              + ", which the schema lacks; add it, or set langid.allowlist");
    }
    SolrInputField original =
        settings.keepOriginal ? document.get(field) : document.removeField(field);
    if (written.add(name)) {
      document.removeField(name);
    }
    if (original != null) {
      original.forEach(value -> document.addField(name, value));
    }
  }

  private static String valueOf(SolrInputDocument document, String field) {
    return Objects.toString(document.getFieldValue(field), "");
  }
}
