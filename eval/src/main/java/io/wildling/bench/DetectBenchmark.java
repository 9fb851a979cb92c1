package io.wildling.bench;

import io.wildling.Detection;
import io.wildling.LanguageDetector;
import io.wildling.internal.hash.JenkinsHash;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.ThreadParams;

/** Texts a second: on one thread, on two that share the detector, and the floor under both. */
@State(Scope.Thread)
@Fork(2)
// Two busy threads leave the JIT compiler little time on two cores.
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 5, time = 1)
public class DetectBenchmark {
  @Param({"single-words", "word-pairs", "sentences"})
  public String set = "";

  private final LanguageDetector detector = LanguageDetector.standard();
  private final Tokenizer tokenizer = new Tokenizer();
  private String[] texts = {};
  private int next;

  @Setup
  public void read(ThreadParams thread) throws IOException {
    texts = Texts.shuffled(Texts.read(Texts.sets().resolve(set)));
    next = thread.getThreadIndex() * texts.length / thread.getThreadCount();
  }

  @Benchmark
  public Detection oneThread() {
    return detector.detect(nextText());
  }

  @Benchmark
  @Threads(2)
  public Detection twoThreads() {
    return detector.detect(nextText());
  }

  /** Reading, cleaning and hashing the text, with no table. */
  @Benchmark
  public long floor() {
    long sum = 0;
    for (tokenizer.open(nextText()); tokenizer.next(); ) {
      Words words = tokenizer.words();
      for (int i = 0; i < words.count(); i++) {
        sum += JenkinsHash.hash(words.letters(), words.start(i), words.end(i), 0);
      }
    }
    return sum;
  }

  private String nextText() {
    next = next + 1 < texts.length ? next + 1 : 0;
    return texts[next];
  }
}
