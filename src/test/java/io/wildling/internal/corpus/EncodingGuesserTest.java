package io.wildling.internal.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.internal.io.Decoding;
import io.wildling.internal.io.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingGuesserTest {
  private static String read(byte[] bytes, Function<String, Object> output) throws IOException {
    StringWriter text = new StringWriter();
    TextFiles.open(
            new ByteArrayInputStream(bytes),
            "in",
            new Decoding(null, new EncodingGuesser(output), note -> {}, null))
        .transferTo(text);
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "windows-1252 | L’été dernier, nous étions à côté d’une forêt. Ça a coûté 20 €.",
        "windows-1250 | Wczoraj kupiłam świeży chleb. Mąż zjadł połowę.",
        "ISO-8859-2 | Wczoraj kupiłam świeży chleb. Mąż zjadł połowę.",
        "windows-1251 | Завтра мы поедем к бабушке. Она живёт за городом.",
        "KOI8-R | Завтра мы поедем к бабушке. Она живёт за городом.",
        "ISO-8859-5 | Завтра мы поедем к бабушке. Она живёт за городом.",
        "ISO-8859-7 | Αύριο θα πάμε στη θάλασσα. Ο καιρός είναι καλός.",
        "windows-1254 | Yarın sabah erkenden yola çıkacağız. Şimdi uyuyalım.",
        "windows-1255 | מחר ניסע לבקר את סבתא. היא גרה בצפון.",
        "windows-1256 | سنذهب غدا إلى السوق. الطقس جميل اليوم.",
        "windows-1257 | Rytoj važiuosime pas močiutę. Ji gyvena už miesto.",
        "Shift_JIS | 明日は雨が降るそうです。傘を持って行きます。",
        "EUC-JP | 明日は雨が降るそうです。傘を持って行きます。",
        "EUC-KR | 내일은 비가 온다고 합니다. 우산을 가져가세요.",
        "GBK | 明天我们去看奶奶。她住在城外。",
        "Big5 | 明天我們去看奶奶。她住在城外。"
      })
  void readsLegacyTextAsItWasWritten(String encoding, String text) throws IOException {
    for (String before : List.of("", "plain line\n".repeat(6000))) {
      assertThat(read((before + text).getBytes(Charset.forName(encoding)), read -> read))
          .isEqualTo(before + text);
    }
  }

  @Test
  void encodingsThatAgreeAtFirstAreToldApartLater() throws IOException {
    String text =
        "Schöne Grüße aus München.\n".repeat(4000)
            + "Příští týden pojedeme k babičce na vesnici. Těším se.\n".repeat(2000);
    assertThat(read(text.getBytes(Charset.forName("windows-1250")), read -> read)).isEqualTo(text);
  }

  @Test
  void aTieStopsOnlyIfTheOutputWouldDiffer() throws IOException {
    byte[] bytes =
        "The price of the ticket is 20 \u00a4 for each of us".getBytes(StandardCharsets.ISO_8859_1);
    bytes[30] = (byte) 0xBD;
    assertThat(read(bytes, text -> "en")).startsWith("The price");
    assertThatThrownBy(() -> read(bytes, text -> text))
        .hasMessageContainingAll("in:1: reads about as well in", " as in ", "--encoding");
  }

  @Test
  void randomBytesAreNoText() {
    byte[] bytes = new byte[3000];
    new Random(1).nextBytes(bytes);
    assertThatThrownBy(() -> read(bytes, text -> "")).hasMessageContaining("is not text");
  }
}
