package io.wildling.cli.clean;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which fields hold a record's text, and what happens to a record that cannot be read. */
class FieldsTest extends Workbench {
  private String languages(String records, String options) {
    String input =
        records.replace('\'', '"').replace("DE", GERMAN).replace("EN", ENGLISH).replace("~", "\n");
    return pipe(input, ("label " + options).strip())
        .output()
        .replaceAll(".*\"language\":\"(\\w+)\"}\n", "$1 ")
        .strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'id':1}~{'id':2,'text':'EN'}~                            | `` | und en
          {'title':'DE'}~{'title':'DE','text':'EN'}~                | `` | de en
          {'title':'DE','text':'EN'}~{'title':'DE'}~                | `` | en de
          {'body':'DE'}~{'text':'EN'}~{'content':'DE'}~             | `` | de en de
          {'text':'DE','n':NaN}~{'text':NaN,'n':-Infinity}~         | `` | de und
          {'text':['42','DE']}~{'text':[]}~{'text':null}~           | `` | de und und
          {'m':[{'c':'42'},{'x':'EN'},{'C':'DE'}]}~{'m':[]}~        | --text-column m.c | de und
          {'m':[{'c':'DE'}]}~{'m':[{'c':[{'t':'EN'}]}]}~            | --text-column m.c --text-column m.c.t | de en
          {'s':'DE','b':'42'}~{'b':'EN'}~                           | --text-column s --text-column b | de en
          {'a':1,'b':'DE'}~{'b':'EN','a':1}~                        | --text-column 2 | de en
          """)
  void readsEveryText(String records, String options, String expected) {
    assertThat(languages(records, options)).isEqualTo(expected);
  }

  @Test
  void aFieldMayFirstAppearFarDown() {
    assertThat(languages("{'id':1}~".repeat(50_000) + "{'text':'DE'}~", "")).endsWith("und de");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'messages':[{'role':'a','content':'b'}]} | label                        | --text-column messages.content
          {'messages':[{'role':'a','content':'b'}]} | label --text-column messages | --text-column messages.content
          {'text':'a'}~{'text':{'raw':'b'}}         | label                        | :2: "text" holds an object
          {'text':{'0':'a','1':'b'}}                | label                        | orient="records", lines=True
          {'text':'a'}~{'body':'b','message':'c'}   | label                        | :2: the text may be in
          {'a':'b'}~{'a':'c'}                       | label --text-column b        | no field named b among "a"
          s,b~x,y                                   | label --text-column s --text-column c | no column named c
          """)
  void refusesWhatItCannotRead(String records, String command, String message) {
    assertThat(pipe(records.replace('\'', '"').replace("~", "\n"), command).complaint())
        .contains(message);
  }

  @Test
  void severalColumnsOfATableMakeOneText() {
    assertThat(
            pipe(
                    "subject,body\n" + GERMAN + ",42\n42," + ENGLISH + "\n",
                    "label --text-column subject --text-column body")
                .output())
        .contains(",42,de\n", ENGLISH + ",en\n");
  }

  @Test
  void oneColumnIsATableOnStandardInputToo() throws IOException {
    String table = "text\n\"" + GERMAN + ",\n" + GERMAN + "\"\n" + ENGLISH + "\n";
    write("a.csv", table);
    for (String command : List.of("label", "filter --keep de")) {
      assertThat(pipe(table, command).output()).isEqualTo(run(command + " @a.csv").output());
    }
  }

  @Test
  void settingEveryRowAsideIsNoSuccess() {
    assertThat(pipe("{\"text\":{\"a\":1}}\n", "label --bad-rows @bad.jsonl").complaint())
        .contains("no row could be read; see bad.jsonl");
  }

  @Test
  void badRowsAreSetAsideWithTheirFileAndLine() throws IOException {
    write("in/a.csv", "id,text\n1," + GERMAN + "\n2,a,b\n3," + FRENCH + "\n");
    write("in/b.jsonl", jsonLines(GERMAN) + "{\"text\":\"cut\n");
    Files.write(
        dir.resolve("in/b.jsonl"), jsonLines("é").getBytes(ISO_8859_1), StandardOpenOption.APPEND);
    Files.write(
        dir.resolve("in/b.jsonl"), jsonLines(FRENCH).getBytes(UTF_8), StandardOpenOption.APPEND);
    assertThat(run("label @in/a.csv").complaint()).contains("a.csv:3: expected 2 cells");

    assertThat(succeed("filter --drop en @in --out @out --bad-rows @bad.jsonl").err())
        .contains("rows that could not be read: 3");
    assertThat(read("out/a.csv")).isEqualTo("id,text\n1," + GERMAN + "\n3," + FRENCH + "\n");
    assertThat(read("out/b.jsonl")).isEqualTo(jsonLines(GERMAN, FRENCH));
    assertThat(read("bad.jsonl").lines())
        .satisfiesExactly(
            row -> assertThat(row).contains("\"bad_row\":\"2,a,b\"", "a.csv\",\"line\":3,"),
            row -> assertThat(row).contains("b.jsonl\",\"line\":2,", "bad JSON"),
            row -> assertThat(row).contains("\\udce9", "\"line\":3,", "byte 0xE9"));
  }
}
