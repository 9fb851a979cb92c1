package io.wildling.internal.vote;

import io.wildling.internal.candidates.CandidateSet;
import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.model.Nats;
import io.wildling.internal.model.Parameter;
import io.wildling.internal.model.Postings;
import io.wildling.internal.model.Probe;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Bag;
import io.wildling.internal.score.Odds;
import io.wildling.internal.text.Scripts;
import io.wildling.internal.text.Sentence;
import io.wildling.internal.text.Words;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Divides a sentence's vote among its scripts: most goes to the one whose words would be hardest to
 * explain as borrowed. Every script borrows Latin names freely, but not many, nor common words.
 *
 * <p>Walking the parts allocates nothing, so there can be only one walk at a time.
 */
public final class ScriptShares implements Iterable<ScriptPart> {
  private final int[] scripts = new int[Sentence.MAX_WORDS];
  private final double[] shares = new double[Sentence.MAX_WORDS];
  private final Bag bag;
  private final ScriptPart part;
  private final double latinWeight;
  private final int sharpness;
  private final double negligibleShare;
  private int count;
  private int walked;
  private double sentenceSize;

  /** Whether the bag holds the only part already, as it does for nearly every sentence. */
  private boolean isOneScript;

  private final Iterator<ScriptPart> walk =
      new Iterator<>() {
        @Override
        public boolean hasNext() {
          return walked < count;
        }

        @Override
        public ScriptPart next() {
          if (!isOneScript) {
            bag.fill(bag.sentence(), scripts[walked]);
          }
          return part.withShare(shares[walked++], sentenceSize);
        }
      };

  public ScriptShares(Words words, Tuning tuning) {
    bag = new Bag(words, tuning);
    part = new ScriptPart(bag);
    latinWeight = tuning.get(Parameter.LATIN_WEIGHT);
    sharpness = (int) tuning.get(Parameter.SCRIPT_SHARPNESS);
    negligibleShare = tuning.get(Parameter.NEGLIGIBLE_SHARE);
  }

  /** The parts of a sentence that are worth scoring, in the order in which their scripts appear. */
  public ScriptShares divide(Sentence sentence, Candidates candidates) {
    isOneScript = sentence.words().isOneScript(sentence.from(), sentence.to());
    if (isOneScript) {
      count = 1;
      shares[0] = 1;
      sentenceSize = bag.fill(sentence, sentence.words().script(sentence.from())).size();
    } else {
      listScripts(sentence);
      shareOut(sentence, candidates);
    }
    return this;
  }

  @Override
  public Iterator<ScriptPart> iterator() {
    walked = 0;
    return walk;
  }

  private void listScripts(Sentence sentence) {
    count = 0;
    for (int word = sentence.from(); word < sentence.to(); word++) {
      // Written past the end first, so that the search always finds it.
      scripts[count] = sentence.words().script(word);
      int found = 0;
      while (scripts[found] != scripts[count]) {
        found++;
      }
      count = Math.max(count, found + 1);
    }
  }

  private void shareOut(Sentence sentence, Candidates candidates) {
    double sum = 0;
    sentenceSize = 0;
    for (int i = 0; i < count; i++) {
      sentenceSize += bag.fill(sentence, scripts[i]).size();
      shares[i] = Odds.power(costOfBorrowing(candidates.in(scripts[i])), sharpness);
      sum += shares[i];
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      double share = shares[i] / sum;
      // A script without candidates takes no scoring, so it always votes.
      if (share > negligibleShare || candidates.in(scripts[i]) == null) {
        scripts[kept] = scripts[i];
        shares[kept++] = share;
      }
    }
    count = kept;
  }

  /** Roughly the nats that it costs a text in another script to have borrowed the bag's words. */
  private double costOfBorrowing(@Nullable CandidateSet set) {
    if (bag.script() != Scripts.LATIN) {
      return bag.size();
    }
    double letters = set == null ? bag.size() : lettersAndCommonness(set);
    return latinWeight * letters * Math.sqrt(bag.count());
  }

  /** A common word is no name, so each nat of its commonness counts as one more letter. */
  private double lettersAndCommonness(CandidateSet set) {
    Probe words = bag.lookUpAll(set.model().words());
    double sum = 0;
    for (int word = 0; word < words.count(); word++) {
      double commonness = Nats.toNats(Postings.commonness(set.ownersPosting(words, word)));
      sum += (words.length(word) + commonness) * bag.weight(word) / Bag.FULL;
    }
    return sum;
  }
}
