package io.wildling.internal.text;

import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.Character.UnicodeScript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Writes {@code characters.bin} from the Unicode data of Java 17. The file is eight sections, each
 * a length and that many big-endian ints, in the order that {@link CharTable} reads them.
 */
public final class CharTableWriter {
  private static final List<String> NUMBERED_SCRIPTS =
      List.of(
          "Zyyy", "Latn", "Cyrl", "Arab", "Deva", "Hani", "Hang", "Grek", "Thai", "Laoo", "Khmr",
          "Mymr");
  private static final String SIGNS = "0123456789@:.<&=";

  /** Letters that people swap freely, each followed by the one that stands for both. */
  private static final String SAME_LETTERS = "ıiİiςσșşțţѐеѝиٱا";

  private final List<String> scriptCodes = new ArrayList<>(NUMBERED_SCRIPTS);
  private final Map<UnicodeScript, String> isoCodes = isoCodes();
  private final List<Integer> expansions = new ArrayList<>();
  private final TreeSet<Integer> composingMarks = new TreeSet<>();

  private CharTableWriter() {}

  public static void main(String[] args) throws IOException {
    new CharTableWriter().write(Path.of(args[0]));
  }

  private void write(Path file) throws IOException {
    findComposingMarks();
    int[] entries = IntStream.rangeClosed(0, Character.MAX_CODE_POINT).map(this::entry).toArray();
    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
      writeRuns(out, entries);
      section(out, expansions);
      writePairs(out, entries);
      section(
          out, scriptCodes.stream().map(s -> s.chars().reduce(0, (a, c) -> a << 8 | c)).toList());
    }
  }

  private void findComposingMarks() {
    for (int c = 0; c < 0xAC00; c++) {
      String whole = Character.toString(c);
      String parts = Normalizer.normalize(whole, Normalizer.Form.NFD);
      if (isLetterOrMark(c) && nfc(parts).equals(whole)) {
        parts.chars().skip(1).forEach(composingMarks::add);
      }
    }
  }

  private int entry(int c) {
    if (Character.getType(c) == Character.SURROGATE) {
      return pack(CharTable.SURROGATE, 0, 0);
    }
    if (SIGNS.indexOf(c) >= 0 || (c >= 0xFF01 && c <= 0xFF5E)) {
      return pack(CharTable.SIGN, 0, 0);
    }
    if (isIgnored(c)) {
      return pack(CharTable.IGNORED, 0, 0);
    }
    int[] folded = fold(Character.toString(c)).codePoints().toArray();
    boolean letterLike =
        Character.getType(c) == Character.OTHER_SYMBOL
            && folded.length == 1
            && Character.isLetter(folded[0]);
    if (isSymbol(c) || !(isLetterOrMark(c) || letterLike) || folded.length > Words.MAX_EXPANSION) {
      return pack(CharTable.SEPARATOR, 0, 0);
    }
    if (folded.length > 1) {
      int index = expansions.size();
      IntStream.of(folded).forEach(expansions::add);
      expansions.add(0);
      return pack(CharTable.EXPANDS, 0, index);
    }
    return letterEntry(folded[0]);
  }

  private int letterEntry(int c) {
    int script = script(c);
    boolean joinsJamo = c >= 0x1161 && c <= 0x11FF;
    if (composingMarks.contains(c) || joinsJamo || c == 0x329 || c == 0x30D) {
      return pack(CharTable.MARK, script, c);
    }
    if (script == Scripts.NONE) {
      return pack(Character.isLetter(c) ? CharTable.SEPARATOR : CharTable.IGNORED, 0, 0);
    }
    return pack(Scripts.isSyllabic(script) ? CharTable.SYLLABLE : CharTable.LETTER, script, c);
  }

  private int script(int c) {
    UnicodeScript script = UnicodeScript.of(c);
    if (script == UnicodeScript.HIRAGANA || script == UnicodeScript.KATAKANA || c == 'ー') {
      return Scripts.HAN;
    }
    if (script == UnicodeScript.COMMON || script == UnicodeScript.INHERITED) {
      return Scripts.NONE;
    }
    String code = isoCodes.get(script);
    if (!scriptCodes.contains(code)) {
      scriptCodes.add(code);
    }
    return scriptCodes.indexOf(code);
  }

  private static boolean isIgnored(int c) {
    int type = Character.getType(c);
    if (type == Character.CONTROL) {
      // 0x91 to 0x97 are Windows quotes and dashes that were read as Latin-1.
      return !Character.isWhitespace(c) && c != 0x85 && (c < 0x91 || c > 0x97);
    }
    UnicodeScript script = UnicodeScript.of(c);
    boolean vowelPoint =
        type == Character.NON_SPACING_MARK
            && (script == UnicodeScript.ARABIC
                || script == UnicodeScript.HEBREW
                || script == UnicodeScript.SYRIAC
                || script == UnicodeScript.CYRILLIC);
    boolean spacedVowel = (c >= 0xFE70 && c <= 0xFE7F) || (c >= 0xFC5E && c <= 0xFC63);
    boolean filler = c == 0x115F || c == 0x1160 || c == 0x3164 || c == 0xFFA0;
    boolean stretcher = c == 0x640 || c == 0x7FA;
    return type == Character.FORMAT
        || vowelPoint
        || spacedVowel
        || filler
        || stretcher
        || c == 0xFFFD;
  }

  /** Ordinal signs, emoji and apostrophes that Unicode calls letters. */
  private static boolean isSymbol(int c) {
    return "ªºℹⓂ㊗㊙ꞌꞋ".indexOf(c) >= 0 || (c >= 0x1F170 && c <= 0x1F251);
  }

  private static boolean isLetterOrMark(int c) {
    int type = Character.getType(c);
    return Character.isLetter(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  private static String fold(String text) {
    String folded = sameLetters(Normalizer.normalize(text, Normalizer.Form.NFKC));
    // Through upper case, so that ß, ẞ and SS meet.
    folded = folded.toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    return sameLetters(nfc(folded));
  }

  private static String sameLetters(String text) {
    String result = text;
    for (int i = 0; i < SAME_LETTERS.length(); i += 2) {
      result = result.replace(SAME_LETTERS.charAt(i), SAME_LETTERS.charAt(i + 1));
    }
    return result;
  }

  private void writePairs(DataOutputStream out, int[] entries) throws IOException {
    TreeMap<Integer, Integer> pairs = new TreeMap<>();
    int[] firsts = new int[2048];
    for (int first = 0; first < 0x3100; first++) {
      int kind = entries[first] >>> CharTable.KIND_SHIFT;
      boolean isLetter = kind == CharTable.LETTER || kind == CharTable.SYLLABLE;
      boolean isVowelSign = kind == CharTable.MARK && script(first) != Scripts.NONE;
      if ((isLetter || isVowelSign) && (entries[first] & 0x1FFFFF) == first) {
        for (int mark : composingMarks) {
          String pair = Character.toString(first) + Character.toString(mark);
          String composed = nfc(pair).equals(pair) ? pair : fold(pair);
          if (!composed.equals(pair) && composed.length() <= 2) {
            int second = composed.length() == 2 ? composed.charAt(1) : 0;
            pairs.put(first << 16 | mark, second << 16 | composed.charAt(0));
            firsts[first >>> 5] |= 1 << first;
          }
        }
      }
    }
    section(out, pairs.keySet());
    section(out, pairs.values());
    section(out, IntStream.of(firsts).boxed().toList());
  }

  private static void writeRuns(DataOutputStream out, int[] entries) throws IOException {
    List<Integer> starts = new ArrayList<>();
    List<Integer> steps = new ArrayList<>();
    int c = 0;
    while (c < entries.length) {
      int step = c + 1 < entries.length && entries[c + 1] == entries[c] + 1 ? 1 : 0;
      starts.add(c);
      steps.add(step);
      do {
        c++;
      } while (c < entries.length && entries[c] == entries[c - 1] + step);
    }
    section(out, starts);
    section(out, starts.stream().map(start -> entries[start]).toList());
    section(out, steps);
  }

  private static void section(DataOutputStream out, Collection<Integer> values) throws IOException {
    out.writeInt(values.size());
    for (int value : values) {
      out.writeInt(value);
    }
  }

  private static int pack(int kind, int script, int folded) {
    return kind << CharTable.KIND_SHIFT | script << CharTable.SCRIPT_SHIFT | folded;
  }

  private static String nfc(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** The JDK maps ISO 15924 codes to scripts but not back, so every code is tried. */
  private static Map<UnicodeScript, String> isoCodes() {
    Map<UnicodeScript, String> codes = new EnumMap<>(UnicodeScript.class);
    for (int n = 0; n < 26 * 26 * 26 * 26; n++) {
      int[] letters = {'A' + n / 17576, 'a' + n / 676 % 26, 'a' + n / 26 % 26, 'a' + n % 26};
      String code = new String(letters, 0, 4);
      try {
        codes.put(UnicodeScript.forName(code), code);
      } catch (IllegalArgumentException noSuchCode) {
        // Most four-letter strings name no script.
      }
    }
    return codes;
  }
}
