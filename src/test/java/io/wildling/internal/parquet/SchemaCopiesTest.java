package io.wildling.internal.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.records.AddedColumn;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.junit.jupiter.api.Test;

class SchemaCopiesTest {
  private static final List<AddedColumn> ADDED =
      List.of(
          new AddedColumn("language", AddedColumn.Type.TAG),
          new AddedColumn("confidence", AddedColumn.Type.FRACTION),
          new AddedColumn("reliable", AddedColumn.Type.FLAG),
          new AddedColumn("shares", AddedColumn.Type.SHARES));

  @Test
  void arrowKeepsItsOwnTypesAndSeesTheNewColumns() {
    Schema before =
        new Schema(
            List.of(
                Field.nullable("text", new ArrowType.LargeUtf8()),
                Field.nullable("sent", new ArrowType.Timestamp(TimeUnit.SECOND, "Europe/Berlin")),
                Field.nullable("wait", new ArrowType.Duration(TimeUnit.MILLISECOND))),
            Map.of("pandas", "{}"));
    String stored = Base64.getEncoder().encodeToString(before.serializeAsMessage());

    String extended =
        SchemaCopies.withColumns(Map.of(SchemaCopies.ARROW, stored), ADDED).get(SchemaCopies.ARROW);

    Schema after = Schema.deserializeMessage(ByteBuffer.wrap(Base64.getDecoder().decode(extended)));
    assertThat(after.getCustomMetadata()).isEqualTo(before.getCustomMetadata());
    assertThat(after.getFields().subList(0, 3)).isEqualTo(before.getFields());
    assertThat(after.getFields().subList(3, after.getFields().size()))
        .map(Field::toString)
        .containsExactly(
            "language: Utf8 not null",
            "confidence: FloatingPoint(DOUBLE) not null",
            "reliable: Bool not null",
            "shares: Map(false)<entries: Struct<key: Utf8 not null, value: FloatingPoint(DOUBLE)"
                + " not null> not null> not null");
  }

  @Test
  void sparkSeesTheNewColumns() {
    String text = "{'name':'text','type':'string','nullable':true,'metadata':{'comment':'x'}}";
    String flag = "{'name':'reliable','type':'boolean','nullable':false,'metadata':{}}";

    assertThat(SchemaCopies.withColumns(sparkSchema(text), ADDED.subList(2, 3)))
        .isEqualTo(sparkSchema(text + "," + flag));
  }

  @Test
  void aCopyThatCannotBeExtendedIsDropped() {
    Map<String, String> stored =
        Map.of(SchemaCopies.ARROW, "/////wAA", SchemaCopies.SPARK, "StructType()", "owner", "me");

    assertThat(SchemaCopies.withColumns(stored, ADDED)).containsOnlyKeys("owner");
    assertThat(SchemaCopies.withColumns(stored, List.of())).isEqualTo(stored);
  }

  private static Map<String, String> sparkSchema(String fields) {
    String json = "{'type':'struct','fields':[" + fields + "]}";
    return Map.of(SchemaCopies.SPARK, json.replace('\'', '"'));
  }
}
