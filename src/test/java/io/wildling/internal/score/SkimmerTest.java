package io.wildling.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.text.Tokenizer;
import org.junit.jupiter.api.Test;

class SkimmerTest {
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
  private final Tokenizer tokenizer = new Tokenizer();

  /** The tag that a sample of the text's first stretch settles on, or "read all". */
  private String skim(String text, boolean ranked) {
    Tuning tuning = Tuning.FITTED;
    Ballot stretch = new Ballot(model);
    tokenizer.open(text);
    tokenizer.advance();
    return new Skimmer(model, tokenizer, new SentenceScorer(model, tuning), tuning)
            .settles(Candidates.all(model, tuning), ranked, new Ballot(model), stretch)
        ? model.languages().get(stretch.winner).tag()
        : "read all";
  }

  @Test
  void aPageInOneLanguageIsSettledByAFewOfItsWords() {
    for (boolean ranked : new boolean[] {false, true}) {
      assertThat(skim(GERMAN.repeat(3), ranked)).isEqualTo("de");
      assertThat(tokenizer.words().count()).isBetween(20, 40);
    }
  }

  @Test
  void twoLanguagesOrScriptsAreReadInFull() {
    assertThat(skim(GERMAN + ENGLISH + GERMAN, false)).isEqualTo("read all");
    String russian = "Мы долго ждали поезда, но он так и не пришёл на нашу станцию. ".repeat(7);
    assertThat(skim(GERMAN + russian + GERMAN, false)).isEqualTo("read all");
  }

  @Test
  void markupIsReadInFullBecauseASampleCouldFallInsideIt() {
    assertThat(skim("<!-- " + ENGLISH.repeat(3) + " -->" + GERMAN, false)).isEqualTo("read all");
  }

  @Test
  void aStretchWithoutWordsOrWithVeryManyIsReadInFull() {
    assertThat(skim(" ".repeat(2000), false)).isEqualTo("read all");
    assertThat(skim("a b ".repeat(500), false)).isEqualTo("read all");
  }
}
