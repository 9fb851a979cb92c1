package io.wildling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.Fixtures;
import io.wildling.Language;
import io.wildling.LanguageDetector;
import io.wildling.internal.parquet.DuckDb;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
  private static final String POSTS =
      """
      lang,text
      German,"Der Zug kam heute
      wieder zu spät"
      German,see you

      en,Die Kinder spielen am liebsten im Garten hinter dem alten Haus
      en,The parcel never arrived
      en,12345
      spam,Buy now
      und,qz
      ,Wer weiß das schon
      """;

  @TempDir Path dir;

  private record Run(int status, List<List<String>> rows, String err) {
    List<String> column(int place) {
      return rows.stream().map(row -> row.get(place)).toList();
    }
  }

  private Run audit(String name, String content, String... options) throws IOException {
    return audit(Fixtures.write(dir.resolve(name), content), options);
  }

  private static Run audit(Path file, String... options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] args =
        Stream.concat(Stream.of("audit", file.toString()), Stream.of(options))
            .toArray(String[]::new);
    int status = Main.run(args, InputStream.nullInputStream(), out, err);
    return new Run(
        status,
        out.toString(UTF_8).lines().skip(1).map(line -> List.of(line.split("\t", -1))).toList(),
        err.toString(UTF_8));
  }

  @Test
  void listsWrongLabelsSurestFirstWithRowAndLine() throws IOException {
    Run run = audit("a.csv", POSTS);
    assertThat(run.status).isZero();
    assertThat(run.rows.stream().map(row -> row.subList(0, 4)))
        .containsExactly(List.of("3", "6", "en", "de"), List.of("2", "4", "German", "en"));
    assertThat(run.err)
        .contains("not checked: \"spam\" (1)", "or with und: 2", "Probably wrong: 2 of 5 labels.");
  }

  @Test
  void saysWhenTheListIsCut() throws IOException {
    Run run = audit("a.csv", POSTS, "--top", "1");
    assertThat(run.column(0)).containsExactly("3");
    assertThat(run.err).contains("2 of 5 labels. The surest 1 are listed");
  }

  @Test
  void findsALanguageThatNoLabelNames() throws IOException {
    Run run =
        audit(
            "a.jsonl",
            """
            {"lang": ["deu_Latn"], "text": "Hotel"}
            {"lang": ["deu_Latn"], "text": "Juna oli tänäänkin myöhässä, joten kävelin kotiin"}
            """);
    assertThat(run.column(3)).containsExactly("fi");
  }

  @ParameterizedTest
  @CsvSource({
    "pt-BR, O pacote ainda não chegou em casa, 0",
    "English (US), The parcel never arrived, 0",
    "no, Eg veit ikkje kvifor toget er så seint i dag, 0",
    "zh, 請輸入您的電話號碼, 0",
    "ru, privet kak u tebya dela segodnya vecherom, 0",
    "ar, انا مش عايز اروح الشغل النهارده عشان تعبان اوي, 0",
    "sr, Voz je danas opet kasnio pa sam išao peške, 0",
    "sr-Latn, Воз је данас опет каснио па сам ишао пешке, 1"
  })
  void aLabelCoversItsVarieties(String label, String text, int suspects) throws IOException {
    Run run = audit("a.csv", "label,text\n" + label + "," + text);
    assertThat(run.err).contains("Probably wrong: " + suspects + " of 1 ");
  }

  @Test
  void knowsEveryTagOfTheModel() throws IOException {
    StringBuilder table = new StringBuilder("label,text\n");
    List<Language> all = LanguageDetector.standard().languages();
    all.forEach(language -> table.append(language.tag()).append(",42\n"));
    assertThat(audit("a.csv", table.toString()).err).contains("0 of " + all.size() + " labels");
  }

  @Test
  void readsParquet() {
    Path file = dir.resolve("a.parquet");
    DuckDb.write(
        file,
        "FROM (VALUES ('de', 'Der Zug kam zu spät'), ('de', 'The train was late')) t(lang, text)");
    assertThat(audit(file).rows.stream().map(row -> row.subList(0, 4)))
        .containsExactly(List.of("2", "2", "de", "en"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nr,text~1,Hallo | no row has a label to check",
        "label,text~1,Hallo~0,Salut | knows none of the labels",
        "label,text~de,Hallo, du~de,Tag | a.csv:2: expected 2 cells"
      })
  void saysWhyItCannot(String content, String message) throws IOException {
    Run run = audit("a.csv", content.replace('~', '\n'));
    assertThat(run.status).isEqualTo(1);
    assertThat(run.err).contains(message);
  }
}
