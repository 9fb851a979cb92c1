package io.wildling.internal.train;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.text.Tokenizer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseTagsTest {
  @ParameterizedTest
  @CsvSource({
    "en-US, The parcel is late, en",
    "pt-BR, O pacote atrasou, pt",
    "es-419, El paquete llegó tarde, es",
    "sr, Пакет је стигао касно, sr",
    "sr, Paket je stigao kasno, sr-Latn",
    "sr-RS, Hvala, sr-Latn",
    "sr-Latn-RS, Пакет је стигао, sr-Latn",
    "sr, Купио сам нови Samsung, sr",
    "zh, 请输入您的电话号码, zh",
    "zh, 請輸入您的電話號碼, zh-Hant",
    "zh, 你好, zh",
    "zh-TW, 你好, zh-Hant",
    "zh-CN, 你好, zh",
    "ru, Xiaomi Redmi, ru",
    "ru, privet kak dela u tebya, ru-Latn",
    "de-Cyrl, гутен морген, de-Cyrl",
    "en-x-piglatin, ellohay, en-x-piglatin",
    "kmb-AO, kiambote, kmb-AO",
    "Product titles, steel bottle, Product titles"
  })
  void aRowExtendsTheDefaultModels(String label, String text, String tag) throws IOException {
    BaseTags tags = new BaseTags(new CsvModel(Path.of("models/default"), null));
    assertThat(tags.tagFor(label, new Tokenizer().split(text))).isEqualTo(tag);
  }
}
