package io.wildling.tika;

import java.util.List;
import org.apache.tika.language.detect.LanguageResult;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.metadata.filter.MetadataFilter;
import org.apache.tika.parser.ParseContext;

/**
 * Adds the language of each document's content to its metadata, under the keys that Tika's own
 * language filters use. It has the abstract method of Tika 3 and that of Tika 4, so one jar serves
 * both.
 */
@SuppressWarnings("MissingOverride")
public final class WildlingMetadataFilter extends MetadataFilter {
  private static final long serialVersionUID = 1;

  /** For Tika, which makes it from its name in the configuration. */
  public WildlingMetadataFilter() {}

  /** Leaves a document without content, or without a language, as it is. */
  public void filter(Metadata metadata) {
    String content = metadata.get(TikaCoreProperties.TIKA_CONTENT);
    LanguageResult result =
        content == null ? LanguageResult.NULL : new WildlingDetector().detect(content);
    if (!result.isUnknown()) {
      metadata.set(TikaCoreProperties.TIKA_DETECTED_LANGUAGE, result.getLanguage());
      metadata.set(
          TikaCoreProperties.TIKA_DETECTED_LANGUAGE_CONFIDENCE, result.getConfidence().name());
      metadata.set(TikaCoreProperties.TIKA_DETECTED_LANGUAGE_CONFIDENCE_RAW, result.getRawScore());
    }
  }

  /** Filters a document and those embedded in it. */
  public void doFilter(List<Metadata> documents, ParseContext context) {
    documents.forEach(metadata -> filter(metadata));
  }
}
