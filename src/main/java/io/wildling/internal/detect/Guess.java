package io.wildling.internal.detect;

/** The tag of a text's best candidate, or {@code und}, and the probability that it is right. */
public record Guess(String tag, double confidence) {}
