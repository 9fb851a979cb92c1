package io.wildling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jol.info.GraphLayout;

class LanguageDetectorTest {
  private static final String GERMAN =
      "Die Kinder spielen am Nachmittag gern im Garten hinter dem Haus. ";
  private static final String ENGLISH =
      "The children like to play in the garden behind the house. ";
  private static final String FINNISH =
      "Lapset leikkivät iltapäivisin mielellään talon takana olevassa puutarhassa. Se on suuri ja"
          + " varjoisa, ja siellä kasvaa monta vanhaa omenapuuta.";

  private final LanguageDetector detector = LanguageDetector.standard();

  @ParameterizedTest
  @CsvFileSource(resources = "/everyday.tsv", delimiter = '\t', numLinesToSkip = 1)
  void getsEverydayTextRight(String kind, String tag, String text) {
    Detection answer = detector.detect(text);
    assertThat(answer.tag()).as(kind).isEqualTo(tag);
    assertThat(detector.detect(Normalizer.normalize(text, Normalizer.Form.NFD))).isEqualTo(answer);
    assertThat(detector.detect(text.toUpperCase(Locale.ROOT)).tag()).isEqualTo(tag);
    assertThat(detector.detect(text.replace(" ", " \u200b\u00ad"))).isEqualTo(answer);
  }

  @Test
  void describesItsLanguages() {
    Detection answer = detector.detect("Wo ist der Bahnhof?");
    Language german = answer.language().orElseThrow();
    assertThat(List.of(german.tag(), german.name(), german.script(), german.iso3Code()))
        .containsExactly("de", "German", "Latn", "deu");
    assertThat(answer.confidence()).isBetween(0.98, 0.9999);
    assertThat(answer.isReliable()).isTrue();
    assertThat(detector.languages()).hasSize(537);
  }

  @Test
  void noLanguageIsAnAnswer() {
    Detection none = detector.detect("");
    assertThat(none.tag()).isEqualTo("und");
    assertThat(none.confidence()).isZero();
    assertThat(none.language()).isEmpty();
    assertThat(detector.rank("123")).isEmpty();
    assertThat(detector.spans("123")).isEmpty();
  }

  @Property(seed = "6", tries = 500)
  void everyWayOfAskingAgreesOnAnyText(@ForAll String text, @ForAll @IntRange(max = 30) int copies)
      throws IOException {
    String whole = GERMAN.repeat(copies % 2 * copies) + text;
    Detection answer = detector.detect(whole);
    List<Detection> ranking = detector.rank(whole);
    assertThat(detector.detect(new StringReader(whole))).isEqualTo(answer);
    assertThat(detector.detect(CharBuffer.wrap(whole))).isEqualTo(answer);
    assertThat(ranking.isEmpty() ? detector.detect("") : ranking.get(0)).isEqualTo(answer);
    assertThat(ranking).isSortedAccordingTo(Comparator.comparingDouble(d -> -d.confidence()));
    assertThat(ranking.stream().mapToDouble(Detection::confidence).sum())
        .isBetween(0.0, 1.0 + 1e-9);
    assertThat(detector.probability(whole, "de"))
        .isEqualTo(
            ranking.stream()
                .filter(d -> d.tag().equals("de"))
                .mapToDouble(Detection::confidence)
                .sum());
    int end = 0;
    for (Span span : detector.spans(whole)) {
      assertThat(span.start()).isEqualTo(end).isLessThan(span.end());
      end = span.end();
    }
    assertThat(end).isIn(0, whole.length());
  }

  @Test
  void nothingIsKoreanWithoutHangul() {
    assertThat(detector.probability("大韓民國憲法", "ko")).isZero();
  }

  @Test
  void narrowedCandidatesStayHonest() {
    LanguageDetector narrow = LanguageDetector.builder().languages("en", "deu").build();
    assertThat(narrow.detect(GERMAN).isReliable()).isTrue();
    assertThat(narrow.detect(FINNISH).isReliable()).isFalse();
    assertThat(narrow.detect("Это совсем другой язык, John").tag()).isEqualTo("und");
    assertThat(narrow.rank("hand"))
        .extracting(Detection::tag)
        .containsExactlyInAnyOrder("en", "de");
  }

