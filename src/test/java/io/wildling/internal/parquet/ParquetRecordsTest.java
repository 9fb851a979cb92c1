package io.wildling.internal.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.internal.corpus.ReadOptions;
import io.wildling.internal.records.AddedColumn;
import io.wildling.internal.records.BadRowException;
import io.wildling.internal.records.Edit;
import io.wildling.internal.records.ParsedRecord;
import io.wildling.internal.records.RawRecord;
import io.wildling.internal.records.RecordSource;
import io.wildling.internal.records.RecordWriter;
import io.wildling.internal.support.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParquetRecordsTest {
  /** Every kind of type, with nulls and empty lists at each depth. */
  private static final String ALL_TYPES =
      """
      SELECT i AS id, nullif('Grüße ' || i, 'Grüße 7') AS text, i % 3 = 0 AS flag,
        (i % 100)::TINYINT AS tiny, (4000000000 + i)::UINTEGER AS unsigned,
        (18446744073709500000 + i)::UBIGINT AS huge, (i / 7)::FLOAT AS single,
        if(i % 9 = 0, 'nan'::DOUBLE, i / 3) AS fraction, (i / 8)::DECIMAL(9, 3) AS price,
        (i / 8)::DECIMAL(30, 3) AS fortune, DATE '2020-02-29' + i::INT AS day,
        TIME '12:00:00' + to_seconds(i) AS hour, TIMESTAMP '1960-01-01' + to_hours(i) AS moment,
        TIMESTAMPTZ '2020-01-01 00:00:00+00' AS instant,
        TIMESTAMP_NS '2020-01-01 00:00:00.123456789' AS nanos, to_days(i::INT) AS span,
        md5(i::VARCHAR)::UUID AS uuid, unhex(md5(i::VARCHAR)) AS bytes, '{"a": 1}'::JSON AS json,
        'b'::ENUM('a', 'b') AS choice, NULL AS nothing, 'POINT (1 2)'::GEOMETRY AS place,
        if(i % 5 = 0, NULL, range(i % 4)) AS list, [[i, NULL], [], NULL] AS lists,
        if(i % 4 = 0, NULL, {'a': nullif(i % 3, 0), 'b': [{'c': 'x' || i}, NULL]}) AS struct,
        if(i % 6 = 0, MAP {}, MAP {'k': [i], 'l': NULL}) AS map
      FROM range(5000) t(i)
      """;

  private static final String CHAT =
      """
      SELECT 'Hi' AS Subject, 3 AS stars, ['de', 'en'] AS lang, 'Latn' AS language_script,
        [{'role': 'user', 'content': 'one'}, {'role': 'tool', 'content': NULL},
         {'role': 'bot', 'content': 'two'}] AS messages
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "snappy, V1, SNAPPY",
    "zstd, V1, ZSTD",
    "zstd, V2, ZSTD",
    "gzip, V1, GZIP",
    "uncompressed, V2, UNCOMPRESSED",
    "lz4_raw, V1, ZSTD"
  })
  void everyColumnKeepsItsTypeAndValues(String codec, String version, String written)
      throws IOException {
    Path in =
        input(
            ALL_TYPES, "COMPRESSION " + codec, "PARQUET_VERSION " + version, "ROW_GROUP_SIZE 2048");

    Path out = copy(in, ReadOptions.DEFAULT, List.of(), record -> Edit.NONE);

    assertThat(DuckDb.typesAndValues("FROM '" + out + "'"))
        .hasSizeGreaterThan(5000)
        .isEqualTo(DuckDb.typesAndValues("FROM '" + in + "'"));
    assertThat(DuckDb.rows("SELECT DISTINCT compression FROM parquet_metadata('" + out + "')"))
        .containsExactly(written);
  }

  @Test
  void addedColumnsAreTyped() throws IOException {
    List<AddedColumn> added =
        Arrays.stream(AddedColumn.Type.values())
            .map(type -> new AddedColumn(type.name(), type))
            .toList();
    BigDecimal half = new BigDecimal("0.5");
    Map<String, BigDecimal> mix = new TreeMap<>(Map.of("de", half, "en", half));

    Path out =
        copy(
            input("SELECT unnest(['a', '']) AS text"),
            ReadOptions.DEFAULT,
            added,
            record ->
                Edit.adding(List.of("de", half, true, record.text().isEmpty() ? Map.of() : mix)));

    assertThat(DuckDb.typesAndValues("FROM '" + out + "'"))
        .containsExactly(
            "text|VARCHAR",
            "TAG|VARCHAR",
            "FRACTION|DOUBLE",
            "FLAG|BOOLEAN",
            "SHARES|MAP(VARCHAR, DOUBLE)",
            "a|de|0.5|true|{de=0.5, en=0.5}",
            "|de|0.5|true|{}");
  }

  @Test
  void otherProgramsCopiesOfTheSchemaAreKeptOnlyWhileTheyAreTrue() throws IOException {
    Path in = input("SELECT 'a' AS text", "KV_METADATA {owner: 'me', 'parquet.avro.schema': '{}'}");
    String keys = "SELECT decode(key) FROM parquet_kv_metadata('%s') ORDER BY 1";

    Path same = copy(in, ReadOptions.DEFAULT, List.of(), record -> Edit.NONE);
    assertThat(DuckDb.rows(keys.formatted(same))).containsExactly("owner", "parquet.avro.schema");

    List<AddedColumn> flag = List.of(new AddedColumn("reliable", AddedColumn.Type.FLAG));
    Path wider = copy(in, ReadOptions.DEFAULT, flag, record -> Edit.adding(List.of(true)));
    assertThat(DuckDb.rows(keys.formatted(wider))).containsExactly("owner");
  }

  @Test
  void pathsGoThroughListsAndStructs() throws IOException {
    ParsedRecord record = records(input(CHAT), columns("messages.content", "subject")).get(0);

    assertThat(record.texts()).containsExactly("one", "two", "Hi");
    assertThat(record.label()).isEqualTo("de_Latn");
  }

  @Test
  void aNameWithADotWinsOverAPath() throws IOException {
    Path in = input("SELECT {'b': 'nested'} AS a, 'flat' AS \"a.b\"");

    assertThat(records(in, columns("a.b")).get(0).texts()).containsExactly("flat");
  }

  @Test
  void replacedTextsGoWhereTheOldOnesWere() throws IOException {
    Path out =
        copy(
            input(CHAT),
            columns("messages.content", "subject"),
            List.of(),
            record -> Edit.replacing(List.of("1", "2", "3")));

    assertThat(DuckDb.rows("SELECT subject, messages::VARCHAR FROM '" + out + "'"))
        .containsExactly(
            "3|[{'role': user, 'content': 1}, {'role': tool, 'content': NULL}, {'role': bot,"
                + " 'content': 2}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "messages | as in --text-column messages.content",
        "stars | \"stars\" holds no text",
        "messages.body | no column named \"messages.body\" among \"subject\", \"stars\""
      })
  void aColumnWithoutTextIsRefused(String column, String message) {
    Path in = input(CHAT);

    assertThatThrownBy(() -> records(in, columns(column))).hasMessageContaining(message);
  }

  @Test
  void aTextThatIsNotUtf8IsABadRow() throws IOException {
    Path in = input("SELECT unnest([encode('\uFFFD'), unhex('61FF')]) AS text, 7 AS id");

    try (RecordSource source = Parquet.open(in, ReadOptions.DEFAULT)) {
      assertThat(source.next().parse().text()).isEqualTo("\uFFFD");
      RawRecord bad = source.next();
      assertThat(bad.asWritten()).endsWith("id=7");
      assertThatThrownBy(bad::parse)
          .isInstanceOf(BadRowException.class)
          .hasMessageEndingWith(":2: the text is not UTF-8");
    }
  }

  @Test
  void aFileWithoutRowsGivesOneWithout() throws IOException {
    Path in = input("SELECT 'a' AS text WHERE false");

    Path out = copy(in, ReadOptions.DEFAULT, List.of(), record -> Edit.NONE);

    assertThat(DuckDb.typesAndValues("FROM '" + out + "'")).containsExactly("text|VARCHAR");
  }

  @Test
  void aReleasedWriterHoldsNothingAndGoesOn() throws IOException {
    Path in = input("SELECT md5(i::VARCHAR) AS text FROM range(9000) t(i)");
    Path out = folder.resolve("out.parquet");

    try (RecordSource source = Parquet.open(in, ReadOptions.DEFAULT);
        OutputStream stream = new BufferedOutputStream(Files.newOutputStream(out))) {
      RecordWriter writer = source.newWriter(stream, List.of());
      for (RawRecord row = source.next(); row != null; row = source.next()) {
        writer.write(row.parse(), Edit.NONE);
        assertThat(writer.heldBytes()).isPositive();
        if (row.line() == 10 || row.line() == 8000) {
          writer.release();
          assertThat(writer.heldBytes()).isZero();
        }
      }
      writer.finish();
    }

    assertThat(DuckDb.rows("SELECT num_values FROM parquet_metadata('" + out + "')"))
        .containsExactly("10", "7990", "1000");
    assertThat(DuckDb.rows("FROM '" + out + "'")).isEqualTo(DuckDb.rows("FROM '" + in + "'"));
  }

  @Test
  void filesThatCannotBeReadSayWhy() throws IOException {
    Path in = input(CHAT, "COMPRESSION brotli");
    assertThatThrownBy(() -> records(in, columns("subject")))
        .hasMessageContaining("BROTLI compression is not supported");

    for (int length : new int[] {(int) Files.size(in) - 1, 7, 0}) {
      Files.write(in, Arrays.copyOf(Files.readAllBytes(in), length));
      assertThatThrownBy(() -> records(in, columns("subject"))).hasMessageContaining("cut short");
    }
  }

  @Test
  void damageIsBadInputThatNamesTheFile() throws IOException {
    Path in = input(ALL_TYPES + " LIMIT 20");
    byte[] whole = Files.readAllBytes(in);
    Random random = new Random(1);
    int refused = 0;

    for (int trial = 0; trial < 300; trial++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      Files.write(in, damaged);
      try {
        records(in, ReadOptions.DEFAULT);
      } catch (BadInputException | BadRowException e) {
        assertThat(e).hasMessageStartingWith(in.toString());
        refused++;
      }
    }

    // Without checksums, a changed value is just another value.
    assertThat(refused).isGreaterThan(50);
  }

  @Test
  void aFileIsRecognisedWithoutItsExtension() throws IOException {
    assertThat(Parquet.isOne(Files.move(input(CHAT), folder.resolve("000000_0")))).isTrue();
    assertThat(Parquet.isOne(Files.writeString(folder.resolve("a"), "PAR1 is a word\n"))).isFalse();
  }

  private Path input(String query, String... options) {
    return DuckDb.write(folder.resolve("in.parquet"), query, options);
  }

  private static ReadOptions columns(String... texts) {
    return ReadOptions.DEFAULT.withTextColumns(List.of(texts));
  }

  private static List<ParsedRecord> records(Path file, ReadOptions options) throws IOException {
    List<ParsedRecord> records = new ArrayList<>();
    try (RecordSource source = Parquet.open(file, options)) {
      for (RawRecord row = source.next(); row != null; row = source.next()) {
        records.add(row.parse());
      }
    }
    return records;
  }

  private Path copy(
      Path in, ReadOptions options, List<AddedColumn> added, Function<ParsedRecord, Edit> edit)
      throws IOException {
    Path out = folder.resolve("out.parquet");
    try (RecordSource source = Parquet.open(in, options);
        OutputStream stream = new BufferedOutputStream(Files.newOutputStream(out))) {
      RecordWriter writer = source.newWriter(stream, added);
      for (ParsedRecord record : records(in, options)) {
        writer.write(record, edit.apply(record));
      }
      writer.finish();
    }
    return out;
  }
}
