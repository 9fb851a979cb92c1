package io.wildling.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.internal.compile.Compilation.Parts;
import io.wildling.internal.compile.WordRater.RatedWords;
import io.wildling.internal.hash.GuardKind;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.ScriptModel;
import io.wildling.internal.model.csv.Profile;
import io.wildling.internal.model.csv.Row;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Tokenizer;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** There are two languages: one is nearly all a, and the other nearly all o. */
class WordRaterTest {
  private static final int A = 0;
  private static final int O = 1;

  private final List<Entries> words = List.of(new Entries(), new Entries());

  @Test
  void aWordThatLooksForeignIsWorthMoreThanOneThatItsSpellingGivesAway() throws IOException {
    words.get(A).addWord("aaaa", 0.01);
    words.get(A).addWord("oooo", 0.01);
    PostingList rated = rate(1, 1).list();
    assertThat(rated.worth(1)).isGreaterThan(10 * rated.worth(0));
    assertThat(rated.worth(0)).isPositive();
  }

  @Test
  void aCommonWordIsWorthMoreThanARareOne() throws IOException {
    words.get(A).addWord("aoao", 0.01);
    words.get(A).addWord("oaoa", 0.0001);
    PostingList rated = rate(1, 1).list();
    assertThat(rated.worth(0)).isGreaterThan(50 * rated.worth(1));
  }

  @Test
  void worthGoesWithTheImportanceOfTheLanguage() throws IOException {
    words.get(A).addWord("aoao", 0.01);
    words.get(O).addWord("oaoa", 0.01);
    PostingList rated = rate(3, 1).list();
    assertThat(rated.worth(0) / rated.worth(1)).isCloseTo(3, within(0.01f));
  }

  @Test
  void aLanguageThatSeldomHasASharedWordLosesItFirst() throws IOException {
    words.get(A).addWord("aoao", 0.01);
    words.get(O).addWord("aoao", 1e-6);
    PostingList rated = rate(1, 1).list();
    assertThat(rated.worth(1)).isEqualTo(1e-6f).isLessThan(rated.worth(0));
  }

  @Test
  void aPostingStoresItsLanguageAndLogProbability() throws IOException {
    words.get(O).addWord("oooo", Math.exp(-5));
    char stored = rate(1, 1).stored()[0];
    assertThat(Postings.language(stored)).isEqualTo(O);
    assertThat(Postings.logProbability(stored)).isEqualTo(Nats.of(-5));
  }

  @Test
  void aWordThatOneLanguageHasTwiceIsOnePosting() throws IOException {
    words.get(A).addWord("aoao", 0.5);
    words.get(O).addWord("aoao", 0.25);
    words.get(O).addWord("aoao", 0.125);
    PostingList rated = rate(1, 1).list();
    assertThat(rated.size()).isEqualTo(2);
    assertThat(rated.value(1)).isEqualTo(0.375f);
  }

  @Test
  void theTableOfLossesHoldsWhatTheFormulaGives() {
    for (int behind = Nats.of(-200); behind <= Nats.of(200); behind++) {
      assertThat(WordRater.loss(behind)).isEqualTo(WordRater.hinge(behind));
    }
    assertThat(WordRater.loss(Nats.of(-30))).isCloseTo(0, within(1e-6));
    assertThat(WordRater.loss(Nats.of(30))).isCloseTo(21, within(1e-6));
  }

  private RatedWords rate(double... importance) throws IOException {
    ScriptModel spelling =
        RatedModel.read(List.of(info("a"), info("o")), WordRaterTest::profile, Tokenizer.VERSION)
            .assemble(new Cut(2, Cut.ALL, Cut.NONE, Parts.BOTH, false), GuardKind.KEYS)
            .scripts()
            .get(0);
    PostingList.Builder postings = new PostingList.Builder();
    words.forEach(postings::addLanguage);
    return new WordRater(postings.build(), spelling, new int[2], importance).rate();
  }

  private static LanguageInfo info(String tag) {
    return new LanguageInfo(tag, tag, "Latn", "", 0, 100_000, 0, LanguageInfo.Role.LANGUAGE);
  }

  private static Profile profile(LanguageInfo language) {
    String common = language.tag();
    String rare = common.equals("a") ? "o" : "a";
    List<Row> letters = List.of(new Row(common, 750), new Row("_", 200), new Row(rare, 50));
    return new Profile(language, List.of(new Row(common, 1)), letters, List.of());
  }
}
