package io.wildling.internal.compile;

import io.wildling.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a CSV model whose every row a test can read. It has words, and no grams. */
final class HandModel {
  private final Path folder;
  private final List<String> languages = new ArrayList<>();

  HandModel(Path folder) {
    this.folder = folder;
  }

  /** Each word is as common as any other. */
  HandModel language(String tag, String words, String... heldOutRows) throws IOException {
    languages.add(tag);
    write("words/" + tag + ".csv", "word,frequency\n" + words.replace(" ", ",1\n") + ",1\n");
    write("trigrams/" + tag + ".csv", "gram,count\n");
    write("heldback/" + tag + ".csv", "words\n" + String.join("\n", heldOutRows) + "\n");
    return this;
  }

  Path finish() throws IOException {
    write("model.csv", "key,value\nformat,2\ntokenizer,2\n");
    write("languages.csv", "tag\n" + String.join("\n", languages) + "\n");
    return folder;
  }

  private void write(String name, String text) throws IOException {
    Fixtures.write(folder.resolve(name), text);
  }
}
