package io.wildling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.Fixtures;
import io.wildling.internal.io.TableLayout;
import io.wildling.internal.io.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's table comes out as it went in, or is refused by name. */
class TablesTest {
  private static final List<String> WESTERN =
      List.of(
          "Die Lieferung kam zu spät",
          "El envío llegó muy tarde",
          "Leveransen var försenad igen",
          "La livraison est arrivée très tard",
          "A entrega não chegou");
  private static final List<String> AWKWARD =
      List.of(
          "Review",
          "Comment",
          "Title",
          "text",
          "id",
          "language",
          "",
          "42",
          "one, two",
          "a;b",
          "x|y",
          "say \"yes\"",
          "\"",
          "two\nlines",
          "two\r\nlines",
          "a\tb");

  @TempDir Path dir;

  private record Run(int status, String out, String err) {
    String plain() {
      assertThat(status).as(err).isZero();
      return out.replaceAll("[,;\t]0\\.\\d{4}[,;\t](true|false)", "");
    }
  }

  private static Run run(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    return new Run(
        Main.run(args, new ByteArrayInputStream(input), out, err),
        out.toString(UTF_8),
        err.toString(UTF_8));
  }

  private Run on(String name, byte[] content, String command) throws IOException {
    String file = Files.write(dir.resolve(name), content).toString();
    return run(
        content,
        Arrays.stream(command.split(" ", -1))
            .map(word -> word.replace("FILE", file).replace("DIR", dir.toString()))
            .toArray(String[]::new));
  }

  private Run on(String name, String content, String command) throws IOException {
    return on(name, content.replace("~", "\n").replace("→", "\t").getBytes(UTF_8), command);
  }

  /** Quotes as spreadsheets do, and shares no code with the reader. */
  private static String write(
      List<List<String>> rows, char delimiter, String ending, boolean quoteAll) {
    return rows.stream()
        .map(
            row ->
                row.stream()
                        .map(
                            cell ->
                                quoteAll || cell.matches("(?s).*[\"\r\n" + delimiter + "].*")
                                    ? '"' + cell.replace("\"", "\"\"") + '"'
                                    : cell)
                        .collect(Collectors.joining("" + delimiter))
                    + ending)
        .collect(Collectors.joining());
  }

