package io.wildling.internal.model.csv;

import io.wildling.internal.tag.LanguageInfo;
import java.util.List;

/**
 * All that a model knows of one language: words and grams in order of worth, and the words of each
 * line that was held back from training.
 */
public record Profile(LanguageInfo info, List<Row> words, List<Row> grams, List<String> heldBack) {}
