package io.wildling.internal.vote;

import io.wildling.internal.score.Bag;

/** The words that a sentence has in one script, and their part of its vote. It is reused. */
public final class ScriptPart {
  private final Bag bag;
  private double share;
  private double size;

  ScriptPart(Bag bag) {
    this.bag = bag;
  }

  public Bag bag() {
    return bag;
  }

  /** This script's share of the sentence's vote, from 0 to 1. */
  public double share() {
    return share;
  }

  /** That share of the whole sentence's size, in letters or their worth. */
  public double size() {
    return size;
  }

  /** Whether no other part, sentence or chunk has a vote. */
  boolean isWholeText() {
    return share == 1 && bag.sentence().isWholeText();
  }

  ScriptPart withShare(double newShare, double sentenceSize) {
    share = newShare;
    size = sentenceSize * newShare;
    return this;
  }
}
