package io.wildling.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.Fixtures;
import io.wildling.internal.Stages;
import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.compile.Compilation;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.model.Speller;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.text.Scripts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.lifecycle.BeforeContainer;

/** The fast scorer gives the plain formula's scores. */
class SentenceScorerTest {
  private static final String REAL_WORDS =
      """
      Am Morgen sind wir mit dem ersten Zug in die Stadt gefahren, weil das Auto nicht mehr lief.
      Dort hat uns meine Schwester abgeholt, die seit drei Jahren in einer kleinen Wohnung lebt.
      The next day we had to get up early, because the only bus of the week was leaving at six.
      Nobody had told us that the tickets could not be bought from the driver any longer.
      na de kwa się że jo ni\
      """;

  /** Enough languages for dense rows and an index of grams. */
  private static final List<String> TAGS =
      List.of("en de pl cy aa ch sco pcm tpi bi fj ty sg nv kl jbo tok ses".split(" ", -1));

  private static Model exact;
  private static WordsFromCsv csvWords;
  private static ScriptModel tamil;
  private static WordsFromCsv tamilFromCsv;

  @BeforeContainer
  static void compile() throws IOException {
    CsvModel csv = new CsvModel(Path.of("models/default"), null);
    exact = compileExactly(csv, TAGS);
    csvWords = wordsOf(csv, exact, latin(exact).model());

    Model alone = compileExactly(csv, List.of("ta"));
    tamil = candidates(alone, Scripts.of("க")).model();
    tamilFromCsv = wordsOf(csv, alone, tamil);
  }

  /**
   * It keeps its keys: a false positive would mislead the plain way where the index spares the
   * fast.
   */
  private static Model compileExactly(CsvModel csv, List<String> tags) throws IOException {
    return Compilation.withoutNeighbours(csv, tags)
        .build(Long.MAX_VALUE, GuardKind.KEYS, Compilation.Parts.BOTH);
  }

  private static WordsFromCsv wordsOf(CsvModel csv, Model model, ScriptModel script)
      throws IOException {
    int[] places = script.languages().places();
    return new WordsFromCsv(csv, Arrays.stream(places).mapToObj(model.languages()::get).toList());
  }

  @Provide
  Arbitrary<List<String>> sentences() {
    Arbitrary<String> real = Arbitraries.of(REAL_WORDS.split("[ ,.\n]+", -1));
    Arbitrary<String> madeUp =
        Arbitraries.strings().withChars("aeioubcdklmnrstzäñłŵ").ofMinLength(1).ofMaxLength(14);
    return Arbitraries.oneOf(real, real, madeUp).list().ofMinSize(1).ofMaxSize(25);
  }

  @Property(seed = "19", tries = 500)
  void theScoresAreThoseOfThePlainFormula(@ForAll("sentences") List<String> words) {
    assertPlain(latin(exact), new WordsFromTables(latin(exact).model()), words, 0);
  }

  /** Its grams have no index, and few rows. */
  @Property(seed = "20", tries = 200)
  void soAreThoseOfAConvertedModel(@ForAll("sentences") List<String> words) throws IOException {
    CandidateSet latin = latin(ModelReader.read(Fixtures.FORMAT_2.resolve("fp8.wild")));
    assertPlain(latin, new WordsFromTables(latin.model()), words, 0);
  }

  /**
   * The tables round each gram to a quarter of a nat, and those errors add up like a random walk.
   */
  @Property(seed = "21", tries = 200)
  void theyAreAlsoThoseOfTheCsvThatWasCompiled(@ForAll("sentences") List<String> words) {
    double rounding =
        words.stream()
            .filter(word -> csvWords.listed(word.toLowerCase(Locale.ROOT)).isEmpty())
            .mapToDouble(word -> 0.75 * Math.sqrt(word.length() + 1))
            .sum();
    assertPlain(latin(exact), csvWords, words, rounding);
  }

  /** There each letter takes one row and no posting, so it is rounded only once. */
  @Property(seed = "23", tries = 200)
  void aScriptOfOneLanguageSpellsAsItsCsvDoes(
      @ForAll
          @Chars({'அ', 'க', 'த', 'ன', 'ம', 'ர', '\u0bbf', '\u0bc1', '\u0bcd'})
          @StringLength(min = 1, max = 14)
          String word) {
    int spelled = new Speller().spell(tamil, word.toCharArray(), 0, word.length())[0];
    double rounding = (word.length() + 1) * Nats.toNats(Nats.STEP) / 2;

    assertThat(tamil.languages().count()).isOne();
    assertThat(Nats.toNats(spelled - tamil.languages().unlisted()[0]))
        .isCloseTo(tamilFromCsv.spelled(word, 0), within(rounding));
  }

  @Property(seed = "22", tries = 200)
  void theBestItsMarginAndTheBeamFollowFromTheScores(@ForAll("sentences") List<String> words) {
    CandidateSet latin = latin(Stages.MODEL);
    SentenceScores scores = score(latin, words);
    int[] sorted = IntStream.range(0, latin.size()).map(scores::of).sorted().toArray();
    int highest = sorted[sorted.length - 1];

    assertThat(scores.of(scores.best())).isEqualTo(highest);
    assertThat(scores.margin()).isEqualTo(highest - sorted[sorted.length - 2]);
    int limit = highest - Tuning.DEFAULT.nats(Parameter.BEAM_WIDTH);
    assertThat(IntStream.range(0, scores.beamSize()).map(scores::beamLanguage).toArray())
        .containsExactly(
            IntStream.range(0, latin.size()).filter(i -> scores.of(i) > limit).toArray());
  }

  private static void assertPlain(
      CandidateSet set, PlainWords source, List<String> words, double slack) {
    SentenceScores scores = score(set, words);
    double[] plain = new PlainScores(set.model(), source).of(words);
    // Each word's floor is rounded to a 64th of a nat, twice.
    double tolerance = slack + (2.0 * words.size() + 1) / Nats.ONE;
    for (int language = 0; language < plain.length; language++) {
      assertThat(Nats.toNats(scores.of(language))).isCloseTo(plain[language], within(tolerance));
    }
  }

  private static SentenceScores score(CandidateSet set, List<String> words) {
    return new SentenceScorer(Stages.MODEL, Tuning.DEFAULT)
        .score(Stages.bag(String.join(" ", words)), set);
  }

  private static CandidateSet latin(Model model) {
    return candidates(model, Scripts.LATIN);
  }

  private static CandidateSet candidates(Model model, int script) {
    return new Candidates(model, Options.DEFAULT, Tuning.DEFAULT).in(script);
  }
}