  @Test
  void anyTableKeepsItsRowsAndCellsOrIsRefusedByName() throws IOException {
    Random random = new Random(22);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      int width = 1 + random.nextInt(4);
      int textColumn = random.nextInt(width);
      char delimiter = width == 1 ? ',' : ",;\t|".charAt(random.nextInt(4));
      List<List<String>> rows = new ArrayList<>();
      for (int count = 2 + random.nextInt(3) * random.nextInt(20); rows.size() < count; ) {
        List<String> row = new ArrayList<>();
        for (int i = 0; i < width; i++) {
          List<String> cells = i == textColumn && random.nextInt(4) > 0 ? WESTERN : AWKWARD;
          row.add(
              rows.isEmpty()
                  ? (i == textColumn ? "Text" : random.nextInt(4) == 0 ? "" : "Spalte " + i)
                  : cells.get(random.nextInt(cells.size())));
        }
        if (!String.join("", row).isEmpty()) {
          rows.add(row);
        }
      }
      List<List<String>> ragged = new ArrayList<>(rows);
      for (int i = 1; i < rows.size(); i++) {
        if (random.nextInt(4) == 0) {
          ragged.set(i, rows.get(i).subList(0, TableLayout.width(rows.get(i))));
        }
      }
      boolean hasWideRow = width > 1 && random.nextInt(8) == 0;
      if (hasWideRow) {
        List<String> wide = new ArrayList<>(Collections.nCopies(width, "comment"));
        wide.add("text");
        ragged.add(1 + random.nextInt(2), wide);
      }
      String encoding =
          List.of("UTF-8", "UTF-8 BOM", "UTF-16", "windows-1252", "x-MacRoman", "IBM850")
              .get(random.nextInt(6));
      String table =
          write(
              ragged,
              delimiter,
              List.of("\n", "\r\n", "\r").get(random.nextInt(3)),
              random.nextInt(4) == 0);
      Run run =
          on(
              delimiter == '\t' ? "t.tsv" : "t.csv",
              ((encoding.endsWith("BOM") ? "\ufeff" : "") + table)
                  .getBytes(Charset.forName(encoding.replace(" BOM", ""))),
              "label FILE --threads 1");
      if (hasWideRow) {
        assertThat(run.status).as(table).isNotZero();
        continue;
      }
      if (run.status != 0) {
        assertThat(run.err).as(table).containsPattern("t\\.[ct]sv.*--[a-z]+");
        refused++;
        continue;
      }
      CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(delimiter).get();
      List<CSVRecord> read = CSVParser.parse(run.out.replace("\ufeff", ""), format).getRecords();
      assertThat(read).as(table).allMatch(row -> row.size() == width + 3);
      assertThat(read.stream().map(row -> row.toList().subList(0, width)))
          .as(encoding)
          .containsExactlyElementsOf(rows);
    }
    assertThat(refused).isLessThan(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "x-MacRoman", "IBM850", "UTF-16"})
  void aTableInManyLanguagesKeepsItsLettersAndGetsAMark(String encoding) throws IOException {
    String rows = WESTERN.stream().map(text -> "1," + text + "\n").collect(Collectors.joining());
    for (String filler : List.of("", "0,plain\n".repeat(20_000))) {
      assertThat(
              on(
                      "a.csv",
                      ("id,text\n" + filler + rows).getBytes(Charset.forName(encoding)),
                      "label FILE")
                  .plain())
          .startsWith("\ufeffid,text,")
          .contains(WESTERN);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      value = {
        "a.csv | Title,Q3 survey~id,name,text~1,Anna,Guten Morgen~ | label FILE | Title,Q3"
            + " survey~id,name,text,language,confidence,reliable~1,Anna,Guten Morgen,de~",
        "a.csv | Nr,Sprache,Satz~1,de,Guten Morgen~ | label FILE --text-column 3 |"
            + " Nr,Sprache,Satz,language,confidence,reliable~1,de,Guten Morgen,de~",
        "a.csv | sep=,~nr,satz~1,Guten Morgen~ | label FILE --text-column 2 --header |"
            + " sep=,~nr,satz,language,confidence,reliable~1,Guten Morgen,de~",
        "a.csv | nr,text~1,Guten Morgen,~ | label FILE |"
            + " nr,text,,language,confidence,reliable~1,Guten Morgen,,de~",
        "a.csv | Hallo~Guten Morgen~ | filter --keep fr FILE --text-column 1 --header | Hallo~",
        "a.csv | text~\"Guten Morgen,~liebe Leute\"~ | label FILE --out - |"
            + " text,language,confidence,reliable~\"Guten Morgen,~liebe Leute\",de~",
        "a.tsv | id→text~1→\"Guten Morgen~liebe Leute\"~ | label FILE |"
            + " id→text→language→confidence→reliable~1→\"Guten Morgen~liebe Leute\"→de~",
        "a.tsv | id→text~1→\"Guten Morgen~2→liebe Leute\"~ | label FILE |"
            + " id→text→language→confidence→reliable~1→\"Guten Morgen→de~2→liebe Leute\"→de~",
        "a | Guten Morgen~Like, comment, subscribe~Bis morgen früh~ | filter --keep de | Guten"
            + " Morgen~Bis morgen früh~",
        "a | Like, comment, subscribe~Bis morgen früh~ | filter --keep de | Bis morgen früh~",
        "a | Guten Tag,Herr Nachbar~Bis morgen,liebe Leute~ | filter --keep de --lines | Guten"
            + " Tag,Herr Nachbar~Bis morgen,liebe Leute~",
        "a | {\"data\":{\"text\":\"Guten Morgen\"}}~ | filter --keep de --text-column data.text |"
            + " {\"data\":{\"text\":\"Guten Morgen\"}}~",
        "a | {\"a\":{\"b\":\"Thank you\"},\"a.b\":\"Guten Morgen\"}~ | filter --keep de"
            + " --text-column a.b | {\"a\":{\"b\":\"Thank you\"},\"a.b\":\"Guten Morgen\"}~"
      })
  void readsWhatIsMeant(String name, String content, String command, String expected)
      throws IOException {
    assertThat(on(name, content, command).plain())
        .isEqualTo(expected.replace("~", "\n").replace("→", "\t"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      value = {
        "a.csv | Name,Type,Notes~Anna,Review,Guten Morgen~ | label FILE | the columns are \"name\","
            + " \"type\", \"notes\"",
        "a.csv | nr,Text,text~1,Guten Morgen,Bonjour~ | label FILE | columns 2 and 3 are both"
            + " named",
        "a.csv | Who,,What~name,city,text~Anna,Ulm,Hallo~ | label FILE | line 2 may be the header",
        "a.csv | art,text~1,a,Hallo~2,b,Salut~ | label FILE | every row has one cell more",
        "a.csv | nr,art,body~1,text,Ja, gern~2,text,Salut~ | label FILE | a.csv:2: expected 3"
            + " cells",
        "a | Nr,Satz~1,Guten Morgen~ | filter --keep de | the columns are \"nr\", \"satz\"",
        "a.csv | Title,Q3 survey~id,text~1,Guten Morgen~ | label FILE | --text-column",
        "a.csv | Art,Satz~Frage,Wo ist er~ | train FILE --label-column 1 --text-column 2 --out"
            + " DIR/m | --header or --no-header",
        "a.csv | lang,text~de,Guten Morgen~ | eval FILE --target 0.95 | looks like a fraction"
      })
  void refusesWhatIsAmbiguous(String name, String content, String command, String message)
      throws IOException {
    Run run = on(name, content, command);
    assertThat(run.status).isNotZero();
    assertThat(run.err).contains(message);
  }

  @Test
  void trainingSkipsAnUnknownHeaderAndReadsNestedFields() throws IOException {
    assertThat(
            on(
                    "a.csv",
                    "Nr,Sprache,Satz~1,de,Guten Morgen~2,fr,Bonne nuit~",
                    "train FILE --label-column 2 --text-column 3 --out DIR/m")
                .out)
        .startsWith("Trained de, fr.");
    assertThat(
            on(
                    "a.jsonl",
                    "{\"m\":{\"l\":\"de\",\"d\":{\"t\":\"Guten Morgen\"}}}~",
                    "train FILE --label-column m.l --text-column m.d.t --out DIR/m")
                .out)
        .startsWith("Trained de.");
  }

  @ParameterizedTest
  @CsvSource({"gz, 31", "bz2, 66", "xz, -3", "zst, 40"})
  void outputIsCompressedAsItsNameSays(String suffix, byte first) throws IOException {
    on("a.csv", "id,text~1,Guten Morgen~", "label FILE --out DIR/b.csv." + suffix);
    Path out = dir.resolve("b.csv." + suffix);
    assertThat(Files.readAllBytes(out)[0]).isEqualTo(first);
    try (Stream<String> lines = TextFiles.open(out, UTF_8).lines()) {
      assertThat(lines).last().asString().startsWith("1,Guten Morgen,de");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPrivateFileStaysPrivate() throws IOException {
    Path out =
        Files.setPosixFilePermissions(
            Fixtures.write(dir.resolve("b.csv"), ""), PosixFilePermissions.fromString("rw-------"));
    on("a.csv", "id,text~1,Guten Morgen~", "label FILE --out DIR/b.csv");
    assertThat(out).content().contains(",de,");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out)))
        .isEqualTo("rw-------");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2,\"открыта\n", "2,"})
  void anEndlessRowIsRefusedInASmallHeap(String start) throws Exception {
    String more = start.endsWith("\n") ? "ещё одна строка\n" : "длинная строка ";
    Path file =
        Fixtures.write(dir.resolve("a.csv"), "id,text\n1,да\n" + start + more.repeat(1_200_000));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "label",
                file.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("a.csv:3: the row is longer than");
  }
}
