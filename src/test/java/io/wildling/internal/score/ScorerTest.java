package io.wildling.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.Fixtures;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.compile.Compilation;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Tokenizer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ScorerTest {
  private static final Tuning NO_EXIT =
      Tuning.DEFAULT.with(Parameter.EXIT_TRUST, Double.POSITIVE_INFINITY);
  private static final String GERMAN =
      """
      Am Morgen sind wir mit dem ersten Zug in die Stadt gefahren, weil das Auto nicht mehr lief.
      Dort hat uns meine Schwester abgeholt, die seit drei Jahren in einer kleinen Wohnung lebt.
      Sie wollte uns unbedingt den neuen Markt zeigen, aber es regnete den ganzen Vormittag.
      Also haben wir zuerst etwas gegessen und sind danach für zwei Stunden ins Museum gegangen.
      Erst gegen Abend wurde es wieder trocken, und wir konnten noch ein wenig am Fluss sitzen.
      """;
  private static final String ENGLISH =
      """
      The next day we had to get up early, because the only bus of the week was leaving at six.
      Nobody had told us that the tickets could not be bought from the driver any longer.
      An old man who was waiting with us sold us two of his own, and would not take any more money.
      We talked about his garden for most of the way, and he gave us some apples when he got off.
      By the time that we came home it was dark, and the neighbours had already fed the cat.
      """;

  private final Model model = ModelReader.bundled();

  /**
   * It keeps its keys: a false positive would mislead the plain way where the index spares the
   * fast.
   */
  private static final Model EXACT = exact();

  private static Model exact() {
    List<String> tags =
        List.of("en de pl cy aa ch sco pcm tpi bi fj ty sg nv kl jbo tok ses".split(" ", -1));
    try {
      return new Compilation(new CsvModel(Path.of("models/default"), null), tags)
          .build(Long.MAX_VALUE, GuardKind.KEYS, Compilation.Parts.BOTH);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Scorer score(Tuning tuning, String text) {
    Scorer scorer = new Scorer(model, new Candidates(model, Options.DEFAULT, tuning), tuning);
    scorer.score(text);
    return scorer;
  }

  @Provide
  Arbitrary<List<String>> sentences() {
    Arbitrary<String> real =
        Arbitraries.of((GERMAN + ENGLISH + "na de kwa się że jo ni").split("[ ,.\n]+", -1));
    Arbitrary<String> madeUp =
        Arbitraries.strings().withChars("aeioubcdklmnrstzäñłŵ").ofMinLength(1).ofMaxLength(14);
    return Arbitraries.oneOf(real, real, madeUp)
        .filter(word -> !word.isEmpty())
        .list()
        .ofMinSize(1)
        .ofMaxSize(25);
  }

  @Property(seed = "19", tries = 500)
  void theFastScoresAreThoseOfThePlainFormula(@ForAll("sentences") List<String> words) {
    assertPlain(EXACT, words);
  }

  /** Its grams have no index, and few rows. */
  @Property(seed = "20", tries = 200)
  void soAreThoseOfAConvertedModel(@ForAll("sentences") List<String> words) throws IOException {
    assertPlain(ModelReader.read(Fixtures.FORMAT_2.resolve("fp8.wild")), words);
  }

  private static void assertPlain(Model model, List<String> words) {
    Candidates.InScript latin = new Candidates(model, Options.DEFAULT, NO_EXIT).in(Scripts.LATIN);
    ScriptModel tables = latin.model();
    Tokenizer tokenizer = new Tokenizer();
    tokenizer.open(String.join(" ", words));
    tokenizer.next();
    SentenceScorer sentence = new SentenceScorer(model.calibration(), NO_EXIT);
    sentence.score(latin, tokenizer.words(), 0, tokenizer.words().count());
    double[] plain = new PlainScores(tables).of(words);
    double highest = Arrays.stream(plain).max().orElseThrow();
    // Each word's floor is rounded to a 64th of a nat, twice.
    double tolerance = (2.0 * words.size() + 1) / 64;
    for (int i = 0; i < plain.length; i++) {
      assertThat(sentence.scores.totals[i] / 64.0).isCloseTo(plain[i], within(tolerance));
    }
    assertThat(plain[sentence.scores.top]).isCloseTo(highest, within(2 * tolerance));
    int limit = sentence.scores.totals[sentence.scores.top] - sentence.scores.beamWidth;
    assertThat(Arrays.copyOf(sentence.scores.beam, sentence.scores.beamSize))
        .containsExactly(
            IntStream.range(0, plain.length)
                .filter(i -> sentence.scores.totals[i] > limit)
                .toArray());
  }

  @Test
  void anEarlyExitReadsLessAndGivesTheSameLanguage() {
    for (String line : GERMAN.lines().toList()) {
      assertThat(score(Tuning.DEFAULT, line).language()).isEqualTo(score(NO_EXIT, line).language());
    }
  }

  @Test
  void theLargerPartOfALongTextWinsWhereverItStands() {
    int german = score(Tuning.DEFAULT, GERMAN).language();
    for (String text :
        List.of(
            ENGLISH + GERMAN.repeat(3),
            GERMAN.repeat(3) + ENGLISH,
            GERMAN + ENGLISH.repeat(2) + GERMAN.repeat(3))) {
      assertThat(score(Tuning.DEFAULT, text).language()).isEqualTo(german);
    }
  }

  @Test
  void anAnswerDoesNotDependOnTheTextsBeforeIt() {
    List<String> texts =
        List.of(
            "hotel",
            "x = f(y); // ok",
            "Wo ist der Bahnhof? ".repeat(200),
            "schÃ¶n",
            "да da 東京",
            "");
    Scorer reused = score(Tuning.DEFAULT, "");
    for (int i = 0; i < 36; i++) {
      String text = texts.get((i + i / 6 * i) % 6);
      reused.score(text);
      assertThat(reused.confidence()).isEqualTo(score(Tuning.DEFAULT, text).confidence());
    }
  }
}