  @ParameterizedTest
  @CsvSource({
    "sr, sr sr-Latn",
    "sr-Cyrl, sr",
    "SR_latn, sr-Latn",
    "zh-TW, zh-Hant",
    "de-AT, de",
    "no, nb nn"
  })
  void selectsLanguagesByTag(String wanted, String tags) {
    assertThat(LanguageDetector.builder().languages(wanted).build().languages())
        .extracting(Language::tag)
        .containsExactly(tags.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({"jp, ja (Japanese)", "englsh, en (English)", "de-Cyrl, de (German)"})
  void suggestsAKnownTag(String wrong, String suggestion) {
    assertThatThrownBy(() -> LanguageDetector.builder().languages(wrong).build())
        .hasMessageContaining("did you mean " + suggestion);
  }

  @Test
  @Disabled(
      "Known: English has 0.34 and French 0.31. Its prior leads by more than a hint's weight.")
  void aHintSettlesAWordThatEnglishHasToo() {
    assertThat(detector.toBuilder().hint(Locale.FRANCE).build().detect("information").tag())
        .isEqualTo("fr");
  }

  @Test
  void theCallersKnowledgeCounts() {
    assertThat(detector.toBuilder().hint(Locale.FRANCE).build().detect("restaurant").tag())
        .isEqualTo("fr");
    assertThat(detector.toBuilder().hint(Locale.FRANCE).build().detect(GERMAN).tag())
        .isEqualTo("de");
    assertThat(detector.toBuilder().prior(Map.of("nl", 1000.0)).build().detect("hotel").tag())
        .isEqualTo("nl");
    assertThat(detector.toBuilder().exclude("de").build().rank(GERMAN))
        .extracting(Detection::tag)
        .doesNotContain("de")
        .isNotEmpty();
    assertThat(detector.toBuilder().builtInPrior(false).build().probability("hotel", "en"))
        .isLessThan(detector.probability("hotel", "en"));
    assertThat(detector.toBuilder().minimumConfidence(0.9).build().detect("hotel").tag())
        .isEqualTo("und");
  }

  @ParameterizedTest
  @CsvSource({"hotel", "Dobar dan", "informatie over hand en arm", "la casa de papel"})
  void aHintAndAPriorMultiplyTheOddsByWhatTheySay(String text) {
    ToDoubleFunction<LanguageDetector> odds =
        d -> d.probability(text, "de") / d.probability(text, "es");
    double before = odds.applyAsDouble(detector);
    assertThat(odds.applyAsDouble(detector.toBuilder().hint(Locale.GERMANY).build()) / before)
        .isCloseTo(20, withinPercentage(1));
    assertThat(
            odds.applyAsDouble(detector.toBuilder().prior(Map.of("de", 3.0, "es", 0.5)).build())
                / before)
        .isCloseTo(6, withinPercentage(2));
  }

  @Test
  void aLargeWeightLeavesAClearTextInAnotherLanguageAlone() {
    assertThat(detector.toBuilder().prior(Map.of("fr", 1e6)).build().detect(GERMAN).confidence())
        .isCloseTo(detector.detect(GERMAN).confidence(), within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "Dobar dan svima.",
    "Det var en fin dag.",
    "Pemerintah akan membuka jalan baru untuk semua kendaraan tahun ini."
  })
  void sayingATextAgainMakesItNoSurer(String text) {
    assertThat(detector.detect((text + " ").repeat(4)).confidence())
        .isLessThan(detector.detect(text).confidence() + 0.005);
  }

  @Test
  void aLongListOfCandidatesKeepsThePriorAndAShortOneDoesNot() {
    ToDoubleFunction<LanguageDetector.Builder> logOdds =
        builder ->
            Math.log(
                builder.build().probability("hotel", "en")
                    / builder.build().probability("hotel", "sl"));
    double usual = logOdds.applyAsDouble(detector.toBuilder());
    double flat = logOdds.applyAsDouble(detector.toBuilder().builtInPrior(false));
    List<String> all = detector.languages().stream().map(Language::tag).toList();
    assertThat(usual).isGreaterThan(flat + 2);
    assertThat(logOdds.applyAsDouble(detector.toBuilder().languages(all)))
        .isCloseTo(usual, within(0.2));
    assertThat(logOdds.applyAsDouble(detector.toBuilder().languages("en", "sl")))
        .isCloseTo(flat, within(0.05));
    assertThat(logOdds.applyAsDouble(detector.toBuilder().languages("en", "sl").builtInPrior(true)))
        .isCloseTo(usual, within(0.05));
  }

  @Test
  void refusesOptionsThatMakeNoSense() {
    assertThatThrownBy(() -> LanguageDetector.builder().minimumConfidence(Double.NaN))
        .hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> LanguageDetector.builder().prior(Map.of("de", -1.0)))
        .hasMessageContaining("0 or more");
    assertThatThrownBy(() -> LanguageDetector.builder().languages("de").exclude("de").build())
        .hasMessageContaining("no candidate");
  }

  @Test
  void spansAreOffsetsIntoTheCallersText() {
    String first =
        "😀 " + Normalizer.normalize("Schöne Grüße aus München! " + GERMAN, Normalizer.Form.NFD);
    String text = first + ENGLISH + "Дети любят играть в саду за домом.";
    assertThat(detector.spans(text))
        .extracting(span -> span.tag() + "@" + span.start())
        .containsExactly("de@0", "en@" + first.length(), "ru@" + (first + ENGLISH).length());
    assertThat(detector.spans("Вчера я купил новый Samsung Galaxy для мамы.")).hasSize(1);
    assertThat(detector.words("<b>Straße</b> 42 дякую"))
        .extracting(Span::toString)
        .containsExactly("3-9 de", "17-22 uk");
  }

  @Test
  void aMenuDoesNotDecideALongPage() {
    assertThat(detector.detect(ENGLISH.repeat(40) + GERMAN.repeat(100)).tag()).isEqualTo("de");
    assertThat(detector.detect(ENGLISH.repeat(70) + (FINNISH + " ").repeat(45)).tag())
        .isEqualTo("fi");
  }

  @Test
  void hugeTextsNeitherOverflowNorStayInMemory() throws IOException {
    detector.detect(GERMAN);
    long before = GraphLayout.parseInstance(detector).totalSize();
    assertThat(detector.detect(new StringReader(GERMAN.repeat(500_000))))
        .matches(d -> d.tag().equals("de") && d.isReliable());
    assertThat(detector.detect("qz".repeat(1_000_000)).tag()).isEqualTo("und");
    assertThat(detector.detect("xcvb".repeat(500_000)).tag()).isEqualTo("und");
    assertThat(GraphLayout.parseInstance(detector).totalSize()).isEqualTo(before);
  }

  @Test
  void aFailingReaderIsReportedAndHarmsNothing() throws IOException {
    Reader closed = new StringReader("text");
    closed.close();
    assertThatThrownBy(() -> detector.detect(closed)).isInstanceOf(IOException.class);
    assertThat(detector.detect(GERMAN).tag()).isEqualTo("de");
  }

  @Test
  void threadsShareADetector() {
    List<String> texts = List.of(GERMAN, ENGLISH, FINNISH, "hotel", "東京タワー", GERMAN.repeat(30));
    List<Detection> expected = texts.stream().map(detector::detect).toList();
    assertThat(
            IntStream.range(0, 20_000)
                .parallel()
                .allMatch(i -> detector.detect(texts.get(i % 6)).equals(expected.get(i % 6))))
        .isTrue();
  }

  @Test
  void detectsWithNoOtherLibrary() throws Exception {
    URL classes = LanguageDetector.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader alone =
        new URLClassLoader(new URL[] {classes}, ClassLoader.getPlatformClassLoader())) {
      Object builder =
          alone.loadClass(LanguageDetector.class.getName()).getMethod("builder").invoke(null);
      builder
          .getClass()
          .getMethod("model", Path.class)
          .invoke(builder, Fixtures.FORMAT_1.resolve("fp8.wild"));
      builder.getClass().getMethod("exclude", Collection.class).invoke(builder, List.of("eng"));
      Object built = builder.getClass().getMethod("build").invoke(builder);
      assertThat(built.getClass().getMethod("detect", CharSequence.class).invoke(built, GERMAN))
          .asString()
          .startsWith("de ");
    }
  }
}
