package io.wildling.cli.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code filter} keeps, and how a run is summed up. */
class FilterTest extends Workbench {
  private static final String ALL = jsonLines(GERMAN, ENGLISH, FINNISH, "12345");

  @Test
  void droppingKeepsAllOthers() {
    assertThat(pipe(ALL, "filter --drop en,und").output()).isEqualTo(jsonLines(GERMAN, FINNISH));
    assertThat(pipe(ALL, "filter").complaint()).contains("--keep or --drop");
  }

  @Test
  void aTextOutsideTheCandidatesIsNeitherOfThem() throws IOException {
    Run kept = pipe(ALL, "filter --keep de,en --languages de,en --summary @s.json");
    assertThat(kept.output()).isEqualTo(jsonLines(GERMAN, ENGLISH));
    assertThat(kept.err()).contains("1   25.0%  none of the candidates", "kept 2 of 4 records");
    assertThat(read("s.json")).contains("\"outside_candidates\": 1,");
    assertThat(pipe(ALL, "filter --drop de,en --languages de,en").output())
        .isEqualTo(jsonLines(FINNISH, "12345"));
    assertThat(pipe(jsonLines(FINNISH), "split --languages de,en --out @out").output()).isEmpty();
    assertThat(files("out")).containsExactly("und/stdin.jsonl");
  }

  @Test
  void theSummaryCountsRecordsCharactersAndReliableOnes() throws IOException {
    pipe(jsonLines(GERMAN, "Hand 😀"), "label --languages de,en --hint de --summary @s.json");
    assertThat(read("s.json").replaceAll("\\s", ""))
        .containsPattern("\"de\":\\{\"name\":\"German\",\"records\":2,\"characters\":54,");
    pipe(jsonLines(GERMAN, "42"), "filter --keep de --summary @s.json");
    assertThat(read("s.json").replaceAll("\\s", ""))
        .contains("\"records\":2,\"characters\":50,\"reliable_share\":0.5000,\"written\":1,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --languages de,en"})
  void foreignLinesGoAndShortOnesStay(String candidates) {
    String german = (GERMAN + "\\n").repeat(6) + "Thank you very much\\n\\n";
    String record = "{\"id\": 1.50, \"text\":\"%s\" ,\"x\":[\"\\u00e9\"]}\n";
    String page = FINNISH + "\\n" + german + ENGLISH + "\\r\\n" + GERMAN + "\\n" + FRENCH;
    Run run =
        pipe(
            record.formatted(page) + jsonLines(ENGLISH),
            "filter --keep de --paragraphs" + candidates);
    assertThat(run.output()).isEqualTo(record.formatted(german + GERMAN));
    assertThat(run.err()).contains("removed lines from 1 of them");
  }

  @Test
  void aRecordThatOnlyItsForeignLinesPutInDoubtIsKept() {
    String german = GERMAN + "\\nWir haben deshalb sofort beim Händler angerufen";
    String pages = jsonLines(german + "\\n" + ENGLISH, ENGLISH + "\\n" + FRENCH + "\\n" + GERMAN);
    String filter = "filter --keep de --min-confidence 0.95";
    assertThat(pipe(pages, filter).output()).isEmpty();
    assertThat(pipe(pages, filter + " --paragraphs").output()).isEqualTo(jsonLines(german));
  }

  @Test
  void onlyTheTextsCellIsRewritten() throws IOException {
    String german = "\"\"" + GERMAN + "\"\"\n" + GERMAN;
    write("a.csv", "a,text,b\n\"1\",\"" + german + "\n" + ENGLISH + "\", x \n");
    assertThat(run("filter --drop en --paragraphs @a.csv").output())
        .isEqualTo("a,text,b\n\"1\",\"" + german + "\", x \n");
  }

  @Test
  void eachMessageOfAChatIsCleanedInItsPlace() {
    String chat = "{\"m\":[{\"c\":\"%s\"},{\"c\":null},{\"c\":\"%s\"}],\"s\":\"%s\"}\n";
    String twice = GERMAN + "\\n" + GERMAN;
    assertThat(
            pipe(
                    chat.formatted(twice + "\\n" + ENGLISH, twice, FRENCH),
                    "filter --keep de --paragraphs --text-column s --text-column m.c")
                .output())
        .isEqualTo(chat.formatted(twice, twice, ""));
  }

  @Test
  void sharesAreAnObjectInJsonAndOneCellInATable() {
    String mixed = GERMAN + ". " + GERMAN + ". " + ENGLISH + ".";
    assertThat(pipe(jsonLines(mixed), "label --shares").output())
        .containsPattern(",\"shares\":\\{\"de\":0\\.6\\d{3},\"en\":0\\.3\\d{3}}}\n");
    assertThat(pipe("id,text\n1," + mixed + "\n", "label --shares --prefix x_").output())
        .containsPattern(",x_shares\n.*,de:0\\.6\\d{3} en:0\\.3\\d{3}\n");
  }
}
