package io.wildling.internal.span;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.Stages;
import io.wildling.internal.model.Parameter;
import java.util.List;
import org.junit.jupiter.api.Test;

class SegmenterTest {
  private static final String GERMAN = "Wir sind gestern mit dem Zug in die Stadt gefahren. ";
  private static final String ENGLISH = "Nobody had told us that the museum would be closed.";

  @Test
  void cutsWhereTheLanguageChanges() {
    assertThat(starts(GERMAN + ENGLISH, Parameter.SPAN_CHANGE)).containsExactly(0, GERMAN.length());
  }

  @Test
  void anOpeningQuoteGoesWithWhatItOpens() {
    assertThat(starts(GERMAN + "“" + ENGLISH + "”", Parameter.SPAN_CHANGE))
        .containsExactly(0, GERMAN.length());
  }

  @Test
  void twoStrayWordsAreWorthACutOnlyAtTheFinePrice() {
    String text = "Wir sind gestern very slowly mit dem Zug gefahren";
    assertThat(starts(text, Parameter.SPAN_CHANGE)).containsExactly(0);
    assertThat(starts(text, Parameter.FINE_SPAN_CHANGE))
        .containsExactly(0, text.indexOf("very"), text.indexOf("mit"));
  }

  @Test
  void aNameInAnotherScriptIsBorrowed() {
    assertThat(starts("Вчера я купил новый Samsung в магазине", Parameter.SPAN_CHANGE))
        .containsExactly(0);
  }

  @Test
  void sizeCountsLettersAndTheWorthOfCharacters() {
    assertThat(Segmenter.size("no, no: 東京!")).isEqualTo(4 + 2 * 3);
  }

  private static List<Integer> starts(String text, Parameter price) {
    return Segmenter.starts(text, Stages.MODEL, Stages.ALL, price.value);
  }
}
