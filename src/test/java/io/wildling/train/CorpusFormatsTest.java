package io.wildling.train;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wildling.Fixtures;
import io.wildling.internal.io.Packer;
import io.wildling.internal.model.csv.CsvModel;
import io.wildling.internal.model.csv.Labels;
import io.wildling.internal.model.csv.Row;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a corpus is saved, the model is the same. */
class CorpusFormatsTest {
  private static final Map<String, List<String>> TEXTS =
      new TreeMap<>(Map.of("de", Fixtures.north(200, 1), "it", Fixtures.south(200, 2)));

  @TempDir Path dir;

  private Map<String, String> train(Trainer trainer, Path corpus) throws IOException {
    trainer.corpus(corpus).train(dir.resolve("model"));
    return Fixtures.contents(dir.resolve("model"));
  }

  private void assertSameAsClean(Trainer trainer, Path corpus) throws IOException {
    Trainer clean = Trainer.create();
    TEXTS.forEach(clean::texts);
    clean.train(dir.resolve("clean"));
    assertThat(train(trainer, corpus)).isEqualTo(Fixtures.contents(dir.resolve("clean")));
  }

  private static String rows(String header, String row) {
    StringBuilder text = new StringBuilder(header);
    TEXTS.forEach(
        (tag, lines) ->
            lines.forEach(line -> text.append(row.replace("TAG", tag).replace("TEXT", line))));
    return text.toString().replace("~", "\n").replace("^", "\r\n").replace("→", "\t");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.csv | UTF-8 | language,text~ | TAG,TEXT~",
        "a.csv | UTF-8 | \ufeffMy texts;;^^ID; Text ;LABEL^ | 1;\"TEXT;\";TAG_Latn^;;^",
        "a.csv | UTF-16 | sep=;^lang;sentence^ | TAG;TEXT^",
        "a.tsv | UTF-16LE | text→tag~ | \"TEXT→TAG~",
        "a.tsv | UTF-8 | ~ | TAG→TEXT~",
        "a.jsonl | UTF-8 | ~ | {\"id\":[1],\"Lang\":\"TAG\",\"text\":\"TEXT\"}^",
        "Unicode Text.txt | UTF-16 | language→text^ | TAG→TEXT^",
        "sentences.csv | UTF-8 | 7→\\N→no label~ | 12→TAG→TEXT~",
        "a.csv | UTF-8 | language_code,label,text~ | TAG,0,TEXT~",
        "a.csv | UTF-8 | id,title,body,language~ | 1,No,TEXT,TAG~",
        "cirrus.json | UTF-8 | ~ |"
            + " {\"index\":{\"_id\":\"1\"}}~{\"title\":\"No\",\"text\":\"TEXT\",\"language\":\"TAG\"}~",
        "dewiki_content-20251221-00000.json | UTF-8 | ~ |"
            + " {\"index\":{\"_id\":\"1\"}}~{\"namespace\":0,\"text\":\"TEXT\",\"language\":\"TAG\"}~",
        "hplt.jsonl | UTF-8 | ~ | {\"lang\":[\"TAG_Latn\",\"fra_Latn\"],\"text\":\"TEXT\"}~",
        "train.txt | UTF-8 | ~ | __label__TAG TEXT~"
      })
  void labelledFiles(String name, String encoding, String header, String row) throws IOException {
    assertSameAsClean(
        Trainer.create(),
        Files.writeString(dir.resolve(name), rows(header, row), Charset.forName(encoding)));
  }

  @Test
  void chosenColumnsAndEncoding() throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("a.csv"),
            rows("body,text,code~", "TEXT,no,TAG~"),
            StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> train(Trainer.create().encoding(UTF_8), file))
        .hasMessageContaining("not valid UTF-8");
    assertSameAsClean(
        Trainer.create().encoding(StandardCharsets.ISO_8859_1).labelColumn("Code").textColumn("1"),
        file);
  }

  @ParameterizedTest
  @CsvSource({"gz, gz", "bz2, bzip2", "xz, xz", "zst, zstd"})
  void compressedFiles(String suffix, String format) throws IOException {
    Path file = dir.resolve("a.csv." + suffix);
    try (OutputStream out =
        new CompressorStreamFactory()
            .createCompressorOutputStream(format, Files.newOutputStream(file))) {
      out.write(rows("label,text~", "TAG,TEXT~").getBytes(UTF_8));
    }
    assertSameAsClean(Trainer.create(), file);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 200));
    assertThatThrownBy(() -> train(Trainer.create(), file)).hasMessageContaining("a.csv." + suffix);
  }

  @Test
  void filesFoldersAndWikipediaAbstracts() throws IOException {
    List<String> german = TEXTS.get("de");
    Fixtures.write(dir.resolve("c/deu_Latn/one.txt"), String.join("\n", german.subList(0, 50)));
    Fixtures.write(dir.resolve("c/DE.txt"), String.join("\r\n\r\n", german.subList(50, 200)));
    Fixtures.write(dir.resolve("c/README.md"), "Not a language");
    Fixtures.write(
        dir.resolve("c/itwiki-latest-abstract.xml"),
        TEXTS.get("it").stream()
            .collect(
                Collectors.joining(
                    "</abstract></doc><doc><title>No</title><abstract>",
                    "<feed><doc><abstract>",
                    "</abstract></doc></feed>")));
    assertSameAsClean(Trainer.create(), dir.resolve("c"));
  }

  @ParameterizedTest
  @CsvSource({
    "my/deu.txt my/eng.txt, de en",
    "de/cat.txt de/news.txt, de",
    "bible/kmb.txt, kmb",
    "kmb/one.txt, kmb",
    "titles/2024.txt, titles",
    "web/de.txt web/titles.txt, de titles",
    "de/AA/wiki_00 de/AB/wiki_00, de",
    "pl/AB/wiki_03, pl",
    "alswiki/AA/wiki_00, gsw",
    "simplewiki-latest.txt zh_yuewiki-2025.txt, en yue",
    "de_meta_part_1.txt de_meta_part_2.txt fr_meta.txt als_dedup.txt it_part_7.txt, de fr gsw it",
    "de_meta/de_meta_part_1.txt, de",
    "dewiki_content-20251221-00000.txt zh_yuewiki_content-20251221-00000.txt, de yue",
    "ud-more/kmb.txt ud-more/umb.txt, kmb umb"
  })
  void aFileOrItsFolderNamesTheLanguage(String files, String tags) throws IOException {
    for (String file : files.split(" ", -1)) {
      Fixtures.write(dir.resolve("c").resolve(file), "some words");
    }
    assertThat(Trainer.create().corpus(dir.resolve("c")).train(dir.resolve("m")).trained())
        .containsExactly(tags.split(" ", -1));
  }

  @Test
  void wordCountsInAnyLayoutAndScale() throws IOException {
    Map<String, String> expected =
        train(Trainer.create(), Fixtures.write(dir.resolve("a/de.tsv"), "der\t30\nim Haus\t10\n"));
    assertThat(
            train(
                Trainer.create(),
                Fixtures.write(dir.resolve("b/de.csv"), "Count;Word\n300;Der\n100;im\n100;haus\n")))
        .isEqualTo(expected);
    assertThat(
            train(
                Trainer.create(), Fixtures.write(dir.resolve("c/de.txt"), "der 3\nim 1\nhaus 1\n")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.csv | label,text~de,eins~de,zwei, drei | a.csv:3: expected 2 cells, found 3",
        "a.csv | label,text~de,eins~~de,\"zwei~de,drei | a.csv:4: a quote",
        "a.csv | label,text~,eins | a.csv:2: the row has no label",
        "a.csv | label,text~../../evil,eins | a.csv:2: \"../../evil\" is not a label",
        "a.csv | one,two~x,y | --label-column",
        "a.csv | lang,body,comment~de,a b,c d | \"body\" or in \"comment\"; choose with"
            + " --text-column",
        "a.csv | lang,title,abstract~de,a,b c d e f g h | choose with --text-column",
        "a.csv | label,idiom,text~0,de,ein Satz~1,fr,une phrase | choose with --label-column",
        "a.csv | PAR1\25x | a Parquet file, which must be whole",
        "de.tsv | der→3~die→viele | de.tsv:2: \"viele\" is not a count",
        "a.jsonl | {\"lang\":\"de\",\"text\":\"a\"}~{\"lang\": | a.jsonl:2: bad JSON",
        "a.txt | __label__de eins~zwei | a.txt:2: the line has no __label__",
        "de.xml | <!DOCTYPE feed [<!ENTITY x SYSTEM"
            + " \"other.txt\">]><feed><abstract>&x;</abstract></feed> | DOCTYPE is not allowed",
        "de.xml | <feed>~<abstract>a</feed> | de.xml:2: bad XML",
        "de.txt | 123 | the text for de holds no words"
      })
  void badInputNamesFileLineAndCause(String name, String content, String message)
      throws IOException {
    Path file = Fixtures.write(dir.resolve(name), content.replace("~", "\n").replace("→", "\t"));
    assertThatThrownBy(() -> train(Trainer.create(), file))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
    assertThat(Fixtures.contents(dir)).containsOnlyKeys(name);
  }

  @ParameterizedTest
  @CsvSource({
    "deu,de",
    "deu_Latn,de",
    "DE,de",
    "de.,de",
    "ｄｅ,de",
    "ger,de",
    "German,de",
    "srp_Cyrl,sr",
    "srp_Latn,sr-Latn",
    "zho_Hans,zh",
    "zho_Hant,zh-Hant",
    "kor_Hang,ko",
    "arb_Arab,ar",
    "heb,he",
    "ind,id",
    "pt_br,pt-BR",
    "kmb_Latn,kmb",
    "Deutsch,de",
    "Français,fr",
    "English (US),en",
    "Chinese (Traditional),zh-Hant",
    "kok-Latn,kok-Latn",
    "kok_Deva,kok",
    "ady_Latn,ady-Latn",
    "cmn_Hani,zh",
    "zh-yue,yue",
    "zh-CN,zh-CN",
    "Product titles,Product titles"
  })
  void labelsMapToOneTag(String label, String tag) {
    assertThat(Labels.toTag(label)).isEqualTo(tag);
  }

  @Test
  void aJsonArrayWithFineWebsFields() throws IOException {
    String objects =
        rows(
            "", "{~ \"text\": \"TEXT\",~ \"language\": \"TAG\",~ \"language_script\": \"Latn\"~},");
    Fixtures.write(dir.resolve("c/a.json"), "[" + objects.substring(0, objects.length() - 1) + "]");
    Fixtures.write(dir.resolve("c/dataset_info.json"), "{\"splits\": 1}");
    assertSameAsClean(Trainer.create(), dir.resolve("c"));
  }

  @Test
  void aLeipzigFolderGivesItsSentencesAndItsCounts() throws IOException {
    String name = "deu_news_2023_10K";
    Fixtures.write(
        dir.resolve(name + "/" + name + "-sentences.txt"), "1\tEin Satz.\n2\tNoch einer.\n");
    Fixtures.write(
        dir.resolve(name + "/" + name + "-words.txt"), "1\t!\t3\n101\tGezählt\t900\n102\t\"\t7\n");
    Fixtures.write(dir.resolve(name + "/" + name + "-sources.txt"), "1\tsomewhere\t2023\n");
    TrainingSummary summary = Trainer.create().corpus(dir.resolve(name)).train(dir.resolve("m"));
    assertThat(summary.trained()).containsExactly("de");
    CsvModel model = new CsvModel(dir.resolve("m"), null);
    assertThat(model.read(model.languages().get(0)).words())
        .extracting(Row::key)
        .contains("gezählt", "satz")
        .doesNotContain("somewhere");
  }

  @Test
  void theChosenColumnsAndEncodingAreNoted() throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("a.csv"),
            "id;Title;Body;Language\r\n1;x;Сегодня на улице очень холодно;Русский\r\n",
            Charset.forName("windows-1251"));
    TrainingSummary summary = Trainer.create().corpus(file).train(dir.resolve("m"));
    assertThat(summary.trained()).containsExactly("ru");
    assertThat(summary.notes())
        .containsExactly(
            file + ": read as windows-1251",
            file + ": the label is \"language\", and the text is \"body\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sentences.tar.bz2 | sentences.csv | 1→deu→Guten Morgen~2→→Wer weiß~3→fra→Bon matin | de"
            + " fr",
        "deu_news_2023_10K.tar.gz | deu_news_2023_10K/deu_news_2023_10K-sentences.txt | 1→Guten"
            + " Morgen~2→Gute Nacht | de",
        "mine.tar | ../it/a.txt | Buona sera | it",
        "dump.tar | dump.json | {\"namespace\":0,\"language\":\"als\",\"text\":\"Guete Morge\"} |"
            + " gsw"
      })
  void anArchiveIsReadWithoutUnpacking(String name, String entry, String content, String tags)
      throws IOException {
    Path archive = dir.resolve(name);
    byte[] bytes = content.replace('→', '\t').replace('~', '\n').getBytes(StandardCharsets.UTF_8);
    try (TarArchiveOutputStream out =
        new TarArchiveOutputStream(Packer.pack(Files.newOutputStream(archive), archive))) {
      for (String each : List.of("README", entry)) {
        TarArchiveEntry header = new TarArchiveEntry(each);
        header.setSize(bytes.length);
        out.putArchiveEntry(header);
        out.write(bytes);
        out.closeArchiveEntry();
      }
    }
    assertThat(Trainer.create().corpus(archive).train(dir.resolve("m")).trained())
        .containsExactly(tags.split(" ", -1));
    assertThat(dir.toFile().list()).containsExactlyInAnyOrder(name, "m");
  }
}
