package io.wildling.bench;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import io.wildling.internal.corpus.EncodingGuesser;
import io.wildling.internal.io.Decoding;
import io.wildling.internal.io.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** How often three recognisers read three FLORES sentences in a legacy encoding exactly. */
public final class Encodings {
  private static final List<String> CASES =
      List.of(
          "windows-1252 de es fr is pt sv",
          "ISO-8859-15 fi fr",
          "windows-1250 cs hr hu pl",
          "ISO-8859-2 cs hu pl sk",
          "windows-1251 bg ru uk",
          "KOI8-R ru",
          "KOI8-U uk",
          "ISO-8859-5 ru",
          "windows-1253 el",
          "ISO-8859-7 el",
          "windows-1254 tr",
          "windows-1255 he",
          "ISO-8859-8 he",
          "windows-1256 ar",
          "ISO-8859-6 ar",
          "windows-1257 et lt lv",
          "ISO-8859-13 lt",
          "Shift_JIS ja",
          "EUC-JP ja",
          "EUC-KR ko",
          "GBK zh",
          "Big5 zh-Hant");

  private static final int TEXTS_EACH = 20;

  private interface Recogniser {
    String read(byte[] bytes) throws IOException;
  }

  private Encodings() {}

  public static void main(String[] args) throws IOException {
    Map<String, Recogniser> recognisers =
        new TreeMap<>(
            Map.of(
                "Wildling",
                Encodings::wildling,
                "ICU4J",
                Encodings::icu,
                "juniversalchardet",
                Encodings::mozilla));
    Table table = new Table("encodings", "recogniser", "texts", "misread", "refused");
    for (Map.Entry<String, Recogniser> recogniser : recognisers.entrySet()) {
      int texts = 0;
      int refused = 0;
      Map<String, Integer> misread = new TreeMap<>();
      for (String row : CASES) {
        List<String> cells = List.of(row.split(" ", -1));
        Charset charset = Charset.forName(cells.get(0));
        for (String tag : cells.subList(1, cells.size())) {
          for (String text : texts(Path.of(args[0], tag + ".txt"), charset)) {
            texts++;
            try {
              if (!Normalizer.normalize(
                      recogniser.getValue().read(text.getBytes(charset)), Normalizer.Form.NFKC)
                  .equals(Normalizer.normalize(text, Normalizer.Form.NFKC))) {
                misread.merge(tag + " in " + charset, 1, Integer::sum);
              }
            } catch (IOException | IllegalArgumentException e) {
              refused++;
            }
          }
        }
      }
      int wrong = misread.values().stream().mapToInt(n -> n).sum();
      table.row(
          recogniser.getKey(), Stream.of(texts, wrong, refused).map(String::valueOf).toList());
      System.err.println("misread: " + misread);
    }
  }

  private static List<String> texts(Path file, Charset charset) throws IOException {
    List<String> lines =
        Files.readAllLines(file).stream()
            .filter(line -> charset.newEncoder().canEncode(line))
            .toList();
    return IntStream.range(0, Math.min(TEXTS_EACH, lines.size() / 3))
        .mapToObj(i -> String.join(" ", lines.subList(3 * i, 3 * i + 3)))
        .toList();
  }

  private static String wildling(byte[] bytes) throws IOException {
    StringWriter text = new StringWriter();
    TextFiles.open(
            new ByteArrayInputStream(bytes),
            "",
            new Decoding(null, new EncodingGuesser(read -> read), note -> {}, null))
        .transferTo(text);
    return text.toString();
  }

  private static String icu(byte[] bytes) throws IOException {
    CharsetMatch match = new CharsetDetector().setText(bytes).detect();
    return new String(bytes, match == null ? "none" : match.getName().replace("-8-I", "-8"));
  }

  private static String mozilla(byte[] bytes) throws IOException {
    return new String(
        bytes,
        Objects.requireNonNullElse(
            UniversalDetector.detectCharset(new ByteArrayInputStream(bytes)), "none"));
  }
}
