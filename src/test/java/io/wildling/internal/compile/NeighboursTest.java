package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.Detection;
import io.wildling.Fixtures;
import io.wildling.Language;
import io.wildling.LanguageDetector;
import io.wildling.Span;
import io.wildling.internal.compile.Compilation.Parts;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelWriter;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.tag.LanguageInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Most of these cut the default model to Russian alone. */
class NeighboursTest {
  private static final String RUSSIAN =
      "Завтра мы поедем в город, чтобы купить новые книги для школы.";
  private static final String BULGARIAN =
      "Правителството на страната ще представи нов проект за развитие на транспорта.";

  private static Compilation russian;
  private static Model model;
  private static LanguageDetector detector;

  @TempDir Path dir;

  @BeforeAll
  static void cut(@TempDir Path shared) throws IOException {
    russian = new Compilation(new CsvModel(Path.of("models/default"), null), List.of("ru"));
    model = russian.build(1_000_000, Compilation.DEFAULT_GUARD, Parts.BOTH);
    ModelWriter.write(model, shared.resolve("ru.wild"));
    detector = LanguageDetector.builder().model(shared.resolve("ru.wild")).build();
  }

  @Test
  void theNeighboursAreTheLanguagesThatPassForTheKeptOne() {
    assertThat(neighbours(model).subList(0, 5)).contains("uk", "bg");
    assertThat(neighbours(model)).doesNotContain("en", "el", "zh");
  }

  @Test
  void aNeighboursSentenceIsDoubtedAndTheModelsOwnIsNot() {
    assertThat(detector.detect(BULGARIAN).confidence()).isLessThan(0.1);
    assertThat(detector.detect(RUSSIAN).isReliable()).isTrue();
  }

  @Test
  void aNeighbourIsNeverAnsweredOrListed() {
    assertThat(detector.languages()).extracting(Language::tag).containsExactly("ru");
    LanguageDetector hinted = detector.toBuilder().hint(Locale.forLanguageTag("bg")).build();
    LanguageDetector adapted = detector.adaptedTo(List.of(BULGARIAN, BULGARIAN, BULGARIAN));
    assertThat(adapted.prior()).doesNotContainKey("bg");
    for (LanguageDetector each : List.of(detector, hinted, adapted)) {
      assertThat(each.detect(BULGARIAN).tag()).isIn("ru", "und");
      assertThat(each.rank(BULGARIAN)).extracting(Detection::tag).isSubsetOf("ru");
      assertThat(each.spans(RUSSIAN + BULGARIAN)).extracting(Span::tag).isSubsetOf("ru", "und");
      assertThat(each.fineSpans(BULGARIAN)).extracting(Span::tag).isSubsetOf("ru", "und");
      assertThat(each.shares(BULGARIAN).keySet()).isSubsetOf("ru", "und");
    }
  }

  @Test
  void aNeighbourCannotBeAskedForAndIsNotSuggested() {
    String complaint = "unknown language \"bg\"; did you mean ru (Russian)?";
    assertThatThrownBy(() -> detector.toBuilder().languages("bg").build()).hasMessage(complaint);
    assertThatThrownBy(() -> detector.toBuilder().prior(Map.of("bg", 9.0)).build())
        .hasMessage(complaint);
    assertThatThrownBy(() -> russian.build(1, Compilation.DEFAULT_GUARD, Parts.BOTH))
        .hasMessageContaining("too small for one language;");
  }

  @Test
  void aTightBudgetKeepsTheMostDangerousAndTheMinimumKeepsNone() {
    long minimum = russian.minimumBudget(Compilation.DEFAULT_GUARD);
    Model least = russian.build(minimum, Compilation.DEFAULT_GUARD, Parts.BOTH);
    assertThat(neighbours(least)).isEmpty();
    assertThat(Compilation.retained(least)).isLessThanOrEqualTo(minimum);
    Model tight = russian.build(minimum + 20_000, Compilation.DEFAULT_GUARD, Parts.BOTH);
    assertThat(neighbours(tight)).isEqualTo(neighbours(model).subList(0, 3));
    assertThat(Compilation.retained(tight)).isLessThanOrEqualTo(minimum + 20_000);
  }

  @Test
  void aLanguageWithoutHeldOutLinesIsTriedOnItsWords() throws IOException {
    assertThat(neighbours(cutToDanish(danishAndNorwegian()))).containsExactly("nb");
  }

  @Test
  void aBrokenLanguageThatIsLeftOutDoesNotFailTheCut() throws IOException {
    Path folder = danishAndNorwegian();
    Files.delete(folder.resolve("trigrams/nb.csv"));
    Fixtures.write(folder.resolve("heldback/el.csv"), "no header");
    assertThat(cutToDanish(folder).languages()).extracting(LanguageInfo::tag).containsExactly("da");
  }

  @Test
  void onlyTheCompilerMakesNeighbours() throws IOException {
    Path folder = danishAndNorwegian();
    Fixtures.write(folder.resolve("languages.csv"), "tag,role\nda,\nnb,neighbour\n");
    assertThatThrownBy(() -> cutToDanish(folder)).hasMessageContaining("is not a role");
  }

  private Path danishAndNorwegian() throws IOException {
    return new HandModel(dir)
        .language("da", "det er ikke noget hus")
        .language("nb", "det er ikke noe hus")
        .language("el", "δεν είναι σπίτι")
        .finish();
  }

  private static Model cutToDanish(Path folder) throws IOException {
    return new Compilation(new CsvModel(folder, null), List.of("da"))
        .build(Compilation.DEFAULT_GUARD);
  }

  private static List<String> neighbours(Model cut) {
    return cut.languages().stream()
        .filter(LanguageInfo::isNeighbour)
        .map(LanguageInfo::tag)
        .toList();
  }
}
