package io.wildling.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextWindowTest {
  @Test
  void aChunkEndsWithALineOrElseASentenceOrElseAWord() {
    assertThat(firstChunk("One more line. It goes on\n".repeat(100))).endsWith("goes on\n");
    assertThat(firstChunk("This sentence has a few words in it. ".repeat(100))).endsWith("in it. ");
    assertThat(firstChunk("words ".repeat(1000))).endsWith("words ");
  }

  private static String firstChunk(String text) {
    TextWindow window = new TextWindow();
    window.open(text, null);
    window.advance();
    return new String(window.chars, 0, window.length);
  }
}
