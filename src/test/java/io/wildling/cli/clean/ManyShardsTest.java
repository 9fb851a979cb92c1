package io.wildling.cli.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several inputs, joined or mirrored, and a second run that completes the first. */
class ManyShardsTest extends Workbench {
  @Test
  void aFolderIsMirroredWithEachFormatAndCompression() throws IOException {
    write("in/a.jsonl.zst", jsonLines(GERMAN));
    write("in/deep/b.csv.gz", "id,text\n1," + FRENCH + "\n");
    write("in/empty.csv", "");
    write("in/README.md", "About it");
    write("in/_SUCCESS", "");
    write("in/dataset_info.json", "{\n  \"description\": \"Posts\"\n}\n");
    Run run = succeed("label @in --out @out");
    assertThat(files("out")).containsExactly("a.jsonl.zst", "deep/b.csv.gz", "empty.csv");
    assertThat(read("out/a.jsonl.zst")).contains("\"language\":\"de\"");
    assertThat(read("out/deep/b.csv.gz")).startsWith("id,text,language,").contains(",fr,");
    assertThat(run.err()).contains("in/README.md, in/_SUCCESS, in/dataset_info.json");
  }

  @Test
  void shardsOfOneNameAreToldApartByTheirFolders() throws IOException {
    write("2023/part.jsonl", jsonLines(GERMAN));
    write("2024/part.jsonl", jsonLines(FRENCH));
    succeed("label @2023/part.jsonl @2024/part.jsonl --out @files");
    succeed("label @2023 @2024 --out @folders");
    assertThat(files("files"))
        .containsExactly("2023/part.jsonl", "2024/part.jsonl")
        .isEqualTo(files("folders"));
  }

  @Test
  void joinedTablesShareOneHeader() throws IOException {
    write("in/0.csv", "");
    write("in/a.csv", "id,text\n1," + GERMAN);
    write("in/b.csv", "id,text\n2," + FRENCH + "\n");
    assertThat(run("filter --drop en @in").output())
        .isEqualTo("id,text\n1," + GERMAN + "\n2," + FRENCH + "\n");
    write("in/c.csv", "text,id\n" + GERMAN + ",3\n");
    assertThat(run("label @in --out @all.csv").complaint())
        .contains("c.csv: its format or columns");
    assertThat(dir.resolve("all.csv")).doesNotExist();
  }

  @Test
  void aSecondRunDoesOnlyWhatIsMissingAndSumsUpAll() throws IOException {
    write("in/a.jsonl", jsonLines(GERMAN, GERMAN));
    write("in/b.jsonl", jsonLines(FRENCH) + "{broken\n");
    write("in/c.jsonl", jsonLines(ENGLISH));
    assertThat(run("label @in --out @out --threads 1").complaint()).contains("b.jsonl:2: bad JSON");
    assertThat(files("out")).containsExactly("a.jsonl");
    Files.setLastModifiedTime(dir.resolve("out/a.jsonl"), FileTime.fromMillis(0));

    write("in/b.jsonl", jsonLines(FRENCH));
    assertThat(succeed("label @in --out @out --summary @resumed.json").err()).contains("1 of 3");
    assertThat(Files.getLastModifiedTime(dir.resolve("out/a.jsonl")).toMillis()).isZero();
    succeed("label @in --out @fresh --summary @fresh.json --threads 16");
    assertThat(read("resumed.json")).isEqualTo(read("fresh.json")).contains("\"records\": 4,");

    Files.delete(dir.resolve("out/c.jsonl"));
    succeed("label @in --out @out");
    assertThat(read("out/c.jsonl")).isEqualTo(read("fresh/c.jsonl"));
  }

  @Test
  void aSecondRunRefusesOtherOptionsOrAnotherInput() throws IOException {
    write("in/a.jsonl", jsonLines(GERMAN, FRENCH));
    succeed("filter --keep de @in --out @out");
    assertThat(run("filter --keep fr @in --out @out").complaint())
        .contains("out/a.jsonl: was made by \"filter --keep de\"");
    write("in/a.jsonl", jsonLines(FRENCH, GERMAN));
    assertThat(run("filter --keep de @in --out @out").complaint()).contains("another input");
    assertThat(read("out/a.jsonl")).isEqualTo(jsonLines(GERMAN));
  }

