package io.wildling.internal.vote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.internal.Stages;
import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.confidence.Judge;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.prose.Content;
import io.wildling.internal.text.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkVotesTest {
  private static final int LANGUAGES = Stages.MODEL.languages().size();

  private final TextVotes text = new TextVotes(LANGUAGES, Tuning.DEFAULT);

  @ParameterizedTest
  @ValueSource(
      strings = {"hotel", "dobar dan", "Wo ist der Bahnhof?", "asdfgh jkl", "привет hello world"})
  void aChunkCountedAloneHasTheOutcomeOfItsText(String sentence) {
    ChunkVotes chunk = votes(sentence, Content.PROSE);
    Outcome alone = chunk.countAlone(Stages.ALL);
    text.add(chunk);

    assertThat(alone.winner()).isEqualTo(text.count(Stages.ALL).winner());
    assertThat(alone.confidence()).isCloseTo(text.count(Stages.ALL).confidence(), within(1e-12));
  }

  @Test
  void codeIsNeverReliableAndAnyProseOutvotesIt() {
    text.add(votes("if the file is not found then print a message", Content.CODE));
    assertThat(text.count(Stages.ALL).confidence()).isBetween(0.4, 0.5);

    text.add(votes("warum nicht", Content.PROSE));
    assertThat(Stages.tag(text.count(Stages.ALL).winner())).isEqualTo("de");
  }

  private ChunkVotes votes(String words, Content content) {
    ChunkVotes chunk = new ChunkVotes(LANGUAGES, Tuning.DEFAULT);
    chunk.startAfter(text, content, 0);
    Sentence sentence = Stages.sentence(words);
    for (ScriptPart part :
        new ScriptShares(sentence.words(), Tuning.DEFAULT).divide(sentence, Stages.ALL)) {
      CandidateSet set = Stages.ALL.in(part.bag().script());
      chunk.add(part, set, new Judge(Stages.MODEL, Tuning.DEFAULT).judge(part.bag(), set));
    }
    return chunk;
  }
}
