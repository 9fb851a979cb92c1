package io.wildling.internal.detect;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.confidence.Judge;
import io.wildling.internal.confidence.Verdict;
import io.wildling.internal.mail.NewMessage;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.prose.CleanText;
import io.wildling.internal.prose.Content;
import io.wildling.internal.prose.Prose;
import io.wildling.internal.prose.Vocabulary;
import io.wildling.internal.text.Sentence;
import io.wildling.internal.text.Sentences;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import io.wildling.internal.vote.ChunkVotes;
import io.wildling.internal.vote.Outcome;
import io.wildling.internal.vote.Probabilities;
import io.wildling.internal.vote.ScriptPart;
import io.wildling.internal.vote.ScriptShares;
import io.wildling.internal.vote.TextVotes;
import java.io.Reader;
import java.util.Objects;

/**
 * The whole way from a text to its answer. It works in fixed buffers, on one text at a time, and
 * each stage returns a view that the next text reuses.
 *
 * <pre>
 * text → chunks → the clearest reading → its prose → sentences → script parts → verdicts → votes → outcome
 * </pre>
 */
public final class Pipeline implements ClearestReading.Chunk {
  private final Tokenizer tokenizer;
  private final ClearestReading clearestReading;
  private final Prose prose = new Prose();
  private final Vocabulary vocabulary;
  private final Sentences sentences;
  private final ScriptShares scriptShares;
  private final Judge judge;
  private final ChunkVotes chunkVotes;
  private final TextVotes textVotes;
  private final Probabilities probabilities;
  private Candidates candidates;
  private boolean skipsQuoted;

  Pipeline(Model model, Candidates candidates, Tuning tuning) {
    this.candidates = candidates;
    tokenizer = new Tokenizer(model.tokenizer());
    vocabulary = new Vocabulary(candidates);
    clearestReading = new ClearestReading(tuning);
    sentences =
        new Sentences(
            tokenizer.words(),
            (int) tuning.get(Parameter.SENTENCE_LETTERS),
            (int) tuning.get(Parameter.SCRIPT_CHANGE_LETTERS),
            (int) tuning.get(Parameter.SYLLABLE_LETTERS));
    scriptShares = new ScriptShares(tokenizer.words(), tuning);
    judge = new Judge(model, tuning);
    chunkVotes = new ChunkVotes(model.languages().size(), tuning);
    textVotes = new TextVotes(model.languages().size(), tuning);
    probabilities = new Probabilities(model.languages().size());
  }

  /** Lets every chunk of the open text vote, and counts the votes. */
  private Outcome vote(boolean forRanking) {
    textVotes.clear(forRanking);
    while (tokenizer.advance()) {
      // This calls read, below: once, or again for each repair that is worth trying.
      ChunkVotes chunk = clearestReading.of(this);
      if (tokenizer.isWholeText() && chunk.content() == Content.PROSE) {
        return chunk.countAlone(candidates);
      }
      textVotes.add(chunk);
    }
    return textVotes.count(candidates);
  }

  /** Lets every sentence of the current chunk's prose vote, after a set of repairs. */
  @Override
  public ChunkVotes read(int repairs) {
    tokenizer.read(repairs);
    Words words = tokenizer.words();
    int allLetters = words.letterCount();
    Content content = prose.keepIn(words, vocabulary);
    int droppedLetters = allLetters - words.letterCount();
    chunkVotes.startAfter(textVotes, content, droppedLetters);
    for (Sentence sentence : sentences) {
      for (ScriptPart part : scriptShares.divide(sentence, candidates)) {
        CandidateSet set = candidates.in(part.bag().script());
        if (set == null) {
          chunkVotes.addNoLanguage(part);
        } else {
          Verdict scoresAndTrust = judge.judge(part.bag(), set);
          chunkVotes.add(part, set, scoresAndTrust);
        }
      }
    }
    return chunkVotes;
  }

  @Override
  public int suspectedRepairs() {
    return tokenizer.suspectedRepairs();
  }

  /** Starts on a text, and returns this. */
  public Pipeline open(CharSequence text) {
    Objects.requireNonNull(text, "text");
    tokenizer.open(skipsQuoted ? NewMessage.of(text) : text);
    return this;
  }

  /** The same for a text of any length. The reader's failures come out unchecked. */
  public Pipeline open(Reader text) {
    Objects.requireNonNull(text, "text");
    tokenizer.open(skipsQuoted ? new NewMessage(text) : text);
    return this;
  }

  /** The open text's best language and its confidence. */
  public Outcome detect() {
    return vote(false);
  }

  /** Every candidate's probability for the open text. */
  public Probabilities rank() {
    return probabilities.of(vote(true), candidates);
  }

  /** The open text as it is scored: just as long, but repaired, and with noise and code blanked. */
  public String clean() {
    CleanText clean = new CleanText();
    textVotes.clear(false);
    while (tokenizer.advance()) {
      Content content = clearestReading.of(this).content();
      clean.append(tokenizer.words(), content);
    }
    return clean.build();
  }

  /** Takes a detector's options for the next texts, and returns this. */
  Pipeline using(Candidates newCandidates, boolean skipQuoted) {
    if (candidates != newCandidates) {
      // Asked first, because storing a reference costs a barrier of the garbage collector's.
      candidates = newCandidates;
      vocabulary.use(newCandidates);
    }
    skipsQuoted = skipQuoted;
    return this;
  }
}
