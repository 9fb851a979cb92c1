package io.wildling;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.confidence.Judge;
import io.wildling.internal.confidence.Verdict;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.PostingCursor;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Speller;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Bag;
import io.wildling.internal.score.SentenceScores;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The numbers in docs/architecture.md are those that the stages give for its sentence. */
class WalkthroughTest {
  private static final Path PAGE = Path.of("docs/architecture.md");
  private static final String TEXT = "Har Mette en ekstra cykelpumpe? https://example.org/42";
  private static final List<String> SHOWN_TAGS = List.of("da", "nb", "sv", "en");

  private final Bag bag = Stages.bag(TEXT);
  private final CandidateSet set = Stages.ALL.in(bag.script());
  private final Verdict verdict = new Judge(Stages.MODEL, Tuning.DEFAULT).judge(bag, set);
  private final SentenceScores scores = verdict.scores();
  private final Probe words = bag.lookedUp();
  private final char[] letters = bag.sentence().words().letters();

  @Test
  void theSentenceShowsWhatThePageSays() {
    assertThat(PAGE).content().contains(TEXT);
    assertThat(IntStream.range(0, words.count()).mapToObj(this::word))
        .containsExactly("har", "mette", "en", "ekstra", "cykelpumpe");
    assertThat(IntStream.range(0, words.count()).filter(word -> !words.hasPostings(word)))
        .as("only the last word is spelled")
        .containsExactly(4);
    assertThat(IntStream.range(0, words.count()).map(bag::weight))
        .as("the weights, in eighths")
        .containsExactly(3, 3, 8, 8, 8);
    assertThat(bag.size()).isEqualTo(26);
    assertThat(LanguageDetector.standard().detect(TEXT).confidence())
        .as("the chunk is searched for damage")
        .isLessThan(Parameter.UNDAMAGED_CLARITY.value);
    assertThat(scores.spellings().isEmpty()).as("there is no early exit").isFalse();
    assertThat(tag(scores.best())).isEqualTo("da");
  }

  @Test
  void theWords() throws IOException {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("log p, in nats", this::tag));
    for (int i = 0; i < words.count(); i++) {
      int word = i;
      String title = word(word) + (words.hasPostings(word) ? "" : " (spelled)");
      rows.add(row(title, language -> logProbability(word, language)));
    }
    table("words").mustBe(rows);
  }

  @Test
  void theScores() throws IOException {
    int[] starts = set.starts();
    table("scores")
        .mustBe(
            List.of(
                row("in nats", this::tag),
                row("start", language -> nats(starts[language])),
                row("what the words add", language -> nats(scores.of(language) - starts[language])),
                row("score", language -> nats(scores.of(language))),
                row("behind the best", l -> nats(scores.of(scores.best()) - scores.of(l)))));
  }

  @Test
  void theVotesGiveTheDetectorsAnswer() throws IOException {
    List<Integer> beam =
        IntStream.range(0, scores.beamSize())
            .mapToObj(scores::beamLanguage)
            .sorted(Comparator.comparingInt(scores::of).reversed())
            .toList();
    double allOdds = beam.stream().mapToDouble(scores::odds).sum();
    List<List<String>> votes = new ArrayList<>();
    votes.add(List.of("in the beam", "odds against the best", "votes, in letters"));
    for (int language : beam) {
      double odds = scores.odds(language);
      votes.add(
          List.of(
              tag(language), format("%.4f", odds), format("%.2f", bag.size() * odds / allOdds)));
    }
    table("votes").mustBe(votes);

    String confidence = format("%.3f", verdict.trust() / allOdds);
    assertThat(format("%.3f", LanguageDetector.standard().detect(TEXT).confidence()))
        .isEqualTo(confidence);
    table("answer")
        .mustBe(
            List.of(
                List.of("winner", "share of the votes", "trust", "confidence"),
                List.of(
                    tag(scores.best()),
                    format("%.3f", 1 / allOdds),
                    format("%.3f", verdict.trust()),
                    confidence)));
  }

  private String logProbability(int word, int language) {
    if (!words.hasPostings(word)) {
      int[] logs = new Speller().spell(set.model(), letters, words.start(word), words.end(word));
      return nats(logs[language]);
    }
    PostingCursor postings = new PostingCursor();
    return postings.open(set.model().words(), words, word) && postings.advanceTo(language)
        ? nats(postings.logProbability())
        : "not listed";
  }

  /** A title, and a cell for each language that the page shows. */
  private List<String> row(String title, IntFunction<String> cell) {
    List<String> tags = IntStream.range(0, set.size()).mapToObj(this::tag).toList();
    List<String> row = new ArrayList<>(List.of(title));
    SHOWN_TAGS.forEach(tag -> row.add(cell.apply(tags.indexOf(tag))));
    return row;
  }

  private String word(int word) {
    return new String(letters, words.start(word), words.length(word));
  }

  private String tag(int language) {
    return Stages.tag(set.place(language));
  }

  private static DocTable table(String name) {
    return new DocTable(PAGE, "<!-- checked by WalkthroughTest: " + name + " -->");
  }

  private static String nats(int units) {
    return format("%.2f", Nats.toNats(units)).replace('-', '−');
  }

  private static String format(String pattern, double figure) {
    return String.format(Locale.ROOT, pattern, figure);
  }
}
