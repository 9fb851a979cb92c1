package io.wildling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.wildling.cli.Main;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.model.csv.Row;
import io.wildling.train.Trainer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Learning from the user's own text, with labels and without. */
class LearningTest {
  private static final String DUTCH = "De kinderen spelen graag in de tuin achter het huis";
  private static final String FINNISH =
      "Lapset leikkivät mielellään talon takana olevassa puutarhassa";

  private final LanguageDetector detector = LanguageDetector.standard();

  @Test
  void aBatchDecidesDoubtfulTextsAndLeavesClearOnes() {
    LanguageDetector adapted = detector.adaptedTo(Collections.nCopies(500, DUTCH));
    assertThat(detector.detect("hotel").tag()).isNotEqualTo("nl");
    assertThat(adapted.detect("hotel").tag()).isEqualTo("nl");
    assertThat(adapted.detect(FINNISH))
        .matches(answer -> answer.tag().equals("fi") && answer.isReliable());
    assertThat(adapted.prior()).containsOnlyKeys("nl");
    assertThat(detector.toBuilder().prior(adapted.prior()).build().rank("hotel"))
        .isEqualTo(adapted.rank("hotel"));
  }

  @Test
  void aFewTextsChangeLittleAndNoneChangeNothing() {
    assertThat(detector.adaptedTo(Collections.nCopies(5, DUTCH)).detect("information").tag())
        .isEqualTo("en");
    for (List<String> sample :
        List.of(List.<String>of(), List.of("42", "", "https://example.org"))) {
      assertThat(detector.adaptedTo(sample).rank("hotel")).isEqualTo(detector.rank("hotel"));
    }
  }

  @Test
  void itKeepsCandidatesAndHintsAndWeighsOneScriptAtATime() {
    LanguageDetector narrow =
        LanguageDetector.builder().languages("nl", "de", "sr").hint(Locale.GERMAN).build();
    LanguageDetector adapted =
        narrow.adaptedTo(Collections.nCopies(200, "Деца воле да се играју у башти иза куће"));
    assertThat(adapted.languages()).isEqualTo(narrow.languages());
    assertThat(adapted.prior()).containsOnlyKeys("sr-Cyrl");
    assertThat(adapted.rank("hotel")).isEqualTo(narrow.rank("hotel"));
  }

  private static String run(String input, String... args) {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    assertThat(Main.run(args, new ByteArrayInputStream(input.getBytes(UTF_8)), both, both))
        .isZero();
    return both.toString(UTF_8);
  }

  @Test
  void aFileIsSampledThroughoutAndAPipeByItsFirstRows(@TempDir Path dir) throws IOException {
    String table =
        "id,text\n0,hotel\n"
            + ("1," + FINNISH + "\n").repeat(5200)
            + ("2," + DUTCH + "\n").repeat(5200);
    String file = Fixtures.write(dir.resolve("rows.csv"), table).toString();
    String fromFile = run("", "label", file, "--adapt", "--threads", "1");
    assertThat(fromFile)
        .containsPattern("--prior fi=\\d+,nl=\\d+\\s")
        .isEqualTo(run("", "label", file, "--adapt", "--threads", "3"));
    String piped = run(table, "label", "--adapt");
    assertThat(piped).containsPattern("--prior fi=\\d+\\s").contains("0,hotel,fi");
    assertThat(piped.lines().filter(line -> line.endsWith(",true")))
        .hasSizeGreaterThanOrEqualTo(10_400);
    assertThat(run((DUTCH + "\n").repeat(300) + "hotel\n", "detect", "--lines", "--adapt"))
        .containsPattern("nl\t0.\\d+\n$");
  }

  @Test
  void extendingKeepsTheBaseAndReplacingWarns(@TempDir Path dir) throws IOException {
    Path base = dir.resolve("base");
    Trainer.create()
        .texts("north", Fixtures.north(2000, 1))
        .texts("south", Fixtures.south(2000, 2))
        .train(base);
    List<String> own = Collections.nCopies(3, "lamico pénura ratisa ticket");
    assertThat(
            Trainer.create()
                .base(base)
                .texts("north", own)
                .train(dir.resolve("replaced"))
                .warnings())
        .anyMatch(warning -> warning.contains("--extend"));

    assertThat(
            Trainer.create()
                .base(base)
                .extend()
                .texts("north", own)
                .texts("east", Fixtures.sentences("zy xo qu vy", 900, 3))
                .train(dir.resolve("extended"))
                .warnings())
        .noneMatch(warning -> warning.contains("north: thin") || warning.contains("--extend"));
    Profile before = north(base);
    Profile after = north(dir.resolve("extended"));
    assertThat(after.info()).isEqualTo(before.info());
    assertThat(after.heldOut()).isEqualTo(before.heldOut());
    assertThat(after.words())
        .extracting(Row::key)
        .contains("ticket")
        .containsAll(before.words().stream().map(Row::key).toList());
    LanguageDetector extended = LanguageDetector.builder().model(dir.resolve("extended")).build();
    assertThat(extended.languages()).hasSize(3);
    assertThat(extended.detect("lamico ticket").tag()).isEqualTo("north");

    Trainer.create().base(base).extend(3).texts("north", own).train(dir.resolve("heavier"));
    assertThat(frequency(north(dir.resolve("heavier"))) / frequency(after))
        .isCloseTo(3, within(0.15));
    assertThatThrownBy(
            () -> Trainer.create().extend().texts("north", own).train(dir.resolve("none")))
        .hasMessageContaining("base");
  }

  private static double frequency(Profile profile) {
    return profile.words().stream()
        .filter(row -> row.key().equals("ticket"))
        .mapToDouble(row -> (double) row.count())
        .sum();
  }

  private static Profile north(Path folder) throws IOException {
    CsvModel model = new CsvModel(folder, null);
    return model.read(
        model.languages().stream()
            .filter(language -> language.tag().equals("north"))
            .findFirst()
            .orElseThrow());
  }
}
