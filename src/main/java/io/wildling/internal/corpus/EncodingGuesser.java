package io.wildling.internal.corpus;

import io.wildling.internal.io.Decoding;
import io.wildling.internal.model.ModelReader;
import io.wildling.internal.text.Scripts;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the legacy encoding whose reading the default model finds likeliest. */
public final class EncodingGuesser implements Decoding.Guesser {
  /** The commoner first. */
  private static final String NAMES =
      "windows-1252 windows-1251 GB18030 windows-1250 ISO-8859-2 windows-31j EUC-JP x-windows-949"
          + " x-windows-950 windows-1254 windows-1253 ISO-8859-7 windows-1255 windows-1256"
          + " windows-1257 KOI8-R KOI8-U ISO-8859-15 ISO-8859-5 ISO-8859-6 ISO-8859-13 ISO-8859-4"
          + " ISO-8859-16 ISO-8859-3 windows-1258 x-windows-874 x-MacRoman IBM850";

  /** Each row, and each cell, may be in a language of its own. */
  private static final Pattern CELL = Pattern.compile("[\\t\\r\\n;|]|,(?! )");

  private static final int SAMPLE_CHARS = 1500;
  private static final int CONTEXT_CHARS = 40;

  /** In nats: the lead that leaves no doubt, and what each later place in the list costs. */
  private static final double CLEAR_LEAD = 3;

  private static final double PER_PLACE = 0.4;

  private static final double PER_SCRIPT = 8;
  private static final double UNKNOWN_LETTER = 7;
  private static final double PUNCTUATION = 5;
  private static final double ODDITY = 14;
  private static final double CONTROL = 40;
  private static final char LAST_LATIN_ACCENT = 0x36F;

  /** A reading that costs more than this for each character is no text. */
  private static final double MAX_NATS_PER_CHAR = 13;

  private record Reading(Charset charset, String text, int sampleLength, double nats) {}

  private final Function<String, Object> output;

  /** {@code output} gives what the caller makes of a text: doubt that changes nothing is none. */
  public EncodingGuesser(Function<String, Object> output) {
    this.output = output;
  }

  @Override
  public List<Charset> candidates() {
    return Stream.of(NAMES.split(" ", -1))
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .toList();
  }

  @Override
  public Charset choose(Map<Charset, String> readings) {
    Likelihood likelihood = new Likelihood(ModelReader.bundled());
    List<Charset> order = candidates();
    Map<String, Charset> byText = new LinkedHashMap<>();
    readings.forEach((charset, text) -> byText.putIfAbsent(text, charset));
    List<Integer> places = sampledTokens(byText);
    List<Reading> ranked =
        byText.entrySet().stream()
            .map(
                entry -> {
                  List<String> tokens = tokens(entry.getKey());
                  String sample = places.stream().map(tokens::get).collect(Collectors.joining(" "));
                  return new Reading(
                      entry.getValue(),
                      entry.getKey(),
                      sample.length(),
                      CELL.splitAsStream(sample)
                              .mapToDouble(
                                  cell -> likelihood.nats(cell, PER_SCRIPT, UNKNOWN_LETTER))
                              .reduce(0, Double::sum)
                          + oddities(sample)
                          + PER_PLACE * order.indexOf(entry.getValue()));
                })
            .sorted(Comparator.comparingDouble(Reading::nats))
            .toList();
    if (ranked.isEmpty() || !isText(ranked.get(0))) {
      throw new IllegalArgumentException("is not text in any encoding that Wildling can recognise");
    }
    Reading best = ranked.get(0);
    for (Reading other : ranked.subList(1, ranked.size())) {
      if (other.nats() < best.nats() + CLEAR_LEAD
          && !output.apply(other.text()).equals(output.apply(best.text()))) {
        throw new IllegalArgumentException(
            "reads about as well in " + best.charset().name() + " as in " + other.charset().name());
      }
    }
    return best.charset();
  }

  private static boolean isText(Reading reading) {

    return reading.nats() < CONTROL + MAX_NATS_PER_CHAR * reading.sampleLength()
        && reading
                .text()
                .chars()
                .filter(c -> c < ' ' && !Character.isWhitespace(c) && c != 0x1B)
                .count()
            <= 1 + reading.text().length() / 50;
  }

  /** The places where the readings differ, each with a few tokens after it for context. */
  private static List<Integer> sampledTokens(Map<String, Charset> readings) {
    List<List<String>> all = readings.keySet().stream().map(EncodingGuesser::tokens).toList();
    int count = all.stream().mapToInt(List::size).min().orElse(0);
    List<Integer> places = new ArrayList<>();
    for (int i = 0, chars = 0, sinceDifference = 0; i < count && chars < SAMPLE_CHARS; i++) {
      String token = all.get(0).get(i);
      int place = i;
      sinceDifference =
          all.stream().allMatch(tokens -> tokens.get(place).equals(token))
              ? sinceDifference + token.length() + 1
              : 0;
      if (sinceDifference <= CONTEXT_CHARS) {
        places.add(i);
        chars += token.length() + 1;
      }
    }
    return places;
  }

  /**
   * No encoding has a space inside a character, so every reading has the same tokens. A token keeps
   * a line break before it.
   */
  private static List<String> tokens(String text) {
    return List.of(text.split(" +|(?=[\\t\\r\\n])", -1));
  }

  private static boolean isSmallAscii(char c) {
    return c >= 'a' && c <= 'z';
  }

  /**
   * What the words do not pay for: signs, capitals and other scripts inside a word, and forms that
   * fold away.
   */
  private static double oddities(String text) {
    double nats = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char before = i == 0 ? ' ' : text.charAt(i - 1);
      if (c >= 0x80 || before >= 0x80) {
        nats +=
            Character.isUpperCase(c) && Character.isLetter(before)
                ? (Character.isLowerCase(before) ? ODDITY : 1)
                : 0;
      }
      if (c >= 0x80 && Character.isLetter(c) && Scripts.of(String.valueOf(c)) != Scripts.LATIN) {
        char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
        int touching = (isSmallAscii(before) ? 1 : 0) + (isSmallAscii(after) ? 1 : 0);
        // Chinese and Japanese are written up against Latin words, but not inside them.
        nats +=
            ODDITY
                * Math.max(
                    0, touching - (Scripts.isSyllabic(Scripts.of(String.valueOf(c))) ? 1 : 0));
      }
      if (c >= 0x80) {
        nats +=
            switch (Character.getType(c)) {
              case Character.CONTROL, Character.PRIVATE_USE, Character.UNASSIGNED -> CONTROL;
              case Character.UPPERCASE_LETTER, Character.LOWERCASE_LETTER -> 0;
              case Character.OTHER_LETTER -> c >= '\uff66' || c < 0x100 ? PUNCTUATION : 0;
              case Character.NON_SPACING_MARK ->
                  Character.isLetter(before) && (before >= 0x80 || c <= LAST_LATIN_ACCENT)
                      ? PUNCTUATION / 2
                      : 2 * ODDITY;
              case Character.DASH_PUNCTUATION,
                  Character.START_PUNCTUATION,
                  Character.END_PUNCTUATION,
                  Character.INITIAL_QUOTE_PUNCTUATION,
                  Character.FINAL_QUOTE_PUNCTUATION,
                  Character.SPACE_SEPARATOR ->
                  PUNCTUATION;
              default -> "¿¡…€£°·،؟؛、。，：；！？ー・".indexOf(c) >= 0 ? PUNCTUATION : ODDITY;
            };
      }
    }
    return nats;
  }
}
