package io.wildling.cli.clean;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.wildling.Language;
import io.wildling.cli.answer.Answer;
import io.wildling.cli.clean.Census.Count;
import io.wildling.internal.store.FileKind;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Shows a census: as a table for people, and as JSON. */
public final class Summary {
  public static final FileKind KIND = new FileKind("a summary", "{\n  \"wildling_summary\": ");

  private static final int FORMAT_VERSION = 1;
  private static final int MAX_LANGUAGES_SHOWN = 25;

  private final Census census;
  private final Map<String, String> names;

  public Summary(Census census, List<Language> languages) {
    this.census = census;
    names =
        languages.stream().collect(Collectors.toMap(Language::tag, Language::name, (a, b) -> a));
  }

  public String table() {
    List<Map.Entry<String, Count>> languages = census.languages();
    StringBuilder table = new StringBuilder("   records   share  language");
    for (Map.Entry<String, Count> row : languages.stream().limit(MAX_LANGUAGES_SHOWN).toList()) {
      table.append(row(row.getValue().records(), row.getKey() + " " + name(row.getKey())));
    }
    long rest =
        languages.stream().skip(MAX_LANGUAGES_SHOWN).mapToLong(r -> r.getValue().records()).sum();
    return table
        + row(rest, (languages.size() - MAX_LANGUAGES_SHOWN) + " others")
        + row(census.outside().records(), "none of the candidates");
  }

  /** What a filter did, in a sentence. */
  public String kept() {
    Count total = census.total();
    long shortened = census.shortened().records();
    return String.format(Locale.ROOT, "kept %,d of %,d records", total.written(), total.records())
        + (shortened == 0
            ? ""
            : String.format(Locale.ROOT, ", and removed lines from %,d of them", shortened));
  }

  public void writeJson(OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      Separators separators =
          Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      json.writeNumberField("wildling_summary", FORMAT_VERSION);
      writeFields(json, census.total());
      json.writeNumberField("bad_rows", census.badRows());
      json.writeNumberField("outside_candidates", census.outside().records());
      json.writeNumberField("shortened_records", census.shortened().records());
      json.writeNumberField("removed_characters", census.shortened().characters());
      json.writeObjectFieldStart("languages");
      for (Map.Entry<String, Count> language : census.languages()) {
        json.writeObjectFieldStart(language.getKey());
        json.writeStringField("name", name(language.getKey()));
        writeFields(json, language.getValue());
        json.writeEndObject();
      }
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeFields(JsonGenerator json, Count count) throws IOException {
    json.writeNumberField("records", count.records());
    json.writeNumberField("characters", count.characters());
    json.writeFieldName("reliable_share");
    json.writeNumber(
        Answer.decimal((double) count.reliable() / (double) Math.max(1, count.records())));
    json.writeNumberField("written", count.written());
  }

  private String name(String tag) {
    return names.getOrDefault(tag, "no language");
  }

  private String row(long records, String language) {
    double share = 100.0 * (double) records / (double) census.total().records();
    return records == 0
        ? ""
        : String.format(Locale.ROOT, "\n%,10d  %5.1f%%  %s", records, share, language);
  }
}
