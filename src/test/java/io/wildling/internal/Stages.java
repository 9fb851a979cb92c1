package io.wildling.internal;

import io.wildling.internal.candidates.Candidates;
import io.wildling.internal.candidates.Options;
import io.wildling.internal.model.Model;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.model.Tuning;
import io.wildling.internal.score.Bag;
import io.wildling.internal.tag.LanguageInfo;
import io.wildling.internal.text.Sentence;
import io.wildling.internal.text.Tokenizer;
import io.wildling.internal.text.Words;

/** Gives the tests of single stages their inputs, from the default model. */
public final class Stages {
  public static final Model MODEL = ModelReader.bundled();
  public static final Candidates ALL = new Candidates(MODEL, Options.DEFAULT, Tuning.DEFAULT);

  private Stages() {}

  /** The words of a short text. */
  public static Words words(String text) {
    Tokenizer tokenizer = new Tokenizer();
    tokenizer.open(text);
    tokenizer.next();
    return tokenizer.words();
  }

  /** A short text as one sentence. */
  public static Sentence sentence(String text) {
    Words words = words(text);
    return new Sentence(words).moveTo(0, words.count());
  }

  /** The words of a short text that are in the script of its first. */
  public static Bag bag(String text) {
    Sentence sentence = sentence(text);
    return new Bag(sentence.words(), Tuning.DEFAULT).fill(sentence, sentence.words().script(0));
  }

  public static String tag(int place) {
    return MODEL.languages().get(place).tag();
  }

  public static int place(String tag) {
    return MODEL.languages().stream().map(LanguageInfo::tag).toList().indexOf(tag);
  }
}
