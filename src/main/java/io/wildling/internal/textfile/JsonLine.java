package io.wildling.internal.textfile;

import io.wildling.internal.corpus.JsonFields;
import io.wildling.internal.io.RowReader.Row;
import io.wildling.internal.json.JsonObject;
import io.wildling.internal.json.JsonObject.Scalar;
import io.wildling.internal.json.JsonSyntax;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.Edit;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A line that holds one JSON object. */
record JsonLine(String file, Row row, JsonObject object, List<Scalar> values, JsonFields fields)
    implements WrittenRecord {
  @Override
  public List<String> texts() {
    return values.size() == 1
        ? List.of(values.get(0).text())
        : values.stream().map(Scalar::text).toList();
  }

  @Override
  public @Nullable String label() {
    return fields.label(object);
  }

  @Override
  public String edited(List<AddedColumn> added, Edit edit) throws IOException {
    String line = edit.texts() == null ? row.body() : withTexts(edit.texts());
    if (added.isEmpty()) {
      return line;
    }
    AddedColumn.requireUnused(file, added, object.names());
    StringBuilder longer = new StringBuilder(line.length() + 32 * added.size());
    longer.append(line, 0, line.lastIndexOf('}'));
    for (int i = 0; i < added.size(); i++) {
      longer.append(i == 0 && object.names().isEmpty() ? "\"" : ",\"");
      longer.append(added.get(i).name()).append("\":").append(json(edit.added().get(i)));
    }
    return longer.append('}').toString();
  }

  private String withTexts(List<String> texts) {
    List<Integer> changed =
        IntStream.range(0, values.size())
            .filter(i -> !texts.get(i).equals(values.get(i).text()))
            .boxed()
            .sorted(Comparator.comparingInt(i -> values.get(i).start()))
            .toList();
    StringBuilder line = new StringBuilder();
    int copied = 0;
    for (int i : changed) {
      line.append(row.body(), copied, values.get(i).start()).append(JsonSyntax.quote(texts.get(i)));
      copied = values.get(i).end();
    }
    return line.append(row.body(), copied, row.body().length()).toString();
  }

  private static String json(Object value) {
    if (value instanceof Map<?, ?> shares) {
      return shares.entrySet().stream()
          .map(share -> json(share.getKey()) + ":" + share.getValue())
          .collect(Collectors.joining(",", "{", "}"));
    }
    return value instanceof String tag ? '"' + tag + '"' : value.toString();
  }
}
