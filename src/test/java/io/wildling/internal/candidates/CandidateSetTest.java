package io.wildling.internal.candidates;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import io.wildling.internal.model.PostingCursor;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.text.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CandidateSetTest {
  @Test
  void aWordsOwnerIsItsLikeliestLanguage() {
    assertThat(owner("nicht", Stages.ALL)).isEqualTo("de");
    assertThat(owner("xoqvul", Stages.ALL)).isEqualTo("none");
  }

  @Test
  void theNextLikeliestTakesTheWordsOfAHiddenLanguage() {
    assertThat(owner("que", Stages.ALL)).isEqualTo("es");
    assertThat(owner("que", Candidates.hiding(Stages.place("es"), Stages.MODEL, Tuning.DEFAULT)))
        .isEqualTo("pt");
  }

  /** The rest of a list is in the order of probability alone, so it is not simply the second. */
  @ParameterizedTest
  @ValueSource(strings = {"a", "in", "to", "is", "on"})
  void thatIsTheOneWithTheBestClaim(String word) {
    CandidateSet latin =
        Candidates.hiding(Stages.place("en"), Stages.MODEL, Tuning.DEFAULT).in(Scripts.LATIN);
    Probe probe = Stages.bag(word).lookUpAll(latin.model().words());
    int claim = latin.claim(latin.ownersPosting(probe, 0));
    PostingCursor postings = new PostingCursor();
    for (boolean more = postings.open(latin.model().words(), probe, 0);
        more;
        more = postings.next()) {
      assertThat(latin.claim(postings.posting())).isLessThanOrEqualTo(claim);
    }
  }

  private static String owner(String word, Candidates candidates) {
    CandidateSet latin = candidates.in(Scripts.LATIN);
    int owner = latin.ownersPosting(Stages.bag(word).lookUpAll(latin.model().words()), 0);
    return owner == Postings.MISSING ? "none" : Stages.tag(latin.place(Postings.language(owner)));
  }
}
