package io.wildling.solr;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;

/** The {@code langid.*} parameters, with the meanings that Solr's reference guide gives them. */
final class Settings {
  private static final String PREFIX = "langid.";

  private static final Set<String> SUPPORTED =
      Set.of(
          "fl",
          "langField",
          "langsField",
          "idField",
          "overwrite",
          "lcmap",
          "threshold",
          "allowlist",
          "whitelist",
          "fallback",
          "fallbackFields",
          "map",
          "map.fl",
          "map.keepOrig",
          "map.overwrite",
          "map.individual",
          "map.individual.fl",
          "map.lcmap",
          "map.pattern",
          "map.replace",
          "enforceSchema",
          "maxFieldValueChars",
          "maxTotalChars");

  final List<String> fields;
  final String languageField;
  final String languagesField;
  final boolean overwrite;
  final Map<String, String> codes;
  final double threshold;
  final List<String> allowed;
  final String fallback;
  final List<String> fallbackFields;
  final Set<String> mappedFields = new LinkedHashSet<>();
  final List<String> individualFields;
  final boolean keepOriginal;
  final Map<String, String> suffixes;
  final Pattern mapPattern;
  final String mapReplacement;
  final boolean enforceSchema;
  final int maxValueChars;
  final int maxTotalChars;

  Settings(SolrParams params) {
    fields = list(params, "fl", List.of());
    languageField = params.get(PREFIX + "langField", "");
    if (fields.isEmpty() || languageField.isEmpty()) {
      throw badRequest("langid.fl and langid.langField are both required");
    }
    languagesField = params.get(PREFIX + "langsField", "");
    overwrite = params.getBool(PREFIX + "overwrite", false);
    codes = pairs(params, "lcmap");
    threshold = params.getDouble(PREFIX + "threshold", 0.5);
    if (!(threshold >= 0 && threshold <= 1)) {
      throw badRequest("langid.threshold is " + threshold + "; it must be from 0 to 1");
    }
    allowed = list(params, "allowlist", list(params, "whitelist", List.of()));
    fallback = params.get(PREFIX + "fallback", "");
    fallbackFields = list(params, "fallbackFields", List.of());
    List<String> mapped = list(params, "map.fl", fields);
    individualFields =
        params.getBool(PREFIX + "map.individual", false)
            ? list(params, "map.individual.fl", mapped)
            : List.of();
    if (params.getBool(PREFIX + "map", false)) {
      mappedFields.addAll(mapped);
      mappedFields.addAll(individualFields);
    }
    keepOriginal = params.getBool(PREFIX + "map.keepOrig", false);
    suffixes = pairs(params, "map.lcmap");
    try {
      mapPattern = Pattern.compile(params.get(PREFIX + "map.pattern", "(.*)"));
    } catch (PatternSyntaxException e) {
      throw badRequest("langid.map.pattern is no regular expression: " + e.getDescription());
    }
    mapReplacement = params.get(PREFIX + "map.replace", "$1_{lang}");
    enforceSchema = params.getBool(PREFIX + "enforceSchema", true);
    maxValueChars = params.getInt(PREFIX + "maxFieldValueChars", 10_000);
    maxTotalChars = params.getInt(PREFIX + "maxTotalChars", 20_000);
  }

  static void refuseUnsupported(SolrParams params) {
    params
        .getParameterNamesIterator()
        .forEachRemaining(
            name -> {
              if (name.startsWith(PREFIX) && !SUPPORTED.contains(name.substring(PREFIX.length()))) {
                throw badRequest("Wildling does not support the parameter " + name);
              }
            });
  }

  static SolrException badRequest(String message) {
    return new SolrException(SolrException.ErrorCode.BAD_REQUEST, message);
  }

  private static List<String> list(SolrParams params, String name, List<String> otherwise) {
    List<String> values =
        Stream.of(params.get(PREFIX + name, "").split("[,\\s]+", -1))
            .filter(value -> !value.isEmpty())
            .toList();
    return values.isEmpty() ? otherwise : values;
  }

  private static Map<String, String> pairs(SolrParams params, String name) {
    Map<String, String> pairs = new HashMap<>();
    for (String pair : list(params, name, List.of())) {
      String[] parts = pair.split(":", -1);
      if (parts.length != 2) {
        throw badRequest(PREFIX + name + " has \"" + pair + "\"; write pairs such as ja:cjk");
      }
      pairs.put(parts[0], parts[1]);
    }
    return pairs;
  }
}
