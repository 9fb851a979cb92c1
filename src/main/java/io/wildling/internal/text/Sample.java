package io.wildling.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * An even sample of any number of texts, in fixed memory and the same on every run (a reservoir).
 */
public final class Sample {
  public static final int SIZE = 5000;

  /** The start of a text says enough of its language. */
  private static final int MAX_CHARS = 500;

  private final List<String> texts = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(1);
  private long offered;
  private long place;

  public static List<String> of(Iterable<? extends CharSequence> all) {
    Sample sample = new Sample();
    for (CharSequence text : all) {
      if (sample.wantsNext()) {
        sample.take(text);
      }
    }
    return sample.texts();
  }

  /** Counts one more text. If true, {@link #take} must follow; other texts need not be made. */
  public boolean wantsNext() {
    place = offered < SIZE ? offered : random.nextLong(offered + 1);
    offered++;
    return place < SIZE;
  }

  public void take(CharSequence text) {
    String start = text.subSequence(0, Math.min(MAX_CHARS, text.length())).toString();
    if (place == texts.size()) {
      texts.add(start);
    } else {
      texts.set((int) place, start);
    }
  }

  public List<String> texts() {
    return Collections.unmodifiableList(texts);
  }
}