  @Test
  void noFileOfTheUsersIsOverwritten() throws IOException {
    write("in/a.jsonl", jsonLines(GERMAN));
    write("out/a.jsonl", "mine");
    write("out/de/a.jsonl", "mine");
    assertThat(run("label @in --out @out").err()).contains("it is left as it is");
    assertThat(run("split @in --out @out").complaint()).contains("is not overwritten");
    assertThat(run("label @in/a.jsonl --out @in").complaint()).contains("is the input itself");
    assertThat(run("label @in --summary @out/a.jsonl").complaint()).contains("is not a summary");
    assertThat(run("label @in --bad-rows @in/a.jsonl").complaint()).contains("not overwritten");
    assertThat(List.of(read("out/a.jsonl"), read("out/de/a.jsonl"), read("in/a.jsonl")))
        .containsExactly("mine", "mine", jsonLines(GERMAN));
  }

  @Test
  void outputsInsideTheInputAreNotReadByTheNextRun() throws IOException {
    write("in/a.jsonl", jsonLines(GERMAN) + "bad\n");
    for (int run = 0; run < 2; run++) {
      succeed("label @in --out @in/out --summary @in/summary.json --bad-rows @in/bad.jsonl");
    }
    assertThat(files("in")).containsExactly("a.jsonl", "bad.jsonl", "out/a.jsonl", "summary.json");
    assertThat(read("in/bad.jsonl")).hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.parquet", "x.xlsx", "x.csv", "x.tsv.gz"})
  void aNameOfAnotherFormatIsRefused(String name) throws IOException {
    write("a.jsonl", jsonLines(GERMAN));
    assertThat(run("label @a.jsonl --out @" + name).complaint())
        .contains("the input is JSON Lines", "end the name with .jsonl");
    assertThat(dir.toFile().list()).containsExactly("a.jsonl");
  }

  @Test
  void adaptingSamplesEveryShard() throws IOException {
    write("in/a.jsonl", jsonLines(FINNISH).repeat(40));
    write("in/b.jsonl", jsonLines(FRENCH).repeat(40));
    assertThat(succeed("label @in --adapt").err()).containsPattern("--prior fi=[\\d.]+,fr=");
  }

  @Test
  void adaptingLosesNoRowOfAPipeAndSaysWhenRowsAreTooFew() {
    assertThat(pipe(jsonLines(FINNISH).repeat(6000), "label --adapt").output()).hasLineCount(6000);
    assertThat(pipe((FINNISH + "\n").repeat(6000), "detect --lines --adapt").output())
        .hasLineCount(6000);
    assertThat(pipe(jsonLines(GERMAN).repeat(4), "label --adapt").err())
        .contains("4 rows are too few");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".gz", ".zst"})
  void splittingFilesEachRecordUnderItsLanguage(String compression) throws IOException {
    String name = "a.csv" + compression;
    write("in/" + name, "id,text\n1," + GERMAN + "\n2," + FRENCH + "\n3,taxi\n4," + GERMAN + "\n");
    succeed("split @in --out @out --min-confidence 0.9");
    assertThat(files("out")).containsExactly("de/" + name, "fr/" + name, "und/" + name);
    assertThat(read("out/de/" + name)).isEqualTo("id,text\n1," + GERMAN + "\n4," + GERMAN + "\n");
    assertThat(read("out/und/" + name)).isEqualTo("id,text\n3,taxi\n");

    Files.delete(dir.resolve("out/fr/" + name));
    succeed("split @in --out @out --min-confidence 0.9");
    assertThat(read("out/fr/" + name)).isEqualTo("id,text\n2," + FRENCH + "\n");
    assertThat(read("out/de/" + name)).hasLineCount(3);
  }

  @Test
  void aPipeIsSplitOnlyOnce() throws IOException {
    assertThat(pipe(jsonLines(GERMAN), "split --out @out").output()).isEmpty();
    assertThat(pipe(jsonLines(FRENCH), "split --out @out").complaint()).contains("another input");
    assertThat(files("out")).containsExactly("de/stdin.jsonl");
  }

  @Test
  void aFailureToWriteNamesNoHiddenFile() throws IOException {
    write("a.jsonl", jsonLines(GERMAN));
    assertThat(run("label @a.jsonl --out @" + "x".repeat(300) + ".jsonl").complaint())
        .contains("cannot be written")
        .doesNotContain("staged");
  }
}
