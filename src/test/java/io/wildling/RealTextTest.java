package io.wildling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wildling.train.Trainer;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text as people have it. The cases are model-written and model-labelled. */
class RealTextTest {
  private static final String GERMAN =
      "Die Kinder spielen am Nachmittag gern im Garten hinter dem alten Haus. ";
  private static final String ENGLISH =
      "The children like to play in the garden that is behind the old house. ";
  private static final String FINNISH =
      "Lapset leikkivät iltapäivisin mielellään talon takana olevassa puutarhassa. ";
  private static final String FRENCH =
      "Les enfants aiment jouer dans le jardin derrière la vieille maison. ";

  private final LanguageDetector detector = LanguageDetector.standard();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "nl | Speel het nummer Dancing In The Dark voor mij",
        "ar | شغل أغنية The Sound Of Silence",
        "en | How To Remove Coffee Stains From A Shirt",
        "fr | merciiiii beaucouuuuup les amiiiiis",
        "de | H E U T E   B L E I B T   D A S   B A D   G E S C H L O S S E N",
        "en | Рlеаsе соnfirm уоur ассоunt tоdау",
        "ru | Ð¡Ð¿Ð°Ñ\u0081Ð¸Ð±Ð¾ Ð·Ð° Ð¿Ð¾Ð¼Ð¾Ñ‰ÑŒ",
        "ja | %E3%81%82%E3%82%8A%E3%81%8C%E3%81%A8%E3%81%86",
        "it | non lo so proprio ¯\\_(ツ)_/¯",
        "fr | Pourquoi cette boucle ne finit jamais ? while (queue.hasNext()) {"
            + " items.add(queue.peek()); count += 1; }",
        "sv | Vi ses utanför stationen i morgon bitti. buy now buy now buy now buy now buy now buy"
            + " now buy now buy now buy now",
        "de | Das <script> gehört an das Ende der Seite, sonst lädt sie langsam.",
        "de | Anker USB-C Ladegerät 65W Schnellladen für MacBook",
        "en | Anker USB-C Charger 65W Fast Charging for MacBook",
        "ru | xiaomi redmi note 7 pro телефон",
        "nl | ik kan nie inloge op mn acount",
        "ar | بارك الله فيك",
        "ru | погода на завтра",
        "zh | 手表",
        "he | מנורת לילה לפעוטות",
        "ar-Latn | enta 3amel eh ya 7abibi, wa7ashtni awi",
        "ur-Latn | bohat shukriya, Allah aap ko khush rakhay aur hamesha kamyab karay"
      })
  void findsTheLanguageUnderneath(String tag, String text) {
    assertThat(detector.detect(text).tag()).isEqualTo(tag);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Oslo,Norway,Europe\nLima,Peru,America\nDakar,Senegal,Africa",
        "Sony Philips Bosch Siemens Lenovo",
        "(ಠ_ಠ)",
        "(°ロ°)",
        "ㅋㅋㅋㅋㅋ",
        "ههههههههه",
        "ATGCGTACCGTTAGC",
        "MCMLXXXVII",
        "ㅂㅈㄷㄱㅅㅛㅕㅑ",
        "jajajaja hahaha",
        "Vestibulum ante ipsum primis in faucibus orci luctus et ultrices posuere",
        "if (user == null) { return new ArrayList<>(); }",
        "SELECT name, count(*) FROM users WHERE id = 1 GROUP BY name;",
        "\\begin{align} \\sum_{i=1}^n x_i \\end{align}",
        "hotel hotel hotel hotel hotel hotel hotel",
        "wkh txlfn eurzq ir{ mxpsv ryhu wkh od}| grj",
        "Zorvath imbrelu kastomin vey drulashi penoquar telm ostriva"
      })
  void isNotSureOfWhatIsNoKnownLanguage(String text) {
    assertThat(detector.detect(text).isReliable()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en | invalid username or password",
        "en | failed to load config file",
        "de | Kartoffeln, Zwiebeln, Speck, Essig, Senf, Schnittlauch",
        "pt | Kit 3 Camisetas Masculinas Algodão",
        "hu | Heti Akciós Ajánlataink"
      })
  void isSureOfEverydayText(String tag, String text) {
    assertThat(detector.detect(text))
        .matches(answer -> answer.tag().equals(tag) && answer.isReliable());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"The loop runs while i<n and step=2. ", "It starts with <!-- and so on. "})
  void aStrayBracketHidesNothing(String start) {
    for (int copies : new int[] {3, 16, 40}) {
      assertThat(detector.detect(start + GERMAN.repeat(copies)).tag()).isEqualTo("de");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ru, Дети любят играть в саду",
    "pl, Żółć i gęś na łące",
    "el, Τα παιδιά παίζουν στον κήπο",
    "ja, 今日は寒いですね",
    "cs, Příliš žluťoučký kůň"
  })
  void mojibakeIsRepairedWhateverTheCodePage(String tag, String text) {
    for (String codePage : List.of("windows-1252", "windows-1251", "windows-1250", "x-MacRoman")) {
      String damaged = new String(text.getBytes(UTF_8), Charset.forName(codePage));
      assertThat(detector.detect(damaged).tag()).as(codePage).isEqualTo(tag);
    }
  }

  @Test
  void aLanguageThatIsNoCandidateGetsAConfidenceNearZero() {
    assertThat(
            LanguageDetector.builder()
                .languages("de", "en")
                .build()
                .detect("Kauppa on kiinni sunnuntaisin.")
                .confidence())
        .isLessThan(0.05);
  }

  @Test
  void aSmallModelIsNotSureOfALanguageThatItLacks(@TempDir Path dir) throws IOException {
    Trainer.create()
        .texts("north", Fixtures.north(1000, 1))
        .texts("south", Fixtures.south(1000, 2))
        .train(dir);
    LanguageDetector small = LanguageDetector.builder().model(dir).build();
    assertThat(Fixtures.south(100, 3))
        .filteredOn(text -> small.detect(text).isReliable())
        .hasSizeGreaterThan(90);
    assertThat(Fixtures.sentences("lo ma pi ce ru na to si", 100, 4))
        .filteredOn(text -> small.detect(text).isReliable())
        .hasSizeLessThan(5);
  }

  @Test
  void theLanguageWithTheMostTextWinsAndSharesSayHowMuch() {
    assertThat(
            detector
                .detect(
                    "Das Treffen wurde leider auf morgen verschoben. Please bring your own laptop"
                        + " and a charger. Дякую всім за терпіння і до завтра!")
                .tag())
        .isEqualTo("de");
    String mostlyFinnish = (ENGLISH + FINNISH.repeat(2)).repeat(3);
    assertThat(detector.detect(mostlyFinnish).tag()).isEqualTo("fi");
    assertThat(detector.shares(mostlyFinnish))
        .containsOnlyKeys("fi", "en")
        .hasEntrySatisfying("fi", share -> assertThat(share).isCloseTo(0.71, within(0.02)));
    assertThat(detector.detect(GERMAN + ENGLISH + FINNISH + FRENCH).isReliable()).isFalse();
    assertThat(detector.shares("42")).isEmpty();
  }

  @Test
  void onRequestTheNewMessageDecides() throws IOException {
    LanguageDetector mail = detector.toBuilder().skipQuoted(true).build();
    for (String rest :
        List.of(
            "\r\n\r\nOn Monday the office wrote:\r\n> " + ENGLISH.repeat(90) + "\r\n> " + ENGLISH,
            "\n-- \n" + ENGLISH.repeat(3),
            "\n-----Original Message-----\n" + ENGLISH.repeat(3))) {
      assertThat(detector.detect(GERMAN + rest).tag()).isEqualTo("en");
      assertThat(mail.detect(GERMAN + rest))
          .isEqualTo(detector.detect(GERMAN))
          .isEqualTo(mail.detect(new StringReader(GERMAN + rest)));
    }
  }

  @Test
  void spansAreNeverCutInsideMarkupAndKeepTheirOffsetsUnderARepair() {
    String link = "<a title=\"this is the link that you were looking for\" href=\"x\">";
    assertThat(detector.spans(GERMAN.strip() + link + FRENCH + "</a>"))
        .extracting(span -> span.tag() + "@" + span.start())
        .containsExactly("de@0", "fr@" + GERMAN.strip().length());
    String damaged =
        new String(
            "Дети любят играть в саду за домом. ".getBytes(UTF_8), StandardCharsets.ISO_8859_1);
    assertThat(
            detector.spans(
                damaged + damaged + "Merci à tous, et à demain matin.".replace("à", "Ã\u00a0")))
        .extracting(span -> span.tag() + "@" + span.start())
        .containsExactly("ru@0", "fr@" + 2 * damaged.length());
  }

  @Test
  void fineSpansFindASwitchOfAWordOrTwo() {
    LanguageDetector pair = LanguageDetector.builder().languages("de", "en").build();
    String text = "Das war wirklich very nice von deinem Bruder";
    assertThat(pair.fineSpans(text))
        .extracting(Span::toString)
        .containsExactly("0-17 de", "17-27 en", "27-44 de");
    assertThat(pair.spans(text)).hasSize(1);
  }

  @Test
  void romanisationsJoinOnlyByName() {
    assertThat(LanguageDetector.builder().languages("en", "ru").build().languages())
        .extracting(Language::tag)
        .containsExactly("en", "ru");
    assertThat(LanguageDetector.builder().languages("hi", "ru-Latn").build().languages())
        .extracting(Language::tag)
        .containsExactly("hi", "hi-Latn", "ru-Latn");
    assertThat(LanguageDetector.builder().exclude("ru").build().languages())
        .extracting(Language::tag)
        .doesNotContain("ru", "ru-Latn")
        .contains("uk-Latn");
    assertThat(LanguageDetector.builder().exclude("zh-CN").build().detect("請輸入您的電話號碼").tag())
        .isEqualTo("zh-Hant");
  }

  @Test
  void aRankingHasEveryCandidateOfTheScript() {
    assertThat(detector.rank(GERMAN))
        .extracting(Detection::tag)
        .containsAll(
            detector.languages().stream()
                .filter(language -> language.script().equals("Latn"))
                .map(Language::tag)
                .toList());
  }
}
